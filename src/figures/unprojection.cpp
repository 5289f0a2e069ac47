// The two figures that invert a matrix. Each shows NDC beside the frustum, both from above, with the same
// points.
#include <fmt/format.h>

#include "explain/notation.hpp"
#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

// Where a distant far plane is drawn, as a multiple of the greatest depth that is to scale.
constexpr double drawn_far_plane = 1.2;

// A far plane that is well beyond the scene is drawn just behind the scene, after a break in the frustum's
// sides.
struct FrustumTopView {
  Frustum<double> camera;
  double shown;  // the greatest view depth that is drawn to scale
  Chart chart{};

  double drawn(double depth) const { return std::min(depth, drawn_far_plane * shown); }
  glm::vec2 at(double across_window, double depth) const {
    return chart(across_window * (camera.orthographic ? 1 : drawn(depth)), drawn(depth));
  }
  glm::vec2 operator()(glm::dvec3 seen) const {
    return at(camera.orthographic ? seen.x : seen.x / seen.z, seen.z);
  }
};

struct NdcTopView {
  Rect square;
  double near_z, far_z;

  glm::vec2 operator()(double x, double z) const {
    return square.at({(x + 1) / 2, (far_z - z) / (far_z - near_z)});
  }
};

void draw_square(Canvas& canvas, const NdcTopView& ndc) {
  const Color ink = theme().of(Space::ndc);
  canvas.area(corners_of(ndc.square), faded(ink, 0.12));
  canvas.outline(ndc.square, {ink, 1.5F});
  for (const bool is_far : {false, true}) {
    const double z = is_far ? ndc.far_z : ndc.near_z;
    const Typeset text =
        typeset_caption(is_far ? "far, " : "near, ", ink) +
        typeset_maths(fmt::format("z = {}", format_number(z, 0)), px(0.85F * maths_em)).in_color(ink);
    canvas.label(is_far ? "far" : "near", {text, {ndc(-1, z), ndc(1, z)}, {0, is_far ? -1 : 1}});
  }
}

void draw_frustum_top_view(Canvas& canvas, const FrustumTopView& top, double start, double end, Color ink) {
  const auto [l, r, b, t] = top.camera.window;
  canvas.area({top.at(l, start), top.at(l, end), top.at(r, end), top.at(r, start)}, faded(ink, 0.12));
  canvas.line({top.at(l, start), top.at(l, end), top.at(r, end), top.at(r, start), top.at(l, start)},
              {ink, 1.5F});
  if (top.camera.orthographic) return;
  canvas.dot(top.at(0, 0), pen_of(value_id::eye), 4);
  canvas.label(value_id::eye, {typeset_caption("eye", theme().text), top.at(0, 0), {-0.5F, 1}, Rank::spare});
}

void draw_one_point(Canvas& canvas, const FigureInput& input, const FrustumTopView& top) {
  const Frustum<double>& camera = top.camera;
  const glm::dvec3 q = input.notes()[value_id::q].xyz();
  const double depth = top.shown;
  draw_frustum_top_view(canvas, top, 0, depth, theme().of(Space::view));
  const glm::vec2 point = top.at(q.x, depth);
  Pen arrow = ray_pen(input);
  arrow.term = value_id::d_view;
  const Segment way =
      camera.orthographic ? Segment(point, point - glm::vec2(0, px(40))) : Segment(top.at(0, 0), point);
  canvas.ray(way.from, way.to, arrow);
  canvas.dot(point, pen_of(value_id::q));
  draw_wrong_answer(canvas, input, {value_id::q},
                    [&](const Notebook& values) { return top.at(values[value_id::q].xyz().x, depth); });
  canvas.label(value_id::q, {typeset_step_value(input, StepId::view, "q.x"), point, {0, -1}, Rank::vital});
  canvas.label(
      value_id::d_view,
      {typeset_maths(value_id::d_view), {glm::mix(way.from, way.to, 0.5F), way.to}, {q.x > 0 ? -1 : 1, 0}});
  canvas.label(camera.orthographic ? "near_plane" : "image_plane",
               {camera.orthographic ? typeset_caption("near plane", theme().of(Space::view))
                                    : typeset_image_plane_label(),
                top.at(camera.window.l, depth),
                {0.3F, -1},
                Rank::spare});
}

