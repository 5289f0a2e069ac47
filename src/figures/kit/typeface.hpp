// The built-in fonts' own measurements, so that figures can be laid out with no window.
#pragma once

#include <string_view>

namespace pickray {

enum class Face { text, roman, italic };

// Sizes are of the em, in units of the design.
inline constexpr float text_em = 14;
inline constexpr float maths_em = 19;
inline constexpr float script_share = 0.72F;

std::string_view font_file(Face face);

// These are in ems.
float width_of(std::string_view text, Face face);
float ascent_of(Face face);
float line_height_of(Face face);

}  // namespace pickray
