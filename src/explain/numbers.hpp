// Formats numbers for people to read.
#pragma once

#include <string>

#include "picking/notebook.hpp"

namespace pickray {

// Uses a real minus sign, and never gives "-0.000" or "nan". It pads on the left to `width` characters.
std::string format_number(double value, int decimals = 3, int width = 0);

// Three significant digits. This is for errors and costs, where the order of magnitude matters most.
std::string format_magnitude(double value);

// As format_number(), but a value under 0.1 keeps three significant digits. This is for divisors.
std::string format_small(double value, int decimals);

// As format_magnitude(), but a value that is only floating-point rounding error is shown as "0".
std::string format_error(double value);

// "(x, y, z)". Steady numbers keep room for a sign, so that digits do not move.
std::string format_vector(const Value& value, int decimals = 3, bool steady = false);

std::size_t character_count(std::string_view utf8);

// The smallest spacing of ticks that is at least `rough`, and is 1, 2 or 5 times a power of ten.
double round_step(double rough);

// A tick's value, with the decimals that its step needs.
std::string tick_text(double value, double step);

}  // namespace pickray
