// Turns fingers into what a mouse would do.
#pragma once

#include <map>

#include "app/window.hpp"

namespace pickray {

// In the camera view one finger points, and a tap clicks. Elsewhere it presses at once. Two fingers drag
// with the right button, and pinch.
class Touch {
 public:
  void translate(std::deque<Event>& events, const Rect& camera_view);
  bool is_in_use() const { return in_use_; }

 private:
  void land(const Event& finger, const Rect& camera_view, std::deque<Event>& out);
  void slide(const Event& finger, std::deque<Event>& out);
  void lift(const Event& finger, std::deque<Event>& out);
  void let_go(std::deque<Event>& out);
  glm::dvec2 middle() const;
  double spread() const;

  std::map<int, glm::dvec2> fingers_;
  std::optional<int> button_;         // that is being held
  std::optional<glm::dvec2> tap_at_;  // while the finger might still be tapping the camera view
  bool spent_ = false;                // one of two has lifted, so the other does nothing
  bool in_use_ = false;
};

}  // namespace pickray
