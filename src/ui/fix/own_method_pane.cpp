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

// Up to the first level that fails, since each builds on the one before.
void level_rows(const std::vector<LevelResult>& results) {
  ImGui::Separator();
  label(fmt::format("{} of {} levels passed", std::ranges::count_if(results, &LevelResult::passed),
                    levels.size()),
        theme().text, fonts().bold);
  for (const LevelResult& result : results) {
    paragraph(fmt::format("{} {}: {}", result.passed() ? "✓" : "✗", result.level.id, result.level.adds),
              result.passed() ? theme().good : theme().wrong);
    if (result.passed()) continue;
    return result.finding ? fault_rows(result.finding->shape) : paragraph(result.trouble);
  }
}

}  // namespace

void own_method_pane(const Frame& frame, const OwnMethod& method) {
  const std::string trouble = method.trouble();
  if (!trouble.empty()) {
    paragraph(trouble, theme().wrong);
  } else if (const auto& answer = method.answer()) {
    answer_rows(method, *answer);
  }
  if (const auto& finding = method.finding(); finding && trouble.empty() && !frame.workspace.examination) {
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
  ImGui::Spacing();
  const bool is_page = frame.workspace.host->is_page();
  if (ImGui::Button(is_page ? "Edit it" : "Start it again (6)"))
    frame.act(is_page ? edit_own_method : start_own_method);
  ImGui::SameLine();
  if (ImGui::Button("Mark it")) frame.act(mark_own_method);
  if (const auto& examination = frame.workspace.examination) level_rows(examination->results());
}

}  // namespace pickray
