// A formula is text such as "l + (x_ndc + 1)·(r − l)/2", whose names are those in a notebook.
// "_" starts a subscript, "×" is a product with a matrix, and "°" marks a name that is in degrees.
#pragma once

#include <string>
#include <vector>

#include "picking/notebook.hpp"

namespace pickray {

// Names, numbers and single symbols, spaces included.
std::vector<std::string_view> tokens_of(std::string_view formula);

// A number or a vector by its name. "q.w" and "q.xyz" are parts of the value q.
std::optional<Value> look_up(std::string_view name, const Notebook& notes);

// Reverses each product with a matrix: "P × p" becomes "p × P".
std::string for_row_vectors(std::string_view formula);

struct NumberStyle {
  int decimals = 3;
  bool steady = false;  // pad what follows the mouse, so that nothing shifts
};

// A value with as many decimals as suit the quantity of that name.
std::string format_named(std::string_view name, const Value& value, NumberStyle style);

// As one writes by hand: 0.5, not 0.500.
std::string without_trailing_zeros(std::string_view text);

std::string with_symbols(std::string_view formula);
// Matrices keep their names: they are shown as grids of their own.
std::string with_numbers(std::string_view formula, const Notebook& notes, NumberStyle style);

}  // namespace pickray
