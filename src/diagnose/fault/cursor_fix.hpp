// Tells the user how to convert the cursor correctly, with the numbers of their own window.
#pragma once

#include "diagnose/report/reported_camera.hpp"

namespace pickray {

// A sentence with the formula that gives NDC. For a 2D program whose camera is not rotated, the formula gives
// world coordinates instead.
std::string cursor_conversion_fix(const ReportedCamera& camera);

}  // namespace pickray
