// One line of a step, ready to be set in type.
#pragma once

#include <array>

#include "explain/expression.hpp"
#include "explain/steps.hpp"

namespace pickray {

// The formula, the formula with numbers, and the result, less any that only repeats the one before.
std::vector<std::string> equation_of(const Step& step, const StepLine& line, NumberStyle style);

// The same parts, to be typeset. Without `vectors_spelt_out`, numbers are put in only where all are scalars.
std::vector<Expression> sides_of(const Step& step, const StepLine& line, NumberStyle style,
                                 bool vectors_spelt_out = true);

// The numbers in a step's heading, in no term's colour. The step must have some.
Expression result_of(const Step& step, NumberStyle style);

// A matrix's cells, row by row, padded so that each column lines up.
std::array<std::array<std::string, 4>, 4> cells_of(const Step& step, std::string_view matrix, int decimals);

}  // namespace pickray
