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

// A tick is shown only beside numbers that are the same. Otherwise a sentence says why they may differ.
void answer_rows(const OwnMethod& method, const Answer& answer) {
  const auto correct = pick_ray(answer.question.setup, answer.question.cursor);
  if (!correct) return;
  const auto ray = method.ray();
  const glm::dvec3 direction = ray ? ray->direction.vec() : answer.direction.value;
  const auto look_alike = [](glm::dvec3 a, glm::dvec3 b) {
    return format_vector(a, 3) == format_vector(b, 3);
  };
  const bool same_origin = look_alike(answer.origin.value, correct->origin.vec());
  const bool same_direction = look_alike(direction, correct->direction.vec());
  const bool is_same = method.ray_is_correct() && same_origin && same_direction;
  const char* sign = is_same ? "✓ " : method.ray_is_correct() ? "" : "✗ ";
  ray_rows(fmt::format("{}Your ray at this cursor", sign).c_str(), answer.origin.value, direction,
           is_same                   ? theme().good
           : method.ray_is_correct() ? theme().text
                                     : theme().wrong);
  ray_rows("Correct ray", correct->origin.vec(), correct->direction.vec(), theme().ray);
  if (!method.ray_is_correct()) return;
  if (!same_origin)
    paragraph("The origins differ, but yours is on the same line, so it is accepted.", theme().dim);
  if (!same_direction)
    paragraph("The directions differ by no more than a pixel, which is accepted.", theme().dim);
}

void fault_rows(const FaultDescription& description) {
  paragraph(description.headline, theme().wrong, fonts().bold);
  paragraph(description.details);
  if (!description.fix.empty()) paragraph(fix_line(description.fix), theme().good);
  if (description.kind == FaultKind::scale_offset)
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
void level_rows(const Grader& grader) {
  const std::vector<LevelResult>& results = grader.results();
  label(fmt::format("{} of {} levels passed", std::ranges::count_if(results, &LevelResult::passed),
                    grader.level_count()),
        theme().text, fonts().bold);
  const auto failed = std::ranges::find(results, false, &LevelResult::passed);
  if (failed != results.end()) {
    level_row(*failed);
    failed->error.empty() ? fault_rows(failed->description) : paragraph(failed->error);
    paragraph(failed->example, theme().dim);
  }
  std::for_each(results.begin(), failed, level_row);
  ImGui::Separator();
}

void button_row(const Frame& frame) {
  const bool is_in_browser = frame.workspace.host->is_in_browser();
  if (push_button(is_in_browser ? "Edit it" : "Start it again (6)"))
    frame.act(is_in_browser ? edit_own_method : start_own_method);
  ImGui::SameLine();
  if (push_button("Grade it"))
    frame.act(grade_own_method, frame.workspace.grader ? frame.workspace.graded_part : AssignmentPart::rays);
  ImGui::Spacing();
}

}  // namespace

void own_method_pane(const Frame& frame, const OwnMethod& method) {
  button_row(frame);
  const auto& grader = frame.workspace.grader;
  if (grader && !grader->is_done()) ImGui::SetScrollY(0);  // so that the result appears in view
  if (grader) level_rows(*grader);
  if (grader && frame.workspace.graded_part == AssignmentPart::hits) return;

  const std::string error = method.error();
  if (!error.empty()) {
    paragraph(error, theme().wrong);
  } else if (const auto& answer = method.answer()) {
    answer_rows(method, *answer);
  }
  if (const auto& diagnosis = method.diagnosis(); diagnosis && error.empty() && !grader) {
    ImGui::Separator();
    if (diagnosis->description.kind == FaultKind::none) {
      paragraph("Your rays are correct all over this viewport.", theme().good, fonts().bold);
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
