// Turns the window's events into the input of one frame.
#pragma once

#include <array>
#include <set>

#include "app/window.hpp"
#include "workspace/pointer.hpp"

namespace pickray {

class Input {
 public:
  // Takes events until the next one would hide one just taken, so that a click or a key
  // that is over within a frame is still seen, and seen in its place.
  void take(std::deque<Event>& queue);

  const Mouse& mouse() const { return mouse_; }
  const std::vector<Event>& events() const { return events_; }  // those of this frame
  bool button(int index) const { return buttons_.at(static_cast<std::size_t>(index)); }
  bool held(int key) const { return held_.contains(key); }
  bool any_held() const { return !held_.empty(); }
  bool shift() const;
  bool control() const;  // or Command
  bool alt() const;

 private:
  void apply(const Event& event);

  Mouse mouse_;
  std::optional<glm::dvec2> last_captured_;
  std::array<bool, 3> buttons_{};
  std::set<int> held_;
  std::vector<Event> events_;
};

}  // namespace pickray
