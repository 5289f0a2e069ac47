#include <fmt/format.h>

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
    figures(format_vector(vector, 3, true));
  }
  ImGui::Spacing();
}

void answer_rows(const OwnMethod& method, const Answer& answer) {
  const auto ray = method.ray();
  ray_rows(method.ray_is_right() ? "✓ Yours, at this cursor" : "✗ Yours, at this cursor", answer.origin.value,
           ray ? ray->direction.vec() : answer.direction.value,
           method.ray_is_right() ? theme().good : theme().wrong);
  if (const auto right = pick_ray(answer.question.setup, answer.question.cursor))
    ray_rows("Right", right->origin.vec(), right->direction.vec(), theme().ray);
}

void fault_rows(const FaultShape& shape) {
  paragraph(shape.headline, theme().wrong, fonts().bold);
  paragraph(shape.details);
  if (!shape.fix.empty()) paragraph("Fix: " + shape.fix, theme().good);
  if (shape.fault == Fault::scale_offset)
    paragraph("Those sizes are one window's. Work them out from the viewport that you are given.",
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
    failed->finding ? fault_rows(failed->finding->shape) : paragraph(failed->trouble);
  }
  std::for_each(results.begin(), failed, level_row);
  ImGui::Separator();
}

void button_row(const Frame& frame) {
  const bool is_page = frame.workspace.host->is_page();
  if (ImGui::Button(is_page ? "Edit it" : "Start it again (6)"))
    frame.act(is_page ? edit_own_method : start_own_method);
  ImGui::SameLine();
  if (ImGui::Button("Mark it")) frame.act(mark_own_method);
  ImGui::Spacing();
}

}  // namespace

void own_method_pane(const Frame& frame, const OwnMethod& method) {
  button_row(frame);
  const auto& examination = frame.workspace.examination;
  if (examination && !examination->is_done()) ImGui::SetScrollY(0);  // so that the result appears in view
  if (examination) level_rows(examination->results());

  const std::string trouble = method.trouble();
  if (!trouble.empty()) {
    paragraph(trouble, theme().wrong);
  } else if (const auto& answer = method.answer()) {
    answer_rows(method, *answer);
  }
  if (const auto& finding = method.finding(); finding && trouble.empty() && !examination) {
    ImGui::Separator();
    if (finding->shape.fault == Fault::none) {
      paragraph("It is right all over this view.", theme().good, fonts().bold);
      paragraph("Marking tries it with other cameras, windows and lenses.");
    } else {
      fault_rows(finding->shape);
    }
  }
  if (frame.setup().lens.shift != glm::dvec2(0))
    paragraph("The lens is shifted. Your program is told of that only in P.", theme().accent);
}

}  // namespace pickray
