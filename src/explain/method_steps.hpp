// The steps in which the five methods differ.
#pragma once

#include "explain/step_builder.hpp"

namespace pickray {

// The three steps that lead from NDC to the ray, by the query's method.
std::vector<Step> method_steps(const StepContext& context);

}  // namespace pickray
