// A trace, set out as steps. No maths is done here: every number is read from the trace's notebook.
#pragma once

#include "explain/formula.hpp"
#include "scene/trace.hpp"
#include "scene/view_state.hpp"

namespace pickray {

struct StepLine {
  std::string_view name;
  std::string formula;  // empty for an input
  bool key = true;      // shown even where room is short
  std::vector<Mistake> mistakes{};
  std::string right_formula{};  // set where a mistake changed the formula
};

// It refers to the trace that it was made from.
struct Step {
  StepId id;
  std::string_view title;
  Space space;
  std::vector<std::string_view> result_names;
  std::vector<StepLine> lines;
  std::vector<std::string_view> matrix_names{};
  std::string remark{};
  const Notebook* notes = nullptr;
  bool row_vectors = false;
  std::shared_ptr<const Notebook> own_notes{};  // for a step whose values the trace does not keep
  std::string result_words{};                   // said in place of the result's numbers

  // As the convention's texts print it: rows[i][j].
  glm::dmat4 rows_of(std::string_view matrix) const;
  Value result() const;
  std::string result_text(NumberStyle style) const;
  bool faulty() const;
};

// Stops early where there is no ray.
std::vector<Step> steps_of(const Trace& trace);

// Why the steps stop early, or nothing.
std::string_view why_no_ray(const Trace& trace);

std::string_view name_of(Space space);

}  // namespace pickray
