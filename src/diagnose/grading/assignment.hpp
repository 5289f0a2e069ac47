// The assignment is a programming exercise for students. pickray sends questions to a student's program, and
// grades the answers. The first part is about rays, and the second is about hits.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "diagnose/fault/fault.hpp"
#include "files/printed_numbers.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

enum class AssignmentPart { rays, hits };

inline constexpr std::array<std::string_view, 2> assignment_part_ids{"rays", "hits"};

inline std::string_view id_of(AssignmentPart part) {
  return assignment_part_ids.at(static_cast<std::size_t>(part));
}

struct Level {
  std::string_view id;
  std::string_view adds;  // the difficulty that the levels before it do not have
};

struct LevelResult {
  Level level;
  FaultDescription description{};
  std::vector<MistakeSet> explanations{};  // each set of mistakes reproduces the wrong answers
  std::string example{};                   // a question that was answered wrongly, exactly as it was asked
  std::string example_line{};              // the line that the program was given for it
  std::string error{};  // why the program did not answer all of the level's questions, if it did not

  bool passed() const { return description.kind == FaultKind::none; }
};

class Assignment {
 public:
  virtual ~Assignment() = default;

  virtual std::span<const Level> levels() const = 0;
  virtual std::size_t numbers_in_answer() const = 0;
  // Each one is a line, with its line end.
  virtual std::vector<std::string> questions(std::size_t level) const = 0;
  // There is one answer for each question.
  virtual LevelResult grade(std::size_t level, const std::vector<PrintedNumbers>& answers) const = 0;
};

// The same seed gives the same questions. With no seed, the questions are the same in every release.
std::unique_ptr<Assignment> ray_assignment(Convention convention, std::optional<std::uint64_t> seed);
std::unique_ptr<Assignment> hit_assignment(std::optional<std::uint64_t> seed);

inline std::unique_ptr<Assignment> assignment_for(AssignmentPart part, Convention convention,
                                                  std::optional<std::uint64_t> seed = {}) {
  return part == AssignmentPart::rays ? ray_assignment(convention, seed) : hit_assignment(seed);
}

}  // namespace pickray
