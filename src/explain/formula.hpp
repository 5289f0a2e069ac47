// A formula is text such as "l + (x_ndc + 1)·(r − l)/2", in which each name is the id of a value.
// "×" is a product with a matrix, and "°" follows a name whose value is in degrees.
#pragma once

#include <string>
#include <vector>

#include "picking/notebook.hpp"

namespace pickray {

// Splits a formula into names, numbers and single characters. Spaces are tokens too.
std::vector<std::string_view> tokens_of(std::string_view formula);

// Puts `replacement` in place of each whole token that equals `name`.
std::string substituted(std::string_view formula, std::string_view name, std::string_view replacement);

// In a mistake's formula, "@" stands for the formula that the line would otherwise have had.
inline std::string with_mistake(std::string_view mistaken_formula, std::string_view original) {
  return substituted(mistaken_formula, "@", original);
}

// Finds a number or a vector, but not a matrix. "q.w" and "q.xyz" are components of the value q.
std::optional<Value> look_up(std::string_view name, const Notebook& notes);

// Swaps the operands of the product with a matrix: "P × p" becomes "p × P".
std::string for_row_vectors(std::string_view formula);

struct NumberStyle {
  int decimals = 3;
  bool steady = false;  // pad the numbers that change with the mouse, so that the digits do not move
};

// Formats a value in the NumberFormat that the table gives for this name.
std::string format_named(std::string_view name, const Value& value, NumberStyle style);

// Turns 0.500 into 0.5.
std::string without_trailing_zeros(std::string_view text);

// The formula as plain text prints it, without the degree signs.
std::string with_symbols(std::string_view formula);
// The formula with each name replaced by its value. Matrices keep their names, because they are printed
// separately.
std::string with_numbers(std::string_view formula, const Notebook& notes, NumberStyle style);

}  // namespace pickray
