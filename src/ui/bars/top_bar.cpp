#include <fmt/format.h>

#include "ui/explore/panels/panels.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/panes.hpp"

namespace pickray {
namespace {

// Where room is short, only the chosen method keeps its name.
void method_buttons(const Frame& frame, float room) {
  const auto text_of = [](const MethodInfo& method, bool named) {
    const int number = static_cast<int>(method.key) + 1;
    return named ? fmt::format("{} {}", number, method.title) : fmt::format(" {} ", number);
  };
  float needed = 0;
  for (const MethodInfo& method : methods) needed += button_width(text_of(method, true)) + px(2);
  for (const MethodInfo& method : methods) {
    const bool on = frame.scene.view.recipe.method == method.key;
    const std::string text = fmt::format("{}###{}", text_of(method, on || needed <= room), method.id);
    if (toggle_button(text.c_str(), on)) frame.act(set_method, method.key);
    hint(fmt::format("{}. {}", method.title, method.when_to_use));
    ImGui::SameLine(0, px(2));
  }
}

void lens_list(const Frame& frame) {
  Lens lens = frame.scene.lens;
  const bool special = lens.reversed_z || std::isinf(lens.far_depth) || lens.shift != glm::dvec2(0);
  const std::string name =
      fmt::format("{}{}", lens.orthographic ? "Orthographic" : "Perspective", special ? "+" : "");
  if (!ImGui::BeginCombo("##lens", name.c_str(), ImGuiComboFlags_HeightLarge)) return;
  if (ImGui::Selectable("Perspective", !lens.orthographic)) frame.act(set_orthographic, false);
  if (ImGui::Selectable("Orthographic", lens.orthographic)) frame.act(set_orthographic, true);
  ImGui::Separator();
  if (bool shifted = lens.shift != glm::dvec2(0); ImGui::Checkbox("Lens shift", &shifted)) {
    lens.shift = shifted ? glm::dvec2(0.2, 0.1) : glm::dvec2(0);
  }
  infinite_far_box(frame, "Infinite far plane");
  ImGui::Checkbox("Reversed Z", &lens.reversed_z);
  if (lens != frame.scene.lens) frame.act(set_lens, lens);
  ImGui::EndCombo();
}

}  // namespace

void top_bar(const Frame& frame) {
  const Rect& bar = frame.layout.top;
  const float menus_width = px(278);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {px(7), (bar.size().y - ImGui::GetFontSize()) / 2});
  begin_pane("##menus", {bar.min, {menus_width, bar.max.y}}, Pane::scrolling,
             ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoScrollbar);
  const bool has_menus = ImGui::BeginMenuBar();
  ImGui::PopStyleVar();
  if (has_menus) {
    menus(frame);
    ImGui::EndMenuBar();
  }
  ImGui::End();

  begin_pane("##switches", {{menus_width, bar.min.y}, bar.max}, Pane::bar);
  const float right_width = px(100 + 138 + 58 + 8);
  const float room = bar.size().x - menus_width - right_width - px(12);
  method_buttons(frame, room);
  ImGui::SameLine(room + px(6));
  ImGui::SetNextItemWidth(px(100));
  if (const auto chosen = choose_from("##convention", conventions, frame.scene.convention))
    frame.act(set_convention, *chosen);
  ImGui::SameLine(0, px(4));
  ImGui::SetNextItemWidth(px(138));
  lens_list(frame);
  ImGui::SameLine(0, px(4));
  const bool pinned = frame.scene.view.pin.has_value();
  if (toggle_button(pinned ? "Unpin###pin" : "  Pin  ###pin", pinned)) frame.act(toggle_pin, frame.query());
  hint("Space pins the ray with the camera that cast it, so that you can fly around it.");
  ImGui::End();
}

}  // namespace pickray
