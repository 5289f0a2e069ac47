// The theme and the sizes in force. Like Dear ImGui's own style, there is one.
#pragma once

#include "explain/theme.hpp"

namespace pickray {

struct Style {
  bool dark = true;
  float scale = 1;    // window units for each unit of the design
  float density = 1;  // framebuffer pixels for each window unit
  bool presenting = false;
  bool by_touch = false;  // the last pointing was with a finger
  bool operator==(const Style&) const = default;
};

const Style& style();
void set_style(const Style& next);

// A page's figures are drawn this much larger than its words.
inline constexpr float page_magnification = 1.25F;

// Everything is larger for as long as this lives.
class Magnified {
 public:
  explicit Magnified(float by) : before_(style()) {
    set_style({before_.dark, by * before_.scale, before_.density, before_.presenting, before_.by_touch});
  }
  Magnified(const Magnified&) = delete;
  Magnified& operator=(const Magnified&) = delete;
  ~Magnified() { set_style(before_); }

 private:
  Style before_;
};

inline const Theme& theme() {
  return theme_for(style().dark);
}

// A length of the design, in window units.
inline float px(float length) {
  return length * style().scale;
}

// The width of a line in a picture, in window units.
inline float pen(float width) {
  return px(width) * (style().presenting ? 1.4F : 1.0F);
}

}  // namespace pickray
