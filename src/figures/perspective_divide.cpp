// The division by w, as a slide along the line through the origin until w is 1.
#include <array>

#include "figures/common.hpp"

namespace pickray {
namespace {

constexpr double highest_w = 2.6;

// One of the two points that the method unprojects, before and after the divide.
struct RayEnd {
  std::string_view homogeneous, w, point;  // ids of values
  std::string_view w_label;
  std::string_view caption;
};
constexpr std::array<RayEnd, 2> ray_ends{
    {{"h_1", "h_1.w", "p_1", "w_1", " near"}, {"h_2", "h_2.w", "p_2", "w_2", " far"}}};

// A point too high for the page is drawn on the same line, lower down.
glm::dvec2 flat_of(glm::dvec4 h, int axis) {
  return glm::dvec2(h[axis], h.w) * std::min(1.0, highest_w / std::abs(h.w));
}

void draw_slide(Canvas& canvas, const Chart& chart, glm::dvec2 from, std::string_view term) {
  const glm::dvec2 to = from / from.y;
  canvas.line({chart(0, 0), chart(from.y > 1 ? from : to)}, {faded(theme().dim, 0.7), 1, 3});
  canvas.ray(chart(from),
             chart(glm::mix(from, to, 1 - px(8) / std::max(glm::distance(chart(from), chart(to)), px(8)))),
             pen_of(term, 2.5F));
  canvas.dot(chart(from), pen_of(term));
}

}  // namespace

void draw_perspective_divide(Canvas& canvas, const FigureInput& input) {
  const Frustum<double> camera = frustum_of(input.setup());
  const Notebook& notes = input.notes();
  // The page has room for w and one of x, y and z: the one that changes most along the line of sight.
  const glm::dvec3 ahead = glm::abs(camera.forward.vec());
  const int axis = ahead.z >= ahead.x && ahead.z >= ahead.y ? 2 : ahead.x >= ahead.y ? 0 : 1;
  const glm::dvec2 first = flat_of(notes["h_1"].xyzw(), axis);
  const glm::dvec2 second = flat_of(notes["h_2"].xyzw(), axis);
  const Chart chart = canvas.fit({{0, 0}, {0, 1.25}, first, second, first / first.y, second / second.y},
                                 canvas.within(44, 30, 60, 34), false);
  canvas.title = typeset_caption("Dividing by w slides a point to w = 1", theme().of(Space::clip));

  const Rect room = canvas.within(8, 6, 8, 0);
  const glm::vec2 origin = chart(0, 0);
  const float level = chart(0, 1).y;
  canvas.arrow({room.min.x, origin.y}, {room.max.x, origin.y}, {theme().dim, 1.5F});
  canvas.arrow(origin, {origin.x, room.min.y}, {theme().dim, 1.5F});
  canvas.line({{room.min.x, level}, {room.max.x, level}}, {theme().of(Space::world), 1.5F});
  canvas.label(
      axis_name(axis),
      {typeset_maths(axis_name(axis)), glm::vec2(room.max.x - px(6), origin.y), {0, 1}, Rank::spare});
  canvas.label("fourth",
               {typeset_maths("fourth"), glm::vec2(origin.x, room.min.y + px(10)), {-1, 0}, Rank::spare});
  canvas.label("w_is_1", {typeset_maths("fourth = 1").in_color(theme().of(Space::world)),
                          glm::vec2(room.max.x - px(26), level),
                          {0, 1}});

  const Segment joined{chart(notes["p_1"].xyz()[axis], 1), chart(notes["p_2"].xyz()[axis], 1)};
  canvas.line({joined.from, joined.to}, ray_pen(input));
  canvas.obstacles.rays.push_back(joined);
  for (const RayEnd& end : ray_ends) {
    const glm::dvec2 flat = flat_of(notes[end.homogeneous].xyzw(), axis);
    const glm::vec2 point = chart(notes[end.point].xyz()[axis], 1);
    draw_slide(canvas, chart, flat, end.homogeneous);
    canvas.dot(point, pen_of(end.point));
    canvas.label(end.point, {typeset_maths(end.point) + typeset_caption(end.caption, pen_of(end.point).color),
                             point,
                             {0, flat.y > 1 ? 1 : -1},
                             Rank::vital});
    const float side = flat.y > 1 ? -1 : 1;
    canvas.label(end.homogeneous, {typeset_maths(end.homogeneous), chart(flat), {1, -0.6F}, Rank::vital});
    canvas.label(
        end.w_label,
        {typeset_step_value(input, StepId::world, end.w), chart(flat), {-1, 0.4F * side}, Rank::vital});
  }

  draw_wrong_answer(canvas, input, {"p_1"},
                    [&](const Notebook& values) { return chart(values["p_1"].xyz()[axis], 1); });

  const auto& ray = input.trace.right_pick().ray();
  if (!ray) return;
  const double depth = probe_depth(input);
  const double along = point_at_depth(camera, *ray, depth)[axis];
  const double per_depth = point_at_depth(camera, *ray, depth + 1)[axis] - along;
  const double w = camera.orthographic ? 1 : 1 / depth;
  const glm::dvec2 before = flat_of({glm::dvec3(along * w), w}, axis);
  canvas.line({chart(before), chart(along, 1)}, pen_of("probe", 1.5F, 3));
  canvas.dot(chart(before), pen_of("probe"), 3.5F);
  canvas.label("probe", {with_term(typeset_caption("test point", pen_of("probe").color), "probe"),
                         chart(along, 1),
                         {-0.5F, -1}});
  canvas.handle({"probe", chart(along, 1), pen_of("probe").color,
                 [=, lens = input.setup().lens, shown = input.shown_depth()](Actions& act, glm::vec2 to) {
                   drag_probe(act, lens, shown, depth + (chart.inverse(to).x - along) / per_depth);
                 }});
}

}  // namespace pickray
