// The panels along the bottom, one file each. Each fills the current window.
#pragma once

#include "ui/file_flow.hpp"
#include "ui/frame.hpp"

namespace pickray {

void hits_panel(const Frame& frame);
void camera_panel(const Frame& frame);
void objects_panel(const Frame& frame, FileFlow& files);
void diagrams_panel(const Frame& frame);
void compare_panel(const Frame& frame);
void depth_panel(const Frame& frame);
void terrain_panel(const Frame& frame, FileFlow& files);
void mistakes_panel(const Frame& frame);
void diagnose_panel(const Frame& frame);
void code_panel(const Frame& frame);

// Parts that the bars show too.
void infinite_far_box(Lens& lens, const char* text);
std::string error_summary(const Trace& trace);

}  // namespace pickray
