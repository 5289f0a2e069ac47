// Dresses Dear ImGui in the style: its fonts, colours and sizes.
#pragma once

#include <imgui.h>

#include "figures/style.hpp"

namespace pickray {

struct Skin {
  ImFont* text = nullptr;
  ImFont* bold = nullptr;
  ImFont* mono = nullptr;
  ImFont* small = nullptr;  // monospaced, for subscripts and ticks
};

const Skin& skin();

// Between frames only. Returns true if the fonts were made again, and so need uploading.
bool apply_skin(const Style& settings);

}  // namespace pickray
