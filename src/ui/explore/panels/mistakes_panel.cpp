// The Mistakes panel: a switch for each mistake, and a description of those that are on.
#include <fmt/format.h>

#include <algorithm>

#include "explain/mistake_effects.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void mistake_switches(const Frame& frame) {
  const float column_width = px(176);  // enough for the longest id
  const int count = std::clamp(static_cast<int>(ImGui::GetContentRegionAvail().x / column_width), 1, 3);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {px(4), 0});
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {0, std::floor(px(1.2F))});
  if (ImGui::BeginTable("switches", count)) {
    for (const MistakeInfo& mistake : known_mistakes) {
      next_cell();
      const bool on = frame.scene.view.recipe.mistakes.has(mistake.key);
      const Color color_when_off =
          belongs_to(mistake.key, frame.query().recipe.method) ? theme().text : theme().dim;
      ImGui::PushStyleColor(ImGuiCol_Text, im(on ? theme().wrong : color_when_off));
      if (check_box(std::string(mistake.id).c_str(), on)) frame.act(switch_mistake, mistake.key, !on);
      ImGui::PopStyleColor();
      hint(mistake.cause);
    }
    ImGui::EndTable();
  }
  ImGui::PopStyleVar(2);
}

void describe(const Frame& frame, const MistakeInfo& mistake) {
  ImGui::PushID(static_cast<int>(mistake.key));
  paragraph(mistake.cause, theme().wrong, fonts().bold);
  if (const Effect effect = effect_of(mistake.key, frame.query(), frame.read_pixel);
      effect != Effect::shows) {
    paragraph(effect == Effect::hidden
                  ? fmt::format("It has no visible effect here. It is hidden by {}.", mistake.hidden_by)
                  : fmt::format("This method cannot make that mistake, but the {} method can.",
                                info_of(method_for({mistake.key})).title),
              theme().accent);
    if (toggle_button("Set up a scene that exposes it", true))
      frame.act(replace_scene, exposing(frame.scene, mistake.key));
  }
  paragraph(fmt::format("Symptom: {}", mistake.symptom));
  paragraph(fix_line(mistake.fix), theme().good);
  ImGui::PopID();
  ImGui::Spacing();
}

void mistake_details(const Frame& frame) {
  const Workspace& workspace = frame.workspace;
  if (ImGui::Button("Tutorial formula"))
    frame.act(replace_scene, with_tutorial_formula(frame.scene, frame.live.aspect()));
  hint(
      "A version of the near-plane formula that is found in several tutorials. It has t = a·tan(u/2), maps y "
      "onto l..r, and does not flip y. The second mistake hides the first.");
  ImGui::SameLine();
  const bool arrows = frame.scene.view.error_arrows;
  if (check_box("Arrows", arrows)) frame.act(show_extra, Extra::error_arrows, !arrows);
  hint("Each arrow runs from a cursor position to the place that is picked instead.");

  std::vector<Mistake> chosen = frame.query().recipe.mistakes.members();
  std::stable_partition(chosen.begin(), chosen.end(),
                        [&](Mistake one) { return one == workspace.last_mistake; });
  if (chosen.empty())
    paragraph("Switch on a mistake to see its ray beside the correct one, and its error across the view.",
              theme().dim);
  for (const Mistake mistake : chosen) describe(frame, info_of(mistake));
}

}  // namespace

void mistakes_panel(const Frame& frame) {
  columns({{1.32F, [&] { mistake_switches(frame); }}, {1, [&] { mistake_details(frame); }}});
}

}  // namespace pickray
