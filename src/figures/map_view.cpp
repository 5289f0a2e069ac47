#include "figures/map_view.hpp"

#include "explain/numbers.hpp"

namespace pickray {

glm::dvec3 MapView::step(glm::dvec3 from, glm::vec2 to) const {
  const glm::dvec2 moved = chart.inverse(to) - flat(from);
  glm::dvec3 by{0};
  by[across] = moved.x;
  by[upward] = upward_sign * moved.y;
  return by;
}

MapView map_view_for(Canvas& canvas, const Frustum<double>& camera) {
  constexpr double steepest_from_above = 0.85;  // sin 58°; beyond it, forward is too short seen from above
  const bool steep = std::abs(camera.forward.y) > steepest_from_above;
  canvas.title = typeset_caption(steep ? "World space, from the side" : "World space, from above",
                                 theme().of(Space::world));
  const int forward_z = camera.rules.forward_z;
  if (steep) return {.across = 0, .upward = 1, .upward_sign = 1, .forward_z = forward_z};
  return {.across = 0, .upward = 2, .upward_sign = static_cast<double>(forward_z), .forward_z = forward_z};
}

void draw_grid(Canvas& canvas, const MapView& map, float least_spacing) {
  const Rect room = canvas.within(62, 0, 0, 24);
  const glm::dvec2 low = map.chart.inverse({room.min.x, room.max.y});
  const glm::dvec2 high = map.chart.inverse({room.max.x, room.min.y});
  const double step = round_step(px(least_spacing) / map.chart.scale.x);
  constexpr std::array<std::string_view, 3> tick_ids{"x_ticks", "y_ticks", "z_ticks"};
  for (int axis = 0; axis < 2; ++axis) {
    const int world_axis = axis == 0 ? map.across : map.upward;
    const double first = std::ceil(low[axis] / step);
    for (int i = 0; i < 40 && (first + i) * step < high[axis]; ++i) {
      glm::dvec2 from = low;
      glm::dvec2 to = high;
      from[axis] = to[axis] = (first + i) * step;
      canvas.line({map.chart(from), map.chart(to)}, {faded(theme().of(Space::world), 0.22), 1});
      const std::string number = tick_text(from[axis] * (axis == 0 ? 1 : map.upward_sign), step);
      const Typeset name = typeset_text(axis_name(world_axis), {}, Face::italic, px(script_share * maths_em));
      const Typeset text = name + typeset_text(" = " + number, {}, Face::roman, px(script_share * maths_em));
      canvas.label(tick_ids.at(static_cast<std::size_t>(world_axis)),
                   {text.in_color(faded(theme().of(Space::world), 0.8)), map.chart(from),
                    axis == 0 ? glm::vec2(0, 1) : glm::vec2(-1, 0), Rank::spare, true});
    }
  }
}

}  // namespace pickray
