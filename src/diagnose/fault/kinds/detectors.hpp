// The detectors that recognise the kinds of fault in the rays, and the geometry that several detectors share.
// kinds.cpp tries the detectors in order. If a known mistake fits too, set_description_from_mistakes()
// prefers that mistake's description.
#pragma once

#include "diagnose/fault/kinds/kinds.hpp"

namespace pickray {

// A reported ray, and the correct ray for the same click.
struct RayPair {
  const Click* click;
  Line reported, correct;
  Tolerance tolerance;   // its angle is the sum for both rays; its distance is for the reported origin
  ExpectedRay expected;  // the correct ray with its own tolerances

  // How far to the side the correct ray may start.
  double eye_tolerance() const { return expected.distance_tolerance_at(correct.origin); }
};

// There is at least one pair, and they all have the same camera.
using RayPairs = std::span<const RayPair>;

inline const ReportedCamera& camera_of(RayPairs rays) {
  return *rays.front().click->camera;
}

// Each returns a description of the fault if the rays have that kind of fault. Otherwise it returns nothing.
std::optional<FaultDescription> detect_reversed(RayPairs rays);
std::optional<FaultDescription> detect_wrong_projection(RayPairs rays);
std::optional<FaultDescription> detect_scale_offset(RayPairs rays);
std::optional<FaultDescription> detect_warped(RayPairs rays);
std::optional<FaultDescription> detect_other_space(RayPairs rays);
std::optional<FaultDescription> detect_linear_map(RayPairs rays);
std::optional<FaultDescription> detect_wrong_eye(RayPairs rays);
std::optional<FaultDescription> detect_wrong_product(RayPairs rays);

// These are about the reported rays.
bool are_parallel(RayPairs rays);
bool passes_through(const RayPair& ray, glm::dvec3 point, double extra_tolerance = 0);
bool all_pass_through(RayPairs rays, glm::dvec3 point);
std::optional<glm::dvec3> common_point(RayPairs rays);

}  // namespace pickray
