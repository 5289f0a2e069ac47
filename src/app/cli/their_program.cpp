// The commands that are about someone else's program.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#include "app/cli/commands.hpp"
#include "diagnose/examination.hpp"
#include "diagnose/handouts.hpp"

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
    const Finding finding = find_fault(read_report(text));
    fmt::print("{}", options.json ? to_line(finding_json(finding)) + "\n" : finding_text(finding));
  } catch (const FileError& error) {
    throw FileError(
        fmt::format("{}: {}", options.report == "-" ? "the report" : text_of(options.report), error.what()));
  }
}

}  // namespace

std::string report_text(const Options& options) {
  return options.report == "-" ? standard_input() : read_file(options.report, max_report_bytes);
}

void run_diagnose(const Options& options) {
  if (!options.ray) return diagnose_report(options);
  const Scene scene = scene_for(options);
  CameraSetup setup = scene.setup(scene.window.value_or(Screen()));
  const glm::dvec2 cursor = cursor_from_top(options, options.cursors.front(), setup.screen);
  Diagnosis diagnosis = diagnose(setup, cursor, *options.ray);

  // Vulkan's rays are those of a right-handed camera with the same window and depth.
  if (const ConventionAlias* alias = alias_in(options); alias != nullptr && alias->either_hand) {
    setup.convention = Convention::vulkan;
    const Diagnosis right_handed = diagnose(setup, cursor, *options.ray);
    const auto doubt = [](const Diagnosis& d) {
      return std::pair(d.verdict,
                       d.explanations.empty() ? 0 : d.explanations.front().mistakes.members().size());
    };
    if (doubt(right_handed) <= doubt(diagnosis)) diagnosis = right_handed;
    print_warnings({fmt::format("{} can be used with either hand; the {}-handed camera fits best", alias->id,
                                diagnosis.setup.convention == Convention::vulkan ? "right" : "left")});
  }
  if (diagnosis.better_cursor) {
    const glm::dvec2 ours = *diagnosis.better_cursor;
    diagnosis.better_cursor = cursor_from_top(options, ours, setup.screen);
    diagnosis.advice = replace_all(diagnosis.advice, fmt::format("{},{}", ours.x, ours.y),
                                   fmt::format("{},{}", ours.x, diagnosis.better_cursor->y));
  }
  fmt::print("{}", options.json ? to_line(diagnosis_json(diagnosis)) + "\n" : diagnosis_text(diagnosis));
}

bool run_check(const Options& options) {
  Examination examination(start_program(options.program), options.convention, options.patience);
  while (!examination.advance(0.02)) continue;
  const std::vector<LevelResult>& results = examination.results();
  fmt::print("{}", options.json ? to_line(results_json(results)) + "\n" : results_text(results));
  if (!options.junit.empty()) write_file_atomically(options.junit, results_junit(results));
  return std::ranges::all_of(results, &LevelResult::passed);
}

void run_starter(const Options& options) {
  const Path folder = options.out.empty() ? path_from("picking-" + options.language) : options.out;
  for (const Path& file : write_starter(options.language, folder)) fmt::print("{}\n", text_of(file));
}

void run_snippet(const Options& options) {
  fmt::print("{}", find_by_id(snippets, options.language)->text());
}

}  // namespace pickray
