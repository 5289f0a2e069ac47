#pragma once

#include "ui/frame.hpp"

namespace pickray {

// The column that takes a report, and the pictures and words for what it shows.
void report_column(const Frame& frame);
void finding_view(const Frame& frame);

// In place of the steps, while the user's own program is the method.
void own_method_pane(const Frame& frame, const OwnMethod& method);

}  // namespace pickray
