// What is shown under a step's heading, set in rows that fit the panel.
#pragma once

#include "explain/steps.hpp"
#include "figures/kit/typeset.hpp"

namespace pickray {

enum class StepDetail { faults, key_lines, everything };

// Its top is the baseline. A secret step shows its formulas but none of their numbers.
Typeset typeset_step(const Step& step, StepDetail detail, bool secret, int forward_z, float width);

// One equation, broken at its equals signs where it is too long.
Typeset typeset_equation(const Step& step, const StepLine& line, bool secret, float width,
                         bool in_full = false);

// V⁻¹'s columns are named and coloured as the camera's axes.
Typeset typeset_matrix(const Step& step, std::string_view name, int forward_z, int decimals = 2);

}  // namespace pickray
