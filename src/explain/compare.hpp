// The five methods side by side.
#pragma once

#include "scene/trace.hpp"
#include "scene/view_state.hpp"

namespace pickray {

struct MethodRow {
  Method method;
  std::optional<WorldRay> ray;
  std::optional<double> degrees_from_chosen;
  std::optional<double> error_pixels;
};

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel);

// What to know about a method when choosing one.
struct MethodFacts {
  std::string needs, gives, use, seen_in;
  std::string difference;  // from the ray of the trace's own method
  bool agrees = true;      // that difference is no more than rounding, or a part of a pixel
};
MethodFacts facts_about(const MethodRow& row, const Trace& trace);

// The first step in which a method differs from the others. Method 4 shares its View step with method 1.
inline StepId distinctive_step(Method method) {
  return method == Method::camera_basis ? StepId::world : StepId::view;
}

// A correct ray may go through its pixel's centre, which is up to 0.71 pixels from the cursor.
inline constexpr double pixel_centre_tolerance = 0.75;

}  // namespace pickray
