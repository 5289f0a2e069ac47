// A small graph with ticks, drawn into the current window. While a Plot exists, drawing is clipped to it.
#pragma once

#include "ui/kit/draw.hpp"

namespace pickray {

class Plot {
 public:
  Plot(const Rect& rect, Interval x, Interval y, std::string_view x_title, std::string_view y_title);
  ~Plot() { ImGui::PopClipRect(); }
  Plot(const Plot&) = delete;
  Plot& operator=(const Plot&) = delete;

  glm::vec2 at(glm::dvec2 point) const;
  const Rect& area() const { return area_; }

 private:
  Rect area_;
  Interval x_, y_;
};

}  // namespace pickray
