// The "view" block of a scene file.
#pragma once

#include "files/json.hpp"
#include "scene/view_state.hpp"

namespace pickray {

// A pin that names no camera takes `camera`.
void read_view(Fields& fields, ViewState& view, const Pose& camera);

Json json_of(const ViewState& view);

}  // namespace pickray
