// The Depth panel: a plot of depth-buffer value against view depth, and controls for the decal and the probe.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/observer/parts.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void readback_costs(const Frame& frame) {
  const auto& [one_pixel, whole_buffer, size] = frame.memory.readback_costs.get(
      frame.setup().screen.viewport,
      [&] { return frame.probe.measure(frame.query(), frame.scene.view.emulate_clip_control); });
  paragraph(fmt::format("Reading one pixel takes {} μs. Reading all {}×{} takes {} μs.",
                        format_magnitude(one_pixel), size.x, size.y, format_magnitude(whole_buffer)),
            theme().dim);
}

void depth_controls(const Frame& frame) {
  const ViewState& view = frame.scene.view;
  field_label("Show", 88);
  if (const auto chosen = choose_from("##picture", pictures, view.picture)) frame.act(show_picture, *chosen);
  const auto switched_row = [&](const char* text, Extra extra, bool on, const char* explanation) {
    if (check_box(text, on)) frame.act(show_extra, extra, !on);
    hint(explanation);
    ImGui::SameLine(px(88));
    ImGui::SetNextItemWidth(-1);
  };
  switched_row("Decal", Extra::decal, view.decal,
               "A full-screen pass reconstructs each pixel's world position from the depth buffer, and draws "
               "a decal around the hit point.");
  if (double radius = view.decal_radius; slide_number("##radius", radius, {0.1, 10}, "radius %.2f", true))
    frame.act(set_decal_radius, radius);
  switched_row("Point", Extra::probe, view.probe,
               "A point that you can slide along the ray. It always projects to the same pixel, so only its "
               "depth tells you where it is.");
  if (double along = view.probe_fraction; slide_number("##probe", along, {0, 1}, "%.2f along the ray")) {
    frame.act(slide_probe, along);
    frame.act(show_extra, Extra::probe, true);
  }

  const auto point = probe_point(frame);
  if (const auto projected = point ? project(frame.setup(), *point) : std::nullopt) {
    number_label("world  " + format_vector(point->vec(), 2, true), theme().of(Space::world));
    number_label(fmt::format("window {}, depth {}", format_vector(projected->cursor, 1),
                             format_number(projected->stored_depth)),
                 theme().of(Space::ndc));
  }
  readback_costs(frame);
}

void depth_plot(const Frame& frame) {
  const Lens& lens = frame.setup().lens;
  const double end = frame.shown_depth();
  const Plot plot(take_space(170), {std::min(0.0, lens.near_depth), end}, {0, 1}, "view depth",
                  "depth-buffer value");
  const auto on_curve = [&](double depth) { return plot.at({depth, stored_from_view_depth(lens, depth)}); };
  // The cube puts the samples closer together at the near plane, where the curve bends most.
  constexpr int segments = 80;
  const auto depth_at = [&](int i) {
    return glm::mix(lens.near_depth, end, std::pow(1.0 * i / segments, 3));
  };
  for (int i = 0; i < segments; ++i)
    draw_line(on_curve(depth_at(i)), on_curve(depth_at(i + 1)), theme().accent, pen(2));

  if (const auto point = probe_point(frame))
    draw_dot(on_curve(view_depth(frame.setup(), *point)), pen(5), theme().of(Space::ndc));
  const Pick& pick = frame.trace.right_pick();
  if (pick.hits.empty() || !pick.round_trip) return;
  const glm::dvec2 hit{view_depth(frame.setup(), pick.round_trip->point),
                       pick.round_trip->projected.stored_depth};
  draw_dot(plot.at(hit), pen(6), theme().ray);
  const glm::vec2 corner{1, lens.reversed_z ? 0 : 1};
  draw_caption(plot.area().inset(px(3)).at(glm::dvec2(corner)),
               fmt::format("hit: view depth {} gives {}", format_number(hit.x, 2), format_number(hit.y, 4)),
               theme().ray, fonts().text, plot.area().size().x, corner);
}

}  // namespace

void depth_panel(const Frame& frame) {
  columns({{1, [&] { depth_controls(frame); }}, {1.1F, [&] { depth_plot(frame); }}});
}

}  // namespace pickray
