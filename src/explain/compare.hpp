// The five methods side by side.
#pragma once

#include "scene/trace.hpp"

namespace pickray {

struct MethodRow {
  Method method;
  std::optional<WorldRay> ray;
  std::optional<double> degrees_from_chosen;
  std::optional<double> error_pixels;
};

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel);

}  // namespace pickray
