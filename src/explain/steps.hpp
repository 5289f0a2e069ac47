// A trace, written out as steps with formulas. The numbers come from the trace's notebook, so they are the
// ones that the method really used.
#pragma once

#include "explain/formula.hpp"
#include "scene/trace.hpp"
#include "scene/view_state.hpp"

namespace pickray {

// One equation: name = formula.
struct StepLine {
  std::string_view name;
  std::string formula;    // empty for an input
  bool essential = true;  // if false, it is shown only when the step is expanded
  std::vector<Mistake> mistakes{};
  std::string right_formula{};  // the correct formula, if a mistake changed it
};

// A step points into the trace that it was made from, so it must not outlive it.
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
  std::string result_words{};                   // if not empty, it is shown in place of the result's numbers
  bool has_general_form = false;                // true if the step is in a short form that has a longer one
  std::string fault{};  // what is wrong in this step, for mistakes that no single line shows

  // A matrix as the convention's textbooks print it, indexed as [row][column].
  glm::dmat4 rows_of(std::string_view matrix) const;
  Value result() const;
  std::string result_text(NumberStyle style) const;
  bool faulty() const;
};

// Every value that the method computes, for JSON and plain text. The list stops early if there is no ray.
std::vector<Step> steps_of(const Trace& trace);

// The steps as a person would write them, for the screen, worksheets and LaTeX: with no helper values, and
// with a step for the hit. `general` asks for the form that also holds for an off-centre image plane.
std::vector<Step> displayed_steps(const Trace& trace, bool general = false);

// A step's name comes from `step_ids`, except that two methods do not pass through view space.
std::string_view title_of(StepId step, Method method);

// Why the steps stop early. It is empty if they do not.
std::string_view why_no_ray(const Trace& trace);

// As JSON names it.
std::string_view name_of(Space space);

}  // namespace pickray
