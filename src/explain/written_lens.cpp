// The code names its helpers θ, k, k_x and k_y. A reader needs only the edges, so the helpers are put in.
#include <fmt/format.h>

#include <algorithm>

#include "explain/written_lens.hpp"

namespace pickray {
namespace {

std::string stated_half(const Lens& lens, MistakeSet made) {
  if (lens.orthographic) return "height/2";
  const char* angle = lens.fov_is_horizontal ? "u" : "v";
  const char* halved = made.has(Mistake::fov_not_halved) ? "" : "/2";
  return made.has(Mistake::fov_in_degrees) ? fmt::format("tan(rad({}{}))", angle, halved)
                                           : fmt::format("tan({}°{})", angle, halved);
}

std::vector<StepLine> edge_lines(const Lens& lens, MistakeSet made, bool general) {
  const std::string half = stated_half(lens, made);
  const bool across = lens.fov_is_horizontal != made.has(Mistake::fov_axis_swapped) && !lens.orthographic;
  const bool square = made.has(Mistake::vertical_uses_width);
  const bool unscaled = made.has(Mistake::projection_left_out);
  const std::string half_width = unscaled ? "1" : across ? half : half + "·a";
  const std::string half_height = unscaled ? "1" : across ? half + "/a" : half;
  if (lens.shift != glm::dvec2(0)) {
    return {{"l", "(2·s_x − 1)·" + half_width},
            {"r", "(2·s_x + 1)·" + half_width},
            {"b", square ? "l" : "(2·s_y − 1)·" + half_height},
            {"t", square ? "r" : "(2·s_y + 1)·" + half_height}};
  }
  std::vector<StepLine> lines{{"t", half}, {"r", "t·a"}};
  if (across || square) lines = {{"r", half_width}, {"t", square ? "r" : "r/a"}};
  if (unscaled) lines = {{"r", half_width}, {"t", square ? "r" : half_height}};
  if (general) lines.insert(lines.end(), {{"l", "−r"}, {"b", "−t"}});
  return lines;
}

std::string formula_for(std::string_view name, const std::vector<StepLine>& lines) {
  return std::ranges::find(lines, name, &StepLine::name)->formula;
}

}  // namespace

std::vector<StepLine> written_lens(const Lens& lens, const Notebook& notes, bool general) {
  MistakeSet made;
  for (const char* name : {"θ", "k", "k_x", "t"}) {
    const Entry* entry = notes.find(name);
    for (const Slip& slip : entry != nullptr ? entry->slips : std::vector<Slip>())
      made.set(slip.mistake, true);
  }
  std::vector<StepLine> lines = edge_lines(lens, made, general);
  for (StepLine& line : lines) {
    // A mistake is to blame for a line that would read otherwise without it.
    for (const Mistake mistake : made.members()) {
      MistakeSet others = made;
      others.set(mistake, false);
      const bool only_reordered =
          mistake == Mistake::vertical_uses_width && line.name != "t" && line.name != "b";
      if (!only_reordered && formula_for(line.name, edge_lines(lens, others, general)) != line.formula)
        line.mistakes.push_back(mistake);
    }
    if (!line.mistakes.empty()) line.right_formula = formula_for(line.name, edge_lines(lens, {}, general));
  }
  return lines;
}

}  // namespace pickray
