// The window and the camera, in the scene file's form.
#pragma once

#include "files/json.hpp"
#include "picking/camera.hpp"

namespace pickray {

inline constexpr int largest_screen = 32768;

// Each reads over what is there already, and refuses an impossible result.
void read_screen(Fields& fields, Screen& screen);
void read_pose(Fields& fields, Pose& pose);
void read_lens(Fields& fields, Lens& lens);

Json json_of(const Screen& screen);
Json json_of(const Pose& pose);
Json json_of(const Pose& pose, const Lens& lens);

}  // namespace pickray
