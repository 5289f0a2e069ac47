// The pane for the user's own program: its ray beside the correct one, its diagnosis, and its grades.
#include <fmt/format.h>

#include "explain/mistake_effects.hpp"
#include "explain/numbers.hpp"
#include "picking/derivation.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void ray_rows(const char* whose, glm::dvec3 origin, glm::dvec3 direction, Color color) {
  label(whose, color, fonts().bold);
  for (const auto& [name, vector] : {std::pair{"origin", origin}, {"direction", direction}}) {
    label(name, theme().dim);
    ImGui::SameLine(px(76));
    number_label(format_vector(vector, 3, true));
  }
  ImGui::Spacing();
}

void answer_rows(const OwnMethod& method, const Answer& answer) {
  const auto ray = method.ray();
  ray_rows(method.ray_is_correct() ? "✓ Your ray at this cursor" : "✗ Your ray at this cursor",
           answer.origin.value, ray ? ray->direction.vec() : answer.direction.value,
           method.ray_is_correct() ? theme().good : theme().wrong);
  if (const auto correct = pick_ray(answer.question.setup, answer.question.cursor))
    ray_rows("Correct ray", correct->origin.vec(), correct->direction.vec(), theme().ray);
}

void fault_rows(const FaultDescription& description) {
  paragraph(description.headline, theme().wrong, fonts().bold);
  paragraph(description.details);
  if (!description.fix.empty()) paragraph(fix_line(description.fix), theme().good);
  if (description.fault == Fault::scale_offset)
    paragraph(
        "Those numbers are for this window only. Your program must compute them from the viewport that it is "
        "given.",
        theme().dim);
}

void level_row(const LevelResult& result) {
  paragraph(fmt::format("{} {}: {}", result.passed() ? "✓" : "✗", result.level.id, result.level.adds),
            result.passed() ? theme().good : theme().wrong);
}

// Each level builds on the one before, so only the first failure is explained. It comes before the levels
// that passed, because a phone has room for only a few lines.
void level_rows(const std::vector<LevelResult>& results) {
  label(fmt::format("{} of {} levels passed", std::ranges::count_if(results, &LevelResult::passed),
                    levels.size()),
        theme().text, fonts().bold);
  const auto failed = std::ranges::find(results, false, &LevelResult::passed);
  if (failed != results.end()) {
    level_row(*failed);
    failed->diagnosis ? fault_rows(failed->diagnosis->description) : paragraph(failed->error);
  }
  std::for_each(results.begin(), failed, level_row);
  ImGui::Separator();
}

void button_row(const Frame& frame) {
  const bool is_in_browser = frame.workspace.host->is_in_browser();
  if (push_button(is_in_browser ? "Edit it" : "Start it again (6)"))
    frame.act(is_in_browser ? edit_own_method : start_own_method);
  ImGui::SameLine();
  if (push_button("Grade it")) frame.act(grade_own_method);
  ImGui::Spacing();
}

}  // namespace

void own_method_pane(const Frame& frame, const OwnMethod& method) {
  button_row(frame);
  const auto& grader = frame.workspace.grader;
  if (grader && !grader->is_done()) ImGui::SetScrollY(0);  // so that the result appears in view
  if (grader) level_rows(grader->results());

  const std::string error = method.error();
  if (!error.empty()) {
    paragraph(error, theme().wrong);
  } else if (const auto& answer = method.answer()) {
    answer_rows(method, *answer);
  }
  if (const auto& diagnosis = method.diagnosis(); diagnosis && error.empty() && !grader) {
    ImGui::Separator();
    if (diagnosis->description.fault == Fault::none) {
      paragraph("Your rays are correct all over this view.", theme().good, fonts().bold);
      paragraph("Grading also tries other cameras, windows and projections.");
    } else {
      fault_rows(diagnosis->description);
    }
  }
  if (frame.setup().lens.shift != glm::dvec2(0))
    paragraph("This camera has a lens shift. Your program can see the shift only in the projection matrix P.",
              theme().accent);
}

}  // namespace pickray
