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

void point_cursor_at(Workspace& workspace, const Query& query, glm::dvec3 point) {
  if (const auto seen = project(query.setup, Point<Space::world>::from(point)))
    place_cursor(workspace, query, glm::clamp(fraction_from_cursor(query.setup, seen->cursor), 0.0, 1.0));
}

void point_cursor_at_object(Workspace& workspace, const Query& query, std::size_t object) {
  if (workspace.view().pin) return;
  const Bounds& box = query.objects->placed(object).bounds;
  Bounds on_screen;  // as fractions of the view
  for (int corner = 0; corner < 8; ++corner) {
    if (const auto seen = project(query.setup, Point<Space::world>::from(box.corner(corner))))
      on_screen.include({glm::clamp(fraction_from_cursor(query.setup, seen->cursor), 0.0, 1.0), 0});
  }
  if (on_screen.empty()) return;

  // A ray through the very centre is a special case, which makes a poor example.
  constexpr glm::dvec2 preferred{0.57, 0.4};
  constexpr int grid_size = 16;
  double least_distance = HUGE_VAL;
  for (int cell = 0; cell < grid_size * grid_size; ++cell) {
    const glm::dvec2 place =
        (glm::dvec2(cell % grid_size, cell / grid_size) + 0.5) / static_cast<double>(grid_size);
    if (glm::distance(place, preferred) >= least_distance) continue;
    const glm::dvec2 fraction = glm::mix(glm::dvec2(on_screen.min), glm::dvec2(on_screen.max), place);
    const glm::dvec2 cursor = glm::round(cursor_from_fraction(query.setup, fraction));
    const std::vector<Hit> hits = pick_with({query.setup, cursor, {}, query.terrain, query.objects}).hits;
    if (hits.empty() || hits.front().object != object) continue;
    least_distance = glm::distance(place, preferred);
    place_cursor(workspace, query, fraction_from_cursor(query.setup, cursor));
  }
}

}  // namespace pickray
