// The steps in which the five methods differ.
#pragma once

#include "explain/step_builder.hpp"

namespace pickray {

// The three steps that lead from NDC to the ray, by the query's method.
std::vector<Step> method_steps(const StepContext& context);

// How the camera's right and up vectors follow from forward and the given up vector.
struct AxisFormulas {
  std::string_view right, up;
};
AxisFormulas axis_formulas(const ConventionRules& rules);

// Which pixel of the viewport the cursor is in.
struct PixelFormulas {
  std::string_view column, row;
};
PixelFormulas pixel_formulas(const ConventionRules& rules);

}  // namespace pickray
