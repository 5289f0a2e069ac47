// The Mistakes panel: a switch for each mistake, grouped by the step that it breaks.
#include <fmt/format.h>

#include <algorithm>

#include "explain/mistake_effects.hpp"
#include "picking/mistakes/traits.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

using mistakes::Stage;

// In the order in which a program does these steps.
constexpr std::array<Choice<Stage>, 6> stages{{{Stage::cursor, "cursor", "From the cursor to NDC"},
                                               {Stage::projection, "projection", "The image plane"},
                                               {Stage::axes, "axes", "The camera's axes"},
                                               {Stage::ray, "ray", "From NDC to the ray"},
                                               {Stage::depth, "depth", "From the depth buffer to a point"},
                                               {Stage::hit, "hit", "The hit test"}}};

void describe(const Frame& frame, const MistakeInfo& mistake) {
  ImGui::Indent(px(24));
  paragraph(mistake.cause, theme().wrong);
  if (const Effect effect = effect_of(mistake.key, frame.query(), frame.read_pixel);
      effect != Effect::shows) {
    paragraph(effect == Effect::hidden
                  ? fmt::format("It has no visible effect here. It does not show with {}.", mistake.hidden_by)
                  : fmt::format("This method cannot make that mistake, but the {} method can.",
                                info_of(method_for({mistake.key})).title),
              theme().accent);
    if (primary_button("Open a scene that shows it"))
      frame.act(replace_scene, exposing(frame.scene, mistake.key));
  }
  if (double distance = frame.scene.view.max_distance; mistake.key == Mistake::ray_too_short) {
    field_label("Maximum distance", 130);
    if (drag_numbers("##distance", &distance, 1, frame.shown_depth() / 400, {0, 1e9}))
      frame.act(set_max_distance, distance);
  }
  paragraph(fmt::format("Symptom: {}", mistake.symptom));
  paragraph(fix_line(mistake.fix), theme().good);
  ImGui::Unindent(px(24));
  ImGui::Spacing();
}

void mistake_row(const Frame& frame, const MistakeInfo& mistake) {
  ImGui::PushID(static_cast<int>(mistake.key));
  const bool on = frame.scene.view.recipe.mistakes.has(mistake.key);
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  const Color color_when_off =
      belongs_to(mistake.key, frame.query().recipe.method) ? theme().text : theme().dim;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {px(4), style().by_touch ? px(5) : 0});
  ImGui::PushStyleColor(ImGuiCol_Text, im(on ? theme().wrong : color_when_off));
  if (check_box(std::string(mistake.title).c_str(), on)) frame.act(switch_mistake, mistake.key, !on);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  hint(mistake.cause);

  // The id is for the command line. If it does not fit beside the title, it goes below it.
  const Rect row{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
  if (row.max.x + px(8) + text_size(mistake.id, fonts().small).x <= right) {
    draw_text({right, row.centre().y}, mistake.id, theme().dim, fonts().small, {1, 0.5F});
  } else {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + px(24));
    label(mistake.id, theme().dim, fonts().small);
  }
  if (on) describe(frame, mistake);
  ImGui::PopID();
}

void mistake_group(const Frame& frame, const Choice<Stage>& stage) {
  std::vector<Mistake> members;
  for (const MistakeInfo& mistake : known_mistakes) {
    if (mistakes::traits_of(mistake.key).stage == stage.key) members.push_back(mistake.key);
  }
  // A group stays open while one of its mistakes is on.
  const MistakeSet& chosen = frame.scene.view.recipe.mistakes;
  if (std::ranges::any_of(members, [&](Mistake one) { return chosen.has(one); }))
    ImGui::SetNextItemOpen(true);
  ImGui::PushStyleColor(ImGuiCol_Header, im(theme().control));
  const bool is_open = ImGui::CollapsingHeader(fmt::format("{} ({})", stage.title, members.size()).c_str());
  tab_stop(spoken_name(stage.title, is_open ? "group, open" : "group, closed"));
  ImGui::PopStyleColor();
  if (!is_open) return;
  for (const Mistake mistake : members) mistake_row(frame, info_of(mistake));
}

}  // namespace

void mistakes_panel(const Frame& frame) {
  paragraph("Switch on a common bug to see its effect, in red, beside the correct result.", theme().dim);
  for (const Choice<Stage>& stage : stages) mistake_group(frame, stage);
  ImGui::Spacing();
  if (push_button("A faulty tutorial formula"))
    frame.act(replace_scene, with_tutorial_formula(frame.scene, frame.live.aspect()));
  hint(
      "A version of the near-plane formula that is found in several tutorials. It has t = a·tan(u/2), maps y "
      "onto l..r, and does not flip y. The second mistake hides the first.");
  ImGui::SameLine();
  const bool arrows = frame.scene.view.error_arrows;
  if (check_box("Error arrows", arrows)) frame.act(show_extra, Extra::error_arrows, !arrows);
  hint("Each arrow runs from a cursor position to the place that is picked instead.");
}

}  // namespace pickray
