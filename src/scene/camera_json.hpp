// Reads and writes the "window" and "camera" blocks of a scene file.
#pragma once

#include "files/json.hpp"
#include "picking/camera.hpp"

namespace pickray {

inline constexpr int largest_screen = 32768;

// Each of these overwrites only the fields that the JSON has, and fails if the result is not valid.
void read_screen(Fields& fields, Screen& screen);
void read_pose(Fields& fields, Pose& pose);
void read_lens(Fields& fields, Lens& lens);

Json json_of(const Screen& screen);
Json json_of(const Pose& pose);
Json json_of(const Pose& pose, const Lens& lens);

}  // namespace pickray
