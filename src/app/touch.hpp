// Translates touch events into mouse events.
#pragma once

#include <map>

#include "app/window.hpp"

namespace pickray {

// In the camera view, one finger moves the cursor and a tap clicks. Elsewhere, a finger presses the left
// button as soon as it touches. Two fingers drag with the right button, and can pinch.
class Touch {
 public:
  void translate(std::deque<Event>& events, const Rect& camera_view);
  // True if a finger was used more recently than a mouse.
  bool is_in_use() const { return in_use_; }
  void expect_touch() { in_use_ = true; }

 private:
  void finger_down(const Event& finger, const Rect& camera_view, std::deque<Event>& out);
  void finger_moved(const Event& finger, std::deque<Event>& out);
  void finger_up(const Event& finger, std::deque<Event>& out);
  void release_button(std::deque<Event>& out);
  Event move_to_middle() const;
  double finger_distance() const;

  std::map<int, glm::dvec2> fingers_;
  std::optional<int> button_;         // the mouse button that is being held down
  std::optional<glm::dvec2> tap_at_;  // while the finger might still be tapping the camera view
  // One of two fingers has lifted, so the other is ignored until it lifts too.
  bool gesture_ended_ = false;
  bool in_use_ = false;
};

}  // namespace pickray
