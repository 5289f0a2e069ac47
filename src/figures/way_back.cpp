// Back through a matrix: the NDC square beside the frustum, both from above, with the same points in each.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

// A far plane well beyond the scene is drawn just past it, behind a gap.
struct FrustumPlan {
  Frustum<double> camera;
  double shown;  // the last depth that is to scale
  Chart chart{};

  double drawn(double depth) const { return std::min(depth, 1.2 * shown); }
  glm::vec2 at(double across_window, double depth) const {
    return chart(across_window * (camera.orthographic ? 1 : drawn(depth)), drawn(depth));
  }
  glm::vec2 operator()(glm::dvec3 seen) const {
    return at(camera.orthographic ? seen.x : seen.x / seen.z, seen.z);
  }
};

struct NdcPlan {
  Rect square;
  double near_z, far_z;

  glm::vec2 operator()(double x, double z) const {
    return square.at({(x + 1) / 2, (far_z - z) / (far_z - near_z)});
  }
};

void draw_square(Canvas& canvas, const NdcPlan& ndc) {
  const Color ink = theme().of(Space::ndc);
  canvas.area(corners_of(ndc.square), faded(ink, 0.12));
  canvas.outline(ndc.square, {ink, 1.5F});
  for (const bool is_far : {false, true}) {
    const double z = is_far ? ndc.far_z : ndc.near_z;
    const Typeset text =
        set_note(is_far ? "far, " : "near, ", ink) +
        set_maths(fmt::format("z = {}", format_number(z, 0)), px(0.85F * maths_em)).in_color(ink);
    canvas.label(is_far ? "far" : "near", {text, {ndc(-1, z), ndc(1, z)}, {0, is_far ? -1 : 1}});
  }
}

void draw_frustum_plan(Canvas& canvas, const FrustumPlan& plan, double start, double end, Color ink) {
  const auto [l, r, b, t] = plan.camera.window;
  canvas.area({plan.at(l, start), plan.at(l, end), plan.at(r, end), plan.at(r, start)}, faded(ink, 0.12));
  canvas.line({plan.at(l, start), plan.at(l, end), plan.at(r, end), plan.at(r, start), plan.at(l, start)},
              {ink, 1.5F});
  if (plan.camera.orthographic) return;
  canvas.dot(plan.at(0, 0), pen_of("eye"), 4);
  canvas.label("eye", {set_note("eye", theme().text), plan.at(0, 0), {-0.5F, 1}, Rank::spare});
}

void draw_one_point(Canvas& canvas, const Subject& subject, const FrustumPlan& plan) {
  const Frustum<double>& camera = plan.camera;
  const glm::dvec3 q = subject.notes()["q"].xyz();
  const double depth = plan.shown;
  draw_frustum_plan(canvas, plan, 0, depth, theme().of(Space::view));
  const glm::vec2 point = plan.at(q.x, depth);
  Pen arrow = ray_pen(subject);
  arrow.term = "d_view";
  const Segment way =
      camera.orthographic ? Segment(point, point - glm::vec2(0, px(40))) : Segment(plan.at(0, 0), point);
  canvas.ray(way.from, way.to, arrow);
  canvas.dot(point, pen_of("q"));
  draw_guess(canvas, subject, {"q"},
             [&](const Notebook& values) { return plan.at(values["q"].xyz().x, depth); });
  canvas.label("q", {set_noted(subject, StepId::view, "q.x"), point, {0, -1}, Rank::vital});
  canvas.label("d_view",
               {set_maths("d_view"), {glm::mix(way.from, way.to, 0.5F), way.to}, {q.x > 0 ? -1 : 1, 0}});
  canvas.label(camera.orthographic ? "near_plane" : "image_plane",
               {set_note(camera.orthographic ? "near plane" : "at distance 1", theme().of(Space::view)),
                plan.at(camera.window.l, depth),
                {0.3F, -1},
                Rank::spare});
}

