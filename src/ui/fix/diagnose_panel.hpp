#pragma once

#include "ui/frame.hpp"

namespace pickray {

// Fills the current window.
void diagnose_panel(const Frame& frame);

}  // namespace pickray
