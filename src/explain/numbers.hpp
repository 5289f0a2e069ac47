// Numbers as people should see them.
#pragma once

#include <string>

#include "picking/notebook.hpp"

namespace pickray {

// With a real minus sign, and never "-0.000" or "nan". `width` pads on the left, in characters.
std::string format_number(double value, int decimals = 3, int width = 0);

// Three significant digits, for errors and costs, whose size is the point.
std::string format_magnitude(double value);

// The same, but what is only the rounding of doubles reads "0".
std::string format_error(double value);

// "(x, y, z)". Steady numbers keep room for a sign, so that digits do not move.
std::string format_vector(const Value& value, int decimals = 3, bool steady = false);

std::size_t character_count(std::string_view utf8);

// 1, 2 or 5 times a power of ten: the smallest that is at least `rough`.
double round_step(double rough);

// A tick's value, with the decimals that its step needs.
std::string tick_text(double value, double step);

}  // namespace pickray
