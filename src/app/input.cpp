#include "app/input.hpp"

#include <GLFW/glfw3.h>

namespace pickray {

int modifier_of(int key) {
  if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT) return GLFW_MOD_SHIFT;
  if (key == GLFW_KEY_LEFT_CONTROL || key == GLFW_KEY_RIGHT_CONTROL) return GLFW_MOD_CONTROL;
  if (key == GLFW_KEY_LEFT_SUPER || key == GLFW_KEY_RIGHT_SUPER) return GLFW_MOD_SUPER;
  return key == GLFW_KEY_LEFT_ALT ? GLFW_MOD_ALT : 0;
}

void Input::take(std::deque<Event>& queue) {
  using enum Event::Kind;
  mouse_.movement = {0, 0};
  mouse_.moved = false;
  events_.clear();
  bool has_press_or_release = false;
  for (; !queue.empty(); queue.pop_front()) {
    const Event& event = queue.front();
    const bool is_press_or_release =
        event.kind == button || (event.kind == key && event.action != GLFW_REPEAT);
    if (has_press_or_release && (is_press_or_release || event.kind == move)) break;
    if (is_press_or_release && mouse_.moved)
      break;  // what is under the mouse must be known before it is clicked
    has_press_or_release = has_press_or_release || is_press_or_release;
    apply(event);
    events_.push_back(event);
  }
}

void Input::apply(const Event& event) {
  using enum Event::Kind;
  if (event.kind == move) {
    mouse_.movement += event.position - mouse_.position.value_or(event.position);
    mouse_.position = event.position;
    mouse_.moved = true;
  } else if (event.kind == leave && buttons_ == std::array<bool, 3>{}) {
    mouse_.position.reset();
  } else if (event.kind == button && event.code < 3) {
    buttons_.at(static_cast<std::size_t>(event.code)) = event.action == GLFW_PRESS;
    modifiers_ = event.mods;
  } else if (event.kind == key) {
    apply_key(event);
  }
}

// Modifiers come from each event, since any key can be mapped to one and a release can be lost.
void Input::apply_key(const Event& event) {
  const bool down = event.action != GLFW_RELEASE;
  // X11 gives the modifiers as they were before the event.
  modifiers_ = down ? event.mods | modifier_of(event.code) : event.mods & ~modifier_of(event.code);
  if (event.action == GLFW_PRESS) held_[event.code] = !control();
  if (!down) held_.erase(event.code);
  if (held_.empty()) modifiers_ = 0;
}

bool Input::held(int key) const {
  return held_.contains(key) && held_.at(key);
}

bool Input::shift() const {
  return has(GLFW_MOD_SHIFT);
}

bool Input::control() const {
  return has(GLFW_MOD_CONTROL | GLFW_MOD_SUPER);
}

bool Input::alt() const {
  return has(GLFW_MOD_ALT);
}

}  // namespace pickray
