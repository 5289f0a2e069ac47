// The keyboard focus: Tab goes through every control and handle, in the order in which they are drawn. Dear
// ImGui's own Tab reaches only text fields, and stays in one pane. Like its state, this is global.
#pragma once

#include <imgui.h>

#include <optional>
#include <string>

#include "workspace/rect.hpp"

namespace pickray {

enum class StopKind {
  button,   // Enter or Space presses it
  text,     // it takes the keyboard as soon as it has the focus
  number,   // Enter starts typing in it
  movable,  // the arrow keys move it
};

// Makes the last item a stop for Tab. `name` is what a screen reader says for it.
void tab_stop(std::string_view name, StopKind kind = StopKind::button);
void tab_stop(ImGuiID id, const Rect& rect, std::string_view name, StopKind kind);

// What the keys have done to a movable stop since the last frame.
struct KeyMove {
  glm::vec2 steps{0};  // y points down
  bool pressed = false;
};
// Nothing unless the stop has the focus.
std::optional<KeyMove> movable_stop(const Rect& rect, std::string_view name);

// Call once in each frame, when everything has been drawn.
void finish_focus_frame();
void reset_focus();

// For the keys. Each returns false if the key is not the focus's to take.
bool move_focus(int direction);
bool press_focused();
bool nudge_focused(glm::vec2 steps);
bool hide_focus();

// True if a move in this direction would pass the last stop, or the first. A web page then lets the focus
// leave.
bool is_focus_at_end(int direction);
// Empty if nothing has the focus.
std::string focused_name();

}  // namespace pickray