void draw_two_points(Canvas& canvas, const FigureInput& input, const FrustumTopView& top,
                     const NdcTopView& ndc) {
  const Frustum<double>& camera = top.camera;
  const Notebook& notes = input.notes();
  draw_frustum_top_view(canvas, top, camera.near_depth, camera.far_depth, theme().of(Space::world));
  if (camera.far_depth > drawn_far_plane * top.shown) {
    for (const double edge : {camera.window.l, camera.window.r}) {
      canvas.gap_in_line(top.at(edge, 1.1 * top.shown), top.at(edge, top.shown) - top.at(edge, 0),
                         theme().of(Space::world));
    }
  }
  const double x = notes[value_id::x_ndc].number();
  const Segment in_ndc{ndc(x, ndc.near_z), ndc(x, notes[value_id::z_2].number())};
  const Segment in_world{top(in_camera_axes(camera, notes[value_id::p_1].xyz())),
                         top(in_camera_axes(camera, notes[value_id::p_2].xyz()))};
  for (const Segment& ray : {in_ndc, in_world}) {
    canvas.ray(ray.from, ray.to, ray_pen(input));
    canvas.dot(ray.from, pen_of(value_id::p_1));
    canvas.dot(ray.to, pen_of(value_id::p_2));
  }
  canvas.label(value_id::p_1, {typeset_maths(value_id::p_1), in_world.from, {1, 0.3F}, Rank::vital});
  canvas.label(value_id::p_2, {typeset_maths(value_id::p_2), in_world.to, {0, -1}, Rank::vital});

  const auto& ray = input.trace.right_pick().ray();
  const glm::dvec3 probe = ray ? point_at_depth(camera, *ray, probe_depth(input)) : glm::dvec3(NAN);
  const glm::vec2 dragged = top(in_camera_axes(camera, probe));
  if (const auto twin = project(input.setup(), Point<Space::world>::from(probe))) {
    canvas.dot(ndc(twin->ndc.x, twin->ndc.z), pen_of(value_id::probe));
    canvas.line({ndc(twin->ndc.x, twin->ndc.z), dragged},
                {faded(pen_of(value_id::probe).color, 0.6), 1, 3, value_id::probe});
  }
  label_test_point(canvas, value_id::probe, dragged, {1, 0});
  canvas.handle({value_id::probe, dragged, pen_of(value_id::probe).color,
                 [top, lens = input.setup().lens](Actions& act, glm::vec2 to) {
                   drag_probe(act, lens, top.shown, top.chart.inverse(to).y);
                 }});
}

void draw_ndc_and_frustum(Canvas& canvas, const FigureInput& input, bool two_points) {
  const Frustum<double> camera = frustum_of(input.setup());
  const std::string_view matrix = two_points ? value_id::unprojection : value_id::inverse_projection;
  const Rect room = canvas.within(18, 34, 14, 32);
  const float side = std::min(0.27F * room.size().x, room.size().y);
  const glm::vec2 corner{room.min.x, room.centre().y - side / 2};
  const NdcTopView ndc{{corner, corner + side}, camera.near_z, camera.far_z};

  const double width = camera.window.r - camera.window.l;
  const double image_plane_depth =
      camera.orthographic ? 0.6 * width : 1;  // an orthographic one may be anywhere
  FrustumTopView top{camera, two_points ? input.shown_depth() : image_plane_depth};
  const double end = two_points ? top.drawn(camera.far_depth) : top.shown;
  const double spread = camera.orthographic ? 1 : end;
  top.chart = canvas.fit({{0, two_points ? std::min(0.0, camera.near_depth) : 0},
                          {camera.window.l * spread, end},
                          {camera.window.r * spread, end}},
                         {{ndc.square.max.x + 0.12F * room.size().x, room.min.y}, room.max});
  canvas.title = typeset_caption("NDC", theme().of(Space::ndc)) + typeset_caption("  →  ") +
                 (two_points ? typeset_caption("World", theme().of(Space::world))
                             : typeset_caption("View", theme().of(Space::view))) +
                 typeset_caption(", from above");

  draw_square(canvas, ndc);
  const glm::vec2 tail{ndc.square.max.x + px(12), room.centre().y + 0.2F * side};
  const Segment through{tail, tail + glm::vec2(0.15F * room.size().x, 0)};
  canvas.arrow(through.from, through.to, {theme().text, 2.5F, 0, matrix});
  canvas.label(matrix,
               {typeset_maths(id_to_show(matrix, camera.rules.row_vectors)), through, {0, -1}, Rank::vital});
  two_points ? draw_two_points(canvas, input, top, ndc) : draw_one_point(canvas, input, top);

  const double z = two_points || camera.orthographic ? ndc.near_z : ndc.far_z;
  const Query& query = input.query();
  const glm::dvec2 fraction = fraction_from_cursor(query.setup, query.cursor);
  const glm::vec2 start = ndc(2 * fraction.x - 1, z);
  canvas.handle({value_id::x_ndc, start, theme().of(two_points ? Space::world : Space::ndc),
                 [square = ndc.square, query, fraction](Actions& act, glm::vec2 to) {
                   act(place_cursor, query,
                       {std::clamp((to.x - square.min.x) / square.size().x, 0.0F, 1.0F), fraction.y});
                 }});
  if (!two_points)
    canvas.label(value_id::x_ndc, {typeset_step_value(input, StepId::ndc, value_id::x_ndc),
                                   start,
                                   {0, z == ndc.far_z ? 1 : -1},
                                   Rank::vital});
}

}  // namespace

void draw_inverse_projection(Canvas& canvas, const FigureInput& input) {
  draw_ndc_and_frustum(canvas, input, false);
}

void draw_unprojection(Canvas& canvas, const FigureInput& input) {
  draw_ndc_and_frustum(canvas, input, true);
}

}  // namespace pickray
