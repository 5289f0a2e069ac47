// Dear ImGui's controls, each made a stop for Tab. They take the same arguments as the originals.
#pragma once

#include "ui/kit/focus.hpp"

namespace pickray {

bool push_button(const char* text, ImVec2 size = {0, 0});
bool check_box(const char* text, bool* on);
bool selectable(const char* text, bool chosen = false, ImGuiSelectableFlags flags = 0);
bool menu_item(const char* text, const char* shortcut = nullptr, bool ticked = false, bool enabled = true);
// If these return true, end with ImGui::EndMenu() or ImGui::EndCombo().
bool open_menu(const char* title);
bool open_list(const char* id, const char* chosen, ImGuiComboFlags flags = 0);

// What a screen reader says for a control. A control that shows no text, such as "##scale", is named by its
// id.
std::string spoken_name(std::string_view text, std::string_view role);

// For the last item, which is a row of `count` fields from ImGui::DragScalarN().
void number_stops(const char* id, int count);
// Likewise, for ImGui::ColorEdit3().
void color_stops(const char* id);

}  // namespace pickray
