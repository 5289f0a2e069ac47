#include "workspace/actions/pin.hpp"

namespace pickray {

void toggle_pin(Workspace& workspace, const Query& query) {
  if (!workspace.view().pin) return pin_cursor_at(workspace, query, query.cursor);
  workspace.view().cursor_fraction = glm::clamp(fraction_from_cursor(query.setup, query.cursor), 0.0, 1.0);
  workspace.view().pin.reset();
}

void pin_cursor_at(Workspace& workspace, const Query& query, glm::dvec2 cursor) {
  const Scene& scene = workspace.scene();
  std::optional<Pin>& pin = workspace.view().pin;
  if (!pin)
    pin = {cursor, scene.pose, scene.shows_fixed_window() ? std::nullopt : std::optional(query.setup.screen)};
  pin->cursor = cursor;
}

void nudge_cursor(Workspace& workspace, const Query& query, glm::dvec2 by) {
  const std::optional<Pin>& pin = workspace.view().pin;
  pin_cursor_at(workspace, query, (pin ? pin->cursor : query.cursor) + by);
}

void place_cursor(Workspace& workspace, const Query& query, glm::dvec2 fraction) {
  ViewState& view = workspace.view();
  if (!std::isfinite(fraction.x + fraction.y)) return;
  view.cursor_fraction = fraction;
  if (view.pin) view.pin->cursor = cursor_from_fraction(query.setup, fraction);
}

}  // namespace pickray
