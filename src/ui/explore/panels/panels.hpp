// The panels beside the camera view, one file each. Each fills the current window.
#pragma once

#include "ui/frame.hpp"

namespace pickray {

void hits_panel(const Frame& frame);
void camera_panel(const Frame& frame);
void objects_panel(const Frame& frame);
void compare_panel(const Frame& frame);
void precision_panel(const Frame& frame);
void depth_panel(const Frame& frame);
void terrain_panel(const Frame& frame);
void mistakes_panel(const Frame& frame);
void code_panel(const Frame& frame);

// The top bar shows this too.
void infinite_far_box(const Frame& frame, const char* text);

}  // namespace pickray
