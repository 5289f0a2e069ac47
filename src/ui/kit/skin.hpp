// Dresses Dear ImGui in the style: its fonts, colours and sizes.
#pragma once

#include "figures/kit/style.hpp"
#include "ui/kit/fonts.hpp"

namespace pickray {

// Between frames only. Returns true if the fonts were made again, and so need uploading.
bool apply_skin(const Style& settings);

}  // namespace pickray
