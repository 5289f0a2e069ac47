// Dragging a figure's handle, as plain numbers.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

class HandleDrag {
 public:
  // Give these to the next frame's canvas, which is in `rect`.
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

 private:
  struct Held {
    std::string_view term;
    glm::vec2 offset, mouse, middle;
    std::vector<Chart> charts;
  };
  std::optional<Held> held_;
};

}  // namespace pickray
