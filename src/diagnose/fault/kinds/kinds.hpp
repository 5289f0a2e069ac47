// Recognises the kind of fault from the pattern of the errors in the rays, or in the points.
#pragma once

#include "diagnose/fault/fault.hpp"
#include "diagnose/fault/tolerance.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

// Any two clicks fit some scale and offset, so it takes a third to confirm them.
inline constexpr std::size_t clicks_for_scale_offset = 3;
// Any four clicks fit some linear map, so it takes two more to confirm it. No kind of fault needs more.
inline constexpr std::size_t clicks_for_any_kind = 6;

// The clicks must all have one camera. `is_explained` says that known mistakes reproduce them.
FaultDescription kind_of_wrong_rays(Clicks clicks, bool is_explained);

struct HitPointFault {
  FaultDescription description;
  std::vector<MistakeSet> explanations{};
  bool has_known_cause = false;  // a mistake explains it, or the near or far distance does
};

// Finds points that have lost one coordinate, as when they are stored in a 2D vector.
std::optional<FaultDescription> dropped_coordinate(Clicks clicks);

// For clicks whose rays are correct. There is no result if their points are correct too.
std::optional<HitPointFault> fault_in_points(Clicks clicks);

}  // namespace pickray
