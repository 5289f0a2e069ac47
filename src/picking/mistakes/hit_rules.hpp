// The decisions that a program makes when it tests a ray against its objects.
#pragma once

#include "picking/mistakes.hpp"

namespace pickray::mistakes {

// The defaults are those of a correct program.
struct HitRules {
  bool sorts_by_distance = true;
  bool accepts_negative_distance = false;
  bool takes_exit = false;  // of a sphere or a box
  bool culls_back_faces = false;
  bool stops_at_max_distance = false;
  bool tests_shape = true;  // if not, the hit on the bounding box is taken
  double bounds_scale = 1;  // the size of the bounding box that is tested, compared with the true one

  bool has_stale_bounds() const { return bounds_scale < 1; }
  // Whether a bounding volume, and not only the shape, decides what is hit.
  bool depends_on_bounds() const { return !tests_shape || has_stale_bounds(); }
  bool operator==(const HitRules&) const = default;
};

HitRules hit_rules_for(MistakeSet chosen);

}  // namespace pickray::mistakes