void draw_two_points(Canvas& canvas, const Subject& subject, const FrustumPlan& plan, const NdcPlan& ndc) {
  const Frustum<double>& camera = plan.camera;
  const Notebook& notes = subject.notes();
  draw_frustum_plan(canvas, plan, camera.near_depth, camera.far_depth, theme().of(Space::world));
  if (camera.far_depth > 1.2 * plan.shown) {
    for (const double edge : {camera.window.l, camera.window.r}) {
      canvas.gap_in_line(plan.at(edge, 1.1 * plan.shown), plan.at(edge, plan.shown) - plan.at(edge, 0),
                         theme().of(Space::world));
    }
  }
  const double x = notes["x_ndc"].number();
  const Segment in_ndc{ndc(x, ndc.near_z), ndc(x, notes["z_2"].number())};
  const Segment in_world{plan(seen_from(camera, notes["p_1"].xyz())),
                         plan(seen_from(camera, notes["p_2"].xyz()))};
  for (const Segment& ray : {in_ndc, in_world}) {
    canvas.ray(ray.from, ray.to, ray_pen(subject));
    canvas.dot(ray.from, pen_of("p_1"));
    canvas.dot(ray.to, pen_of("p_2"));
  }
  canvas.label("p_1", {set_maths("p_1"), in_world.from, {1, 0.3F}, Rank::vital});
  canvas.label("p_2", {set_maths("p_2"), in_world.to, {0, -1}, Rank::vital});

  const auto& ray = subject.trace.right_pick().ray();
  const glm::dvec3 probe = ray ? point_at_depth(camera, *ray, probe_depth(subject)) : glm::dvec3(NAN);
  const glm::vec2 dragged = plan(seen_from(camera, probe));
  if (const auto twin = project(subject.setup(), Point<Space::world>::from(probe))) {
    canvas.dot(ndc(twin->ndc.x, twin->ndc.z), pen_of("probe"));
    canvas.line({ndc(twin->ndc.x, twin->ndc.z), dragged}, {faded(pen_of("probe").color, 0.6), 1, 3, "probe"});
  }
  canvas.label("probe", {lit_as(set_note("test point", pen_of("probe").color), "probe"), dragged, {1, 0}});
  canvas.handle({"probe", dragged, pen_of("probe").color,
                 [plan, lens = subject.setup().lens](Actions& act, glm::vec2 to) {
                   drag_probe(act, lens, plan.shown, plan.chart.inverse(to).y);
                 }});
}

void draw_way_back(Canvas& canvas, const Subject& subject, bool two_points) {
  const Frustum<double> camera = frustum_of(subject.setup());
  const std::string_view matrix = two_points ? "M" : "P⁻¹";
  const Rect room = canvas.within(18, 34, 14, 32);
  const float side = std::min(0.27F * room.size().x, room.size().y);
  const glm::vec2 corner{room.min.x, room.centre().y - side / 2};
  const NdcPlan ndc{{corner, corner + side}, camera.near_z, camera.far_z};

  const double width = camera.window.r - camera.window.l;
  FrustumPlan plan{camera, two_points ? subject.shown_depth() : camera.orthographic ? 0.6 * width : 1};
  const double end = two_points ? plan.drawn(camera.far_depth) : plan.shown;
  const double spread = camera.orthographic ? 1 : end;
  plan.chart = canvas.fit({{0, two_points ? std::min(0.0, camera.near_depth) : 0},
                           {camera.window.l * spread, end},
                           {camera.window.r * spread, end}},
                          {{ndc.square.max.x + 0.12F * room.size().x, room.min.y}, room.max});
  canvas.title =
      set_note("NDC", theme().of(Space::ndc)) + set_note("  →  ") +
      (two_points ? set_note("World", theme().of(Space::world)) : set_note("View", theme().of(Space::view))) +
      set_note(", from above");

  draw_square(canvas, ndc);
  const glm::vec2 tail{ndc.square.max.x + px(12), room.centre().y + 0.2F * side};
  const Segment through{tail, tail + glm::vec2(0.15F * room.size().x, 0)};
  canvas.arrow(through.from, through.to, {theme().text, 2.5F, 0, matrix});
  canvas.label(matrix, {set_maths(matrix), through, {0, -1}, Rank::vital});
  two_points ? draw_two_points(canvas, subject, plan, ndc) : draw_one_point(canvas, subject, plan);

  const double z = two_points || camera.orthographic ? ndc.near_z : ndc.far_z;
  const Query& query = subject.query();
  const glm::dvec2 fraction = fraction_from_cursor(query.setup, query.cursor);
  const glm::vec2 start = ndc(2 * fraction.x - 1, z);
  canvas.handle({"x_ndc", start, theme().of(two_points ? Space::world : Space::ndc),
                 [square = ndc.square, query, fraction](Actions& act, glm::vec2 to) {
                   act(place_cursor, query,
                       {std::clamp((to.x - square.min.x) / square.size().x, 0.0F, 1.0F), fraction.y});
                 }});
  if (!two_points)
    canvas.label(
        "x_ndc",
        {set_noted(subject, StepId::ndc, "x_ndc"), start, {0, z == ndc.far_z ? 1 : -1}, Rank::vital});
}

}  // namespace

void draw_inverse_projection(Canvas& canvas, const Subject& subject) {
  draw_way_back(canvas, subject, false);
}

void draw_unprojection(Canvas& canvas, const Subject& subject) {
  draw_way_back(canvas, subject, true);
}

}  // namespace pickray
