#include "app/touch.hpp"

#include <GLFW/glfw3.h>

#include <utility>

namespace pickray {

void Touch::translate(std::deque<Event>& events, const Rect& camera_view) {
  std::deque<Event> out;
  for (Event& event : events) {
    if (event.kind != Event::Kind::finger) {
      // A finger's own moves, left from an earlier frame, have the code 1.
      if (event.kind == Event::Kind::move && event.code == 0) in_use_ = false;
      out.push_back(std::move(event));
      continue;
    }
    in_use_ = true;
    if (event.action == GLFW_PRESS) land(event, camera_view, out);
    if (event.action == GLFW_REPEAT && fingers_.contains(event.code)) slide(event, out);
    if (event.action == GLFW_RELEASE && fingers_.contains(event.code)) lift(event, out);
  }
  events = std::move(out);
}

void Touch::land(const Event& finger, const Rect& camera_view, std::deque<Event>& out) {
  if (fingers_.size() == 2 || spent_) return;
  fingers_[finger.code] = finger.position;
  let_go(out);
  out.push_back({Event::Kind::move, middle(), 1});
  tap_at_.reset();
  if (fingers_.size() == 1 && camera_view.contains(glm::vec2(finger.position))) {
    tap_at_ = finger.position;
    return;
  }
  button_ = fingers_.size() == 1 ? GLFW_MOUSE_BUTTON_LEFT : GLFW_MOUSE_BUTTON_RIGHT;
  out.push_back({Event::Kind::button, {}, *button_, GLFW_PRESS});
}

void Touch::slide(const Event& finger, std::deque<Event>& out) {
  constexpr double wobble = 8;
  const double before = spread();
  fingers_[finger.code] = finger.position;
  if (spent_) return;
  if (tap_at_ && glm::distance(*tap_at_, finger.position) > wobble) tap_at_.reset();
  out.push_back({Event::Kind::move, middle(), 1});
  if (fingers_.size() == 2) out.push_back({Event::Kind::pinch, {0, std::log(spread() / before)}});
}

void Touch::lift(const Event& finger, std::deque<Event>& out) {
  fingers_.erase(finger.code);
  spent_ = !fingers_.empty();
  if (std::exchange(tap_at_, std::nullopt)) {
    button_ = GLFW_MOUSE_BUTTON_LEFT;
    out.push_back({Event::Kind::button, {}, *button_, GLFW_PRESS});
  }
  let_go(out);
}

void Touch::let_go(std::deque<Event>& out) {
  if (const auto button = std::exchange(button_, std::nullopt))
    out.push_back({Event::Kind::button, {}, *button, GLFW_RELEASE});
}

glm::dvec2 Touch::middle() const {
  return (fingers_.begin()->second + fingers_.rbegin()->second) / 2.0;
}

double Touch::spread() const {
  return std::max(1.0, glm::distance(fingers_.begin()->second, fingers_.rbegin()->second));
}

}  // namespace pickray
