// The fonts, at the style's size. Dear ImGui 1.92 changed how fonts are sized; only this file's code knows.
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

// The one that was made nearest to this size, and not smaller.
ImFont* font_for(Face face, float em);

// Between frames only.
void load_fonts();
void set_default_font_size();

// In window units.
float size_of(const ImFont* font);
void push_font(ImFont* font);

}  // namespace pickray
