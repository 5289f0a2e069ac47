// Turns the window's events into the input of one frame.
#pragma once

#include <array>
#include <map>

#include "app/window.hpp"
#include "workspace/pointer.hpp"

namespace pickray {

// The GLFW_MOD_ bit of a modifier key, or 0.
int modifier_of(int key);

class Input {
 public:
  // Takes this frame's events from the queue. It stops before an event that would overwrite an earlier one,
  // so that a click or key press shorter than a frame is still seen, at the right mouse position.
  void take(std::deque<Event>& queue);

  const Mouse& mouse() const { return mouse_; }
  const std::vector<Event>& events() const { return events_; }  // those of this frame
  bool button(int index) const { return buttons_.at(static_cast<std::size_t>(index)); }
  // A key that went down as part of a shortcut does not count.
  bool held(int key) const;
  bool any_held() const { return !held_.empty(); }
  bool has(int modifiers) const { return (modifiers_ & modifiers) != 0; }
  bool shift() const;
  bool control() const;  // or Command
  bool alt() const;

 private:
  void apply(const Event& event);
  void apply_key(const Event& event);

  Mouse mouse_;
  std::array<bool, 3> buttons_{};
  std::map<int, bool> held_;  // true if it went down without Ctrl
  int modifiers_ = 0;
  std::vector<Event> events_;
};

}  // namespace pickray
