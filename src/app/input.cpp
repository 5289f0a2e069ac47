#include "app/input.hpp"

#include <GLFW/glfw3.h>

namespace pickray {

void Input::take(std::deque<Event>& queue) {
  using enum Event::Kind;
  mouse_.moved = {0, 0};
  mouse_.stirred = false;
  events_.clear();
  bool switched = false;
  for (; !queue.empty(); queue.pop_front()) {
    const Event& event = queue.front();
    const bool is_switch = event.kind == button || (event.kind == key && event.action != GLFW_REPEAT);
    if (switched && (is_switch || event.kind == move || event.kind == captured_move)) break;
    if (is_switch && mouse_.stirred) break;  // what is under the mouse must be known before it is clicked
    switched = switched || is_switch;
    apply(event);
    events_.push_back(event);
  }
}

void Input::apply(const Event& event) {
  using enum Event::Kind;
  const bool dragging = buttons_ != std::array<bool, 3>{};
  if (event.kind == move) {
    mouse_ = {event.position, mouse_.moved + event.position - mouse_.position.value_or(event.position), true};
    last_captured_.reset();
  } else if (event.kind == captured_move) {
    // A captured cursor is unbounded, and starts from where it was. It goes back there when freed.
    mouse_.moved += event.position - last_captured_.value_or(mouse_.position.value_or(event.position));
    mouse_.stirred = true;
    last_captured_ = event.position;
  } else if (event.kind == leave && !dragging) {
    mouse_.position.reset();
  } else if (event.kind == button && event.code < 3) {
    if (!dragging) last_captured_.reset();
    buttons_.at(static_cast<std::size_t>(event.code)) = event.action == GLFW_PRESS;
  } else if (event.kind == key && event.action == GLFW_RELEASE) {
    held_.erase(event.code);
  } else if (event.kind == key) {
    held_.insert(event.code);
  }
}

bool Input::shift() const {
  return held(GLFW_KEY_LEFT_SHIFT) || held(GLFW_KEY_RIGHT_SHIFT);
}

bool Input::control() const {
  return held(GLFW_KEY_LEFT_CONTROL) || held(GLFW_KEY_RIGHT_CONTROL) || held(GLFW_KEY_LEFT_SUPER) ||
         held(GLFW_KEY_RIGHT_SUPER);
}

bool Input::alt() const {
  return held(GLFW_KEY_LEFT_ALT);
}

}  // namespace pickray
