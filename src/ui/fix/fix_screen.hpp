// The parts of the Fix my ray screen, and the pane for the user's own method.
#pragma once

#include "ui/frame.hpp"

namespace pickray {

// The column into which a report is pasted.
void report_column(const Frame& frame);
// The two figures, and the diagnosis in words.
void diagnosis_view(const Frame& frame);

// Shown instead of the steps, while the user's own program is the method.
void own_method_pane(const Frame& frame, const OwnMethod& method);

}  // namespace pickray
