// The theme, fonts and sizes in force. Like Dear ImGui's own style, there is one.
#pragma once

#include <imgui.h>

#include "ui/theme.hpp"

namespace pickray {

struct SkinSettings {
  bool dark = true;
  float scale = 1;    // window units for each unit of the design
  float density = 1;  // framebuffer pixels for each window unit
  bool presenting = false;
  bool operator==(const SkinSettings&) const = default;
};

struct Skin {
  SkinSettings settings{.scale = 0};
  ImFont* text = nullptr;
  ImFont* bold = nullptr;
  ImFont* mono = nullptr;
  ImFont* small = nullptr;  // monospaced, for subscripts and ticks
};

const Skin& skin();
const Theme& theme();

// Between frames only. Returns true if the fonts were made again, and so need uploading.
bool apply_skin(const SkinSettings& settings);

// A length of the design, in window units.
inline float px(float length) {
  return length * skin().settings.scale;
}

// The width of a line in a picture, in window units.
inline float pen(float width) {
  return px(width) * (skin().settings.presenting ? 1.4F : 1.0F);
}

}  // namespace pickray
