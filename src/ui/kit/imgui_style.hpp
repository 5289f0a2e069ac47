// Applies the app's style to Dear ImGui: its fonts, colours and sizes.
#pragma once

#include "figures/kit/style.hpp"
#include "ui/kit/fonts.hpp"

namespace pickray {

// Call only between frames. Returns true if the fonts were rebuilt, and so must be uploaded again.
bool apply_imgui_style(const Style& settings);

}  // namespace pickray
