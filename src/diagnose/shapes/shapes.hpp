// One test for each shape that a fault can have. Each gives its words, if the rays have that shape.
#pragma once

#include <span>

#include "diagnose/evidence.hpp"
#include "diagnose/finding.hpp"

namespace pickray {

// A wrong ray beside the right one. The doubts are what rounding, and the allowance in pixels, may account
// for.
struct RayPair {
  const Evidence* click;
  Line theirs, right;
  double turn;
  Forecast forecast;  // of the right ray
  double stray;       // of their origin
};

// All have one camera. There is at least one.
using RayPairs = std::span<const RayPair>;
using MaybeShape = std::optional<FaultShape>;

MaybeShape as_reversed(RayPairs rays);
MaybeShape as_other_lens(RayPairs rays);
MaybeShape as_scale_offset(RayPairs rays);
MaybeShape as_warped(RayPairs rays);
MaybeShape as_other_space(RayPairs rays);
MaybeShape as_wrong_eye(RayPairs rays);
MaybeShape as_misproduct(RayPairs rays);
MaybeShape as_stretched_space(RayPairs rays);

// For rays that are right. It also names the mistakes that put the points where they are.
MaybeShape as_wrong_depth(std::span<const Evidence> clicks, std::vector<MistakeSet>& explanations);

// What several of them need.
bool are_parallel(RayPairs rays);
bool passes_through(const RayPair& ray, glm::dvec3 point, double slack = 0);
std::optional<glm::dvec3> common_point(RayPairs rays);
// The right step from the cursor to NDC, in this camera's own numbers.
std::string ndc_formula(const TheirCamera& camera);

}  // namespace pickray
