// The current theme and scale. Like Dear ImGui's own style, it is global.
#pragma once

#include "explain/theme.hpp"

namespace pickray {

struct Style {
  bool dark = true;
  float scale = 1;        // window units per design unit
  float pixel_ratio = 1;  // framebuffer pixels per window unit
  bool presenting = false;
  bool by_touch = false;  // true if the last input came from a finger
  bool operator==(const Style&) const = default;
};

const Style& style();
void set_style(const Style& next);

// On a lesson page, figures are drawn this much larger than the text.
inline constexpr float page_magnification = 1.25F;

// Sets another style until it is destroyed.
class StyleInUse {
 public:
  explicit StyleInUse(const Style& next) : before_(style()) { set_style(next); }
  StyleInUse(const StyleInUse&) = delete;
  StyleInUse& operator=(const StyleInUse&) = delete;
  ~StyleInUse() { set_style(before_); }

 private:
  Style before_;
};

// Scales everything up until it is destroyed.
class Magnified : public StyleInUse {
 public:
  explicit Magnified(float by) : StyleInUse(scaled(style(), by)) {}

 private:
  static Style scaled(Style larger, float by) {
    larger.scale *= by;
    return larger;
  }
};

inline const Theme& theme() {
  return theme_for(style().dark);
}

// Converts design units, which are pixels at a scale of 100%, to window units.
inline float px(float length) {
  return length * style().scale;
}

// Converts a line width to window units. Lines are thicker on a projector.
inline float pen(float width) {
  return px(width) * (style().presenting ? 1.4F : 1.0F);
}

}  // namespace pickray
