#include "app/touch.hpp"

#include <GLFW/glfw3.h>

#include <utility>

namespace pickray {

void Touch::translate(std::deque<Event>& events, const Rect& camera_view) {
  std::deque<Event> out;
  for (Event& event : events) {
    if (event.kind != Event::Kind::finger) {
      // The queue may still hold moves that were translated in an earlier frame.
      if (event.kind == Event::Kind::move && !event.from_touch) in_use_ = false;
      out.push_back(std::move(event));
      continue;
    }
    in_use_ = true;
    if (event.action == GLFW_PRESS) finger_down(event, camera_view, out);
    if (event.action == GLFW_REPEAT && fingers_.contains(event.code)) finger_moved(event, out);
    if (event.action == GLFW_RELEASE && fingers_.contains(event.code)) finger_up(event, out);
  }
  events = std::move(out);
}

void Touch::finger_down(const Event& finger, const Rect& camera_view, std::deque<Event>& out) {
  if (fingers_.size() == 2 || gesture_ended_) return;
  fingers_[finger.code] = finger.position;
  release_button(out);
  out.push_back(move_to_middle());
  tap_at_.reset();
  if (fingers_.size() == 1 && camera_view.contains(glm::vec2(finger.position))) {
    tap_at_ = finger.position;
    return;
  }
  button_ = fingers_.size() == 1 ? GLFW_MOUSE_BUTTON_LEFT : GLFW_MOUSE_BUTTON_RIGHT;
  out.push_back({Event::Kind::button, {}, *button_, GLFW_PRESS});
}

void Touch::finger_moved(const Event& finger, std::deque<Event>& out) {
  constexpr double tap_tolerance = 8;  // in window units; a finger moves a little even in a tap
  const double before = finger_distance();
  fingers_[finger.code] = finger.position;
  if (gesture_ended_) return;
  if (tap_at_ && glm::distance(*tap_at_, finger.position) > tap_tolerance) tap_at_.reset();
  out.push_back(move_to_middle());
  if (fingers_.size() == 2) out.push_back({Event::Kind::pinch, {0, std::log(finger_distance() / before)}});
}

void Touch::finger_up(const Event& finger, std::deque<Event>& out) {
  fingers_.erase(finger.code);
  gesture_ended_ = !fingers_.empty();
  if (std::exchange(tap_at_, std::nullopt)) {
    button_ = GLFW_MOUSE_BUTTON_LEFT;
    out.push_back({Event::Kind::button, {}, *button_, GLFW_PRESS});
  }
  release_button(out);
}

void Touch::release_button(std::deque<Event>& out) {
  if (const auto button = std::exchange(button_, std::nullopt))
    out.push_back({Event::Kind::button, {}, *button, GLFW_RELEASE});
}

Event Touch::move_to_middle() const {
  const glm::dvec2 middle = (fingers_.begin()->second + fingers_.rbegin()->second) / 2.0;
  return {.kind = Event::Kind::move, .position = middle, .from_touch = true};
}

double Touch::finger_distance() const {
  return std::max(1.0, glm::distance(fingers_.begin()->second, fingers_.rbegin()->second));
}

}  // namespace pickray
