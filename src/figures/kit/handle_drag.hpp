// Follows the drag of a figure's handle. It needs no window, so tests can drive it.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

class HandleDrag {
 public:
  // The charts to give to the next frame's canvas, which is in `rect`.
  std::vector<Chart> charts(const Rect& rect) const {
    return held_ && rect.contains(held_->middle) ? held_->charts : std::vector<Chart>();
  }
  std::string_view term() const { return held_ ? held_->term : ""; }

  void press(const Canvas& canvas, glm::vec2 mouse) {
    const Handle* handle = canvas.handle_at(mouse);
    if (handle != nullptr)
      held_ = {handle->term, handle->at - mouse, mouse, canvas.rect.centre(), canvas.charts};
  }
  void move(const Canvas& canvas, glm::vec2 mouse, Actions& act) {
    if (!held_ || std::exchange(held_->mouse, mouse) == mouse) return;
    const auto handle = std::ranges::find(canvas.handles, held_->term, &Handle::term);
    if (handle != canvas.handles.end()) handle->drag(act, mouse + held_->offset);
  }
  void release() { held_.reset(); }

  // Moves a handle as a short drag would. `steps` has y down. The steps add up even while the handle does not
  // follow them, as when it snaps to a stop.
  void nudge(const Handle& handle, glm::vec2 steps, Actions& act) {
    constexpr float step = 6;
    constexpr float longest_lead = 30;
    if (nudged_term_ != handle.term || glm::distance(nudged_to_, handle.at) > px(longest_lead))
      nudged_to_ = handle.at;
    nudged_term_ = handle.term;
    nudged_to_ += px(step) * steps;
    handle.drag(act, nudged_to_);
  }

 private:
  struct Held {
    std::string_view term;
    glm::vec2 offset, mouse, middle;
    std::vector<Chart> charts;
  };
  std::optional<Held> held_;
  std::string_view nudged_term_;
  glm::vec2 nudged_to_{0};
};

}  // namespace pickray
