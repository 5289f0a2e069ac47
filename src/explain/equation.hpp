// Turns the lines of a step into equations that can be printed or typeset.
#pragma once

#include <array>

#include "explain/expression.hpp"
#include "explain/steps.hpp"

namespace pickray {

// The right-hand sides of a line: its formula, the formula with numbers, and its result. A side that would
// only repeat another is left out.
std::vector<std::string> equation_of(const Step& step, const StepLine& line, NumberStyle style);

// The same sides, to be typeset. If `vectors_spelt_out` is false, the side with numbers is given only for a
// formula of scalars.
std::vector<Expression> sides_of(const Step& step, const StepLine& line, NumberStyle style,
                                 bool vectors_spelt_out = true);

// Parses a formula or a name, with the symbols that suit the step's convention.
Expression expression_in(const Step& step, std::string_view formula);

// The numbers in a step's heading, without the colours of their values. The step must have a result.
Expression result_of(const Step& step, NumberStyle style);

// A matrix's cells, row by row, padded so that each column lines up.
std::array<std::array<std::string, 4>, 4> cells_of(const Step& step, std::string_view matrix, int decimals);

}  // namespace pickray
