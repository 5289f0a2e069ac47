// The five methods side by side.
#pragma once

#include <array>

#include "scene/trace.hpp"

namespace pickray {

struct MethodRow {
  Method method;
  std::optional<WorldRay> ray;
  std::optional<double> degrees_from_chosen;
  std::optional<double> error_pixels;
};

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel);

// Nanoseconds from NDC to a ray, with no notes taken. For the depth buffer it includes the read.
using MethodCosts = std::array<double, methods.size()>;
MethodCosts measure_methods(const Query& query, const PixelReader& read_pixel);

}  // namespace pickray
