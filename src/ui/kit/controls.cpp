#include "ui/kit/controls.hpp"

#include <fmt/format.h>

#include "ui/kit/draw.hpp"

namespace pickray {

std::string spoken_name(std::string_view text, std::string_view role) {
  const std::string_view shown = text.substr(0, text.find("##"));
  const bool is_only_a_sign = shown.empty() || shown == "◀";
  return fmt::format("{}, {}", is_only_a_sign ? text.substr(text.rfind('#') + 1) : shown, role);
}

bool push_button(const char* text, ImVec2 size) {
  const bool pressed = ImGui::Button(text, size);
  tab_stop(spoken_name(text, "button"));
  return pressed;
}

bool check_box(const char* text, bool* on) {
  const bool pressed = ImGui::Checkbox(text, on);
  tab_stop(spoken_name(text, *on ? "check box, on" : "check box, off"));
  return pressed;
}

bool selectable(const char* text, bool chosen, ImGuiSelectableFlags flags) {
  const bool pressed = ImGui::Selectable(text, chosen, flags);
  tab_stop(spoken_name(text, chosen ? "chosen" : "not chosen"));
  return pressed;
}

bool menu_item(const char* text, const char* shortcut, bool ticked, bool enabled) {
  const bool pressed = ImGui::MenuItem(text, shortcut, ticked, enabled);
  if (enabled) tab_stop(spoken_name(text, ticked ? "menu item, on" : "menu item"));
  return pressed;
}

bool open_menu(const char* title) {
  if (ImGui::BeginMenu(title)) return true;
  tab_stop(spoken_name(title, "menu"));
  return false;
}

bool open_list(const char* id, const char* chosen, ImGuiComboFlags flags) {
  if (ImGui::BeginCombo(id, chosen, flags)) return true;
  tab_stop(spoken_name(id, fmt::format("list, {}", chosen)));
  return false;
}

void color_stops(const char* id) {
  const Rect row{vec(ImGui::GetItemRectMin()),
                 vec(ImGui::GetItemRectMax()) - glm::vec2(ImGui::GetFrameHeight(), 0)};
  ImGui::PushID(id);
  double left = 0;
  for (const auto& [field, channel] : {std::pair{"##X", "Red"}, {"##Y", "Green"}, {"##Z", "Blue"}}) {
    tab_stop(ImGui::GetID(field), {row.at({left, 0}), row.at({left + 1.0 / 3, 1})},
             spoken_name(channel, "number"), StopKind::number);
    left += 1.0 / 3;
  }
  ImGui::PopID();
}

void number_stops(const char* id, int count) {
  const Rect row{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
  ImGui::PushID(id);
  for (int i = 0; i < count; ++i) {
    ImGui::PushID(i);
    const Rect field{row.at({static_cast<double>(i) / count, 0}), row.at({(i + 1.0) / count, 1})};
    tab_stop(ImGui::GetID(""), field, spoken_name(id, fmt::format("number {} of {}", i + 1, count)),
             StopKind::number);
    ImGui::PopID();
  }
  ImGui::PopID();
}

}  // namespace pickray
