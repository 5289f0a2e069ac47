// Recognises wrong points whose depth can be explained by the near and far planes.
#pragma once

#include "diagnose/fault/kinds/kinds.hpp"

namespace pickray {

// The view depths of a program's point and of the surface that was clicked.
struct DepthPair {
  const Click* click;
  double reported, correct;
  double tolerance;

  double error() const { return reported - correct; }
  bool is_wrong() const { return !(std::abs(error()) <= tolerance); }
};

// Finds points that lie on the near plane or on the far plane.
std::optional<FaultDescription> points_on_clipping_plane(Clicks clicks);
// Finds errors that the near and far distances explain.
std::optional<FaultDescription> fault_explained_by_clipping_planes(const std::vector<DepthPair>& pairs);

}  // namespace pickray
