// The fonts, at the style's size. Dear ImGui 1.92 changed how fonts are sized, and this file hides that.
#pragma once

#include <imgui.h>

#include "figures/kit/typeface.hpp"

namespace pickray {

struct Fonts {
  ImFont* text = nullptr;
  ImFont* bold = nullptr;
  ImFont* mono = nullptr;
  ImFont* small = nullptr;  // monospaced, for ticks
};

const Fonts& fonts();

// The smallest loaded font that is at least this size, or else the largest one.
ImFont* font_for(Face face, float em);

// Between frames only.
void load_fonts();
void set_default_font_size();

// In window units.
float size_of(const ImFont* font);
void push_font(ImFont* font);

}  // namespace pickray
