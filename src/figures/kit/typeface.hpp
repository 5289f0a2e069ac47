// The metrics of the built-in fonts, so that figures can be laid out with no window.
#pragma once

#include <string_view>

namespace pickray {

enum class Face { text, roman, italic, bold, mono };

// Font sizes, as the size of one em in design units.
inline constexpr float text_em = 14;
inline constexpr float code_em = 12.9F;
inline constexpr float maths_em = 19;
inline constexpr float script_share = 0.72F;  // the size of a subscript, as a fraction of its base

std::string_view font_file(Face face);

// These are in ems.
float width_of(std::string_view text, Face face);
float ascent_of(Face face);
float line_height_of(Face face);

}  // namespace pickray
