// One line of a step, ready to be set in type.
#pragma once

#include <array>

#include "explain/steps.hpp"

namespace pickray {

// The formula, the formula with numbers, and the result, less any that only repeats the one before.
std::vector<std::string> equation_of(const Step& step, const StepLine& line, NumberStyle style);

// A matrix's cells, row by row, padded so that each column lines up.
std::array<std::array<std::string, 4>, 4> cells_of(const Step& step, std::string_view matrix, int decimals);

}  // namespace pickray
