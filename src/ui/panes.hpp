// The fixed parts of the window, one file each.
#pragma once

#include "ui/file_flow.hpp"
#include "ui/frame.hpp"

namespace pickray {

void top_bar(const Frame& frame, FileFlow& files);
void menus(const Frame& frame, FileFlow& files);
void steps_panel(const Frame& frame);
void lesson_card(const Frame& frame);
void status_bar(const Frame& frame);
void help_dialog(Workspace& workspace);

// The row of tabs, and the panel that is chosen.
void bottom_panel(const Frame& frame, FileFlow& files);

// The first step that a lesson's open question would give away.
std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps);

}  // namespace pickray
