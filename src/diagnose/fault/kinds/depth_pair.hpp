// The view depths of a program's point and of the surface that was clicked.
#pragma once

#include "diagnose/fault/kinds/kinds.hpp"

namespace pickray {

struct DepthPair {
  const Click* click;
  double reported, correct;
  double tolerance;

  double error() const { return reported - correct; }
  bool is_wrong() const { return !(std::abs(error()) <= tolerance); }
};

// These two recognise a depth or an error that equals a number of the user's own projection.
std::optional<FaultDescription> points_on_clipping_plane(Clicks clicks);
std::optional<FaultDescription> error_from_clipping_planes(const std::vector<DepthPair>& pairs);

}  // namespace pickray
