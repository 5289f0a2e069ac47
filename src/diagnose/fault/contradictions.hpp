// Finds where a report contradicts itself. The window size or the matrices in it are then not the ones that
// the program draws with, and rays that agree with them prove nothing.
#pragma once

#include "diagnose/fault/fault.hpp"
#include "diagnose/fault/hits/reported_pick.hpp"

namespace pickray {

// These two checks do not depend on whether the rays are correct. `cameras` has one camera for each of the
// report's setups.
std::optional<FaultDescription> look_at_camera_contradiction(const Report& report,
                                                             std::span<const ReportedCamera> cameras);
std::optional<FaultDescription> meant_object_contradiction(std::span<const ReportedPick> picks);

// Checks that the projection has the viewport's aspect ratio, that known surfaces are under their cursors,
// and that the cursors are in the window. If the rays are wrong, the same fault may also make these checks
// fail.
std::vector<FaultDescription> viewport_contradictions(Clicks clicks, std::span<const ReportedPick> picks);

}  // namespace pickray
