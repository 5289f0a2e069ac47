// How pickray asks a user's program for a ray: it writes a line of 55 numbers, and reads a line of six.
#pragma once

#include "diagnose/report/report.hpp"
#include "files/printed_numbers.hpp"

namespace pickray {

struct Question {
  CameraSetup setup;
  glm::dvec2 cursor{0};
  bool operator==(const Question&) const = default;
};

struct Answer {
  Question question;
  RoundedVector origin, direction;
  // The true rounding error, which is half of the last printed decimal place. It can be larger than
  // `origin.error` and `direction.error`. Those two are capped, so that a program cannot pass by printing
  // fewer digits.
  double printed_error = 0;
};

// The line includes its line end.
std::string question_line(const Question& question);

// The same numbers with their names, apart from the two matrices.
std::string question_text(const Question& question);

inline constexpr std::size_t numbers_in_ray = 6;

Answer answer_from(const Question& question, const PrintedNumbers& numbers);

// The answers as a ray report, so that they can be diagnosed like any other.
Report report_of(const std::vector<Answer>& answers);

}  // namespace pickray
