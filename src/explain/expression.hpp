// A formula as a syntax tree. The screen, LaTeX and MathML are all typeset from it.
#pragma once

#include <string>
#include <vector>

#include "explain/formula.hpp"

namespace pickray {

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
struct Expression {
  enum class Kind {
    number,    // `text`; `name` is the value that it stands for, if any
    name,      // `name`; `text` is "°" if it is in degrees
    row,       // `parts`, side by side
    sign,      // `text` is an operator within a row; it is empty for a product with a matrix
    fraction,  // two parts, one above the other
    brackets,  // `parts`, with commas between
    bars,      // the length of one part
    root,
    matrix,  // each part is a row: brackets that hold its cells
    word,    // `text`, upright: a function or a unit
  };

  Kind kind;
  std::string text{};
  std::string name{};
  std::vector<Expression> parts{};
};

// If `notes` is given, names, lengths and dot products are replaced by their values. Matrices keep their
// names. Throws std::invalid_argument if the formula is malformed.
Expression expression_of(std::string_view formula, const Notebook* notes = nullptr, NumberStyle style = {});

// A number, or a vector in brackets.
Expression expression_of_value(std::string_view name, const Value& value, NumberStyle style);

}  // namespace pickray
