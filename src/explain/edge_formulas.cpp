// Writes the edges of the image plane for a reader. The code computes them through the helper values θ, k,
// k_x and k_y. Here the formulas of those helpers, with any mistakes in them, are substituted into the edges.
#include "explain/edge_formulas.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "explain/formula.hpp"

namespace pickray {
namespace {

// Writes each edge as it would be if a program made only some of the mistakes in the notebook.
class EdgeWriter {
 public:
  EdgeWriter(const Lens& lens, const Notebook& notes, MistakeSet included)
      : lens_(lens), notes_(notes), included_(included) {}

  // In terms of the field of view and the aspect ratio.
  std::string in_full(std::string_view edge) const { return substituted(in_terms_of_k(edge), "k", k()); }

  // The shortest form: the edge that equals k comes first, and the other edge refers to it.
  std::vector<StepLine> lines(bool general) const {
    if (is_shifted())
      return {{"l", in_full("l")}, {"r", in_full("r")}, {"b", in_full("b")}, {"t", in_full("t")}};
    const std::string right = in_terms_of_k("r");
    const std::string top = in_terms_of_k("t");
    std::vector<StepLine> lines{{"r", in_full("r")}, {"t", in_full("t")}};
    if (top == "k") lines = {{"t", k()}, {"r", substituted(right, "k", "t")}};
    if (right == "k") lines = {{"r", k()}, {"t", substituted(top, "k", "r")}};
    if (general) lines.insert(lines.end(), {{"l", "−r"}, {"b", "−t"}});
    return lines;
  }

 private:
  bool is_shifted() const { return lens_.shift != glm::dvec2(0); }

  std::string with_mistakes(std::string_view name, std::string formula) const {
    for (const Replacement& replacement : notes_.find(name)->slips) {
      if (!included_.has(replacement.mistake)) continue;
      const bool has_simpler_form = !replacement.inline_formula.empty();
      formula = with_mistake(has_simpler_form ? replacement.inline_formula : replacement.formula, formula);
    }
    return formula;
  }

  std::string k() const {
    if (lens_.orthographic) return with_mistakes("k", "height/2");
    const std::string angle = lens_.fov_is_horizontal ? "u" : "v";
    const std::string theta = with_mistakes("θ", angle + "/2");
    const std::string theta_in_degrees = substituted(theta, angle, angle + "°");
    return substituted(substituted(with_mistakes("k", "tan(degrees)"), "degrees", theta_in_degrees), "θ",
                       theta);
  }

  std::string in_terms_of_k(std::string_view edge) const {
    const bool k_is_half_width = lens_.fov_is_horizontal && !lens_.orthographic;
    std::string formula = edge == "l" || edge == "r" ? with_mistakes("k_x", k_is_half_width ? "k" : "k·a")
                                                     : with_mistakes("k_y", k_is_half_width ? "k/a" : "k");
    const bool is_low_edge = edge == "l" || edge == "b";
    if (is_shifted()) {
      const char* shift = edge == "l" || edge == "r" ? "s_x" : "s_y";
      formula = fmt::format("(2·{} {} 1)·{}", shift, is_low_edge ? "−" : "+", formula);
    } else if (is_low_edge) {
      formula = "−" + formula;
    }
    return with_mistakes(edge, formula);
  }

  const Lens& lens_;
  const Notebook& notes_;
  MistakeSet included_;
};

MistakeSet mistakes_in_edges(const Notebook& notes) {
  MistakeSet made;
  for (const char* name : {"θ", "k", "k_x", "k_y", "l", "r", "b", "t"}) {
    const Entry* entry = notes.find(name);
    if (entry == nullptr) continue;
    for (const Replacement& replacement : entry->slips) made.set(replacement.mistake, true);
  }
  return made;
}

std::string formula_for(std::string_view name, const std::vector<StepLine>& lines) {
  return std::ranges::find(lines, name, &StepLine::name)->formula;
}

}  // namespace

std::vector<StepLine> edge_formulas(const Lens& lens, const Notebook& notes, bool general) {
  const MistakeSet made = mistakes_in_edges(notes);
  const EdgeWriter as_made(lens, notes, made);
  std::vector<StepLine> lines = as_made.lines(general);
  for (StepLine& line : lines) {
    for (const Mistake mistake : made.members()) {
      MistakeSet others = made;
      others.set(mistake, false);
      const EdgeWriter without(lens, notes, others);
      // A mistake is blamed for a line if it changes both how the line reads and what the line means.
      const bool reads_differently = formula_for(line.name, without.lines(general)) != line.formula;
      if (reads_differently && without.in_full(line.name) != as_made.in_full(line.name))
        line.mistakes.push_back(mistake);
    }
    if (!line.mistakes.empty())
      line.right_formula = formula_for(line.name, EdgeWriter(lens, notes, {}).lines(general));
  }
  return lines;
}

}  // namespace pickray
