// Times the five methods on this machine.
#pragma once

#include <array>

#include "picking/derivation.hpp"

namespace pickray {

// Nanoseconds from NDC to a ray, with no notes taken. For the depth buffer it includes the read.
using MethodCosts = std::array<double, methods.size()>;
MethodCosts measure_methods(const CameraSetup& setup, Precision precision, const DepthReader& read_depth);

}  // namespace pickray
