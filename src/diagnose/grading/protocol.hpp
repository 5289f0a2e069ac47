// How pickray asks a user's program for a ray: it writes a line of 55 numbers, and reads a line of six.
#pragma once

#include "diagnose/report/report.hpp"

namespace pickray {

struct Question {
  CameraSetup setup;
  glm::dvec2 cursor{0};
  bool operator==(const Question&) const = default;
};

struct Answer {
  Question question;
  RoundedVector origin, direction;
  bool has_too_few_decimals = false;
};

// The line includes its line end.
std::string question_line(const Question& question);

// There is no answer unless the line is six numbers.
std::optional<Answer> parse_answer(const Question& question, std::string_view line);

// The answers as a ray report, so that they can be diagnosed like any other.
Report report_of(const std::vector<Answer>& answers);

}  // namespace pickray
