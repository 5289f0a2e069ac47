// The commands that are about the user's own program: diagnose, check, starter and snippet.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#include "app/cli/commands.hpp"
#include "diagnose/fault/output.hpp"
#include "diagnose/fault/single_direction.hpp"
#include "diagnose/grading/grader.hpp"
#include "diagnose/grading/starters.hpp"
#include "diagnose/report/snippets.hpp"

namespace pickray {
namespace {

std::string standard_input() {
  std::string bytes(max_report_bytes + 1, '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
  if (bytes.size() > max_report_bytes)
    throw FileError(fmt::format("the report is larger than the limit of {} MB", max_report_bytes >> 20U));
  return bytes;
}

void diagnose_report(const Options& options) {
  const std::string text = report_text(options);
  try {
    const Diagnosis diagnosis = diagnose(read_report(text));
    fmt::print("{}", options.json ? to_line(diagnosis_json(diagnosis)) + "\n" : diagnosis_text(diagnosis));
  } catch (const FileError& error) {
    throw FileError(
        fmt::format("{}: {}", options.report == "-" ? "the report" : text_of(options.report), error.what()));
  }
}

// How many mistakes it takes to explain a diagnosis. An unexplained one counts as more than any other.
std::size_t mistakes_needed(const Diagnosis& diagnosis) {
  if (diagnosis.is_correct()) return 0;
  return diagnosis.explanations.empty() ? known_mistake_count
                                        : diagnosis.explanations.front().members().size();
}

}  // namespace

std::string report_text(const Options& options) {
  return options.report == "-" ? standard_input() : read_file(options.report, max_report_bytes);
}

void run_diagnose(const Options& options) {
  if (!options.ray) return diagnose_report(options);
  const Scene scene = scene_for(options);
  CameraSetup setup = scene.setup(scene.window.value_or(Screen()));
  const ConventionAlias* alias = alias_in(options);
  const bool cursor_from_bottom = alias != nullptr && alias->cursor_from_bottom;
  const glm::dvec2 cursor = options.cursors.front();
  Diagnosis diagnosis = diagnose_direction(setup, cursor, *options.ray, cursor_from_bottom);

  if (alias != nullptr && alias->either_hand) {
    // Vulkan's rays are those of a right-handed camera with Direct3D's window and depth range.
    setup.convention = Convention::vulkan;
    const Diagnosis right_handed = diagnose_direction(setup, cursor, *options.ray, cursor_from_bottom);
    const bool is_right_handed = mistakes_needed(right_handed) <= mistakes_needed(diagnosis);
    if (is_right_handed) diagnosis = right_handed;
    print_warnings({fmt::format(
        "a {} camera may be left-handed or right-handed; a {}-handed one fits your direction best", alias->id,
        is_right_handed ? "right" : "left")});
  }
  fmt::print("{}", options.json ? to_line(direction_diagnosis_json(diagnosis)) + "\n"
                                : direction_diagnosis_text(diagnosis));
}

bool run_check(const Options& options) {
  Grader grader(start_program(options.program),
                assignment_for(options.part, options.convention, options.seed), options.timeout_seconds);
  constexpr double poll_seconds = 0.02;  // how often the time limit is checked
  while (!grader.advance(poll_seconds)) continue;
  const std::vector<LevelResult>& results = grader.results();
  fmt::print("{}", options.json ? to_line(results_json(results)) + "\n" : results_text(results));
  if (!options.junit.empty()) write_file_atomically(options.junit, results_junit(results));
  if (!options.gradescope.empty())
    write_file_atomically(options.gradescope, to_line(results_gradescope(results)) + "\n");
  return std::ranges::all_of(results, &LevelResult::passed);
}

void run_starter(const Options& options) {
  const Path folder =
      options.out.empty() ? path_from(starter_folder_name(options.language, options.part)) : options.out;
  for (const Path& file : write_starter(options.language, options.part, folder))
    fmt::print("{}\n", text_of(file));
}

void run_snippet(const Options& options) {
  fmt::print("{}", find_by_id(snippets, options.language)->text());
}

}  // namespace pickray
