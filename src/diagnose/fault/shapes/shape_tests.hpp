// One test for each shape that wrong rays can have, and the geometry that several of the tests share.
#pragma once

#include "diagnose/fault/shapes/shapes.hpp"

namespace pickray {

// A reported ray, and the correct ray for the same click.
struct RayPair {
  const Click* click;
  Line reported, correct;
  Tolerance tolerance;   // the angle covers both rays; the distance is that of the reported origin
  ExpectedRay expected;  // the correct ray with its own tolerances

  // How far to the side the correct ray may start.
  double eye_tolerance() const { return expected.distance_tolerance_at(correct.origin); }
};

// There is at least one pair, and they all have the same camera.
using RayPairs = std::span<const RayPair>;

inline const ReportedCamera& camera_of(RayPairs rays) {
  return *rays.front().click->camera;
}

// Each test describes the fault if the rays have its shape.
std::optional<FaultDescription> test_reversed(RayPairs rays);
std::optional<FaultDescription> test_wrong_projection(RayPairs rays);
std::optional<FaultDescription> test_scale_offset(RayPairs rays);
std::optional<FaultDescription> test_warped(RayPairs rays);
std::optional<FaultDescription> test_other_space(RayPairs rays);
std::optional<FaultDescription> test_stretched_space(RayPairs rays);
std::optional<FaultDescription> test_wrong_eye(RayPairs rays);
std::optional<FaultDescription> test_wrong_product(RayPairs rays);

// These are about the reported rays.
bool are_parallel(RayPairs rays);
bool passes_through(const RayPair& ray, glm::dvec3 point, double extra_tolerance = 0);
std::optional<glm::dvec3> common_point(RayPairs rays);

}  // namespace pickray
