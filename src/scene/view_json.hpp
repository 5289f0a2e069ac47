// Reads and writes the "view" block of a scene file.
#pragma once

#include "files/json.hpp"
#include "scene/view_state.hpp"

namespace pickray {

// `camera` is used for a pin that has no camera of its own.
void read_view(Fields& fields, ViewState& view, const Pose& camera);

Json json_of(const ViewState& view);

}  // namespace pickray
