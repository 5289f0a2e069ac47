// From view space to world space: the camera's forward, right and up vectors, added tip to tail.
#include "figures/common.hpp"

namespace pickray {
namespace {

// An oblique projection. Its columns are where one unit right, up and forward go in the figure. It shows the
// camera from its right and slightly behind.
constexpr glm::dmat3x2 oblique_projection{{0.8, -0.2}, {0, 1}, {0.8, 0.1}};

struct ObliqueView {
  Chart chart;
  glm::dvec2 eye;  // the eye's position, so that the whole figure moves when the eye is dragged

  glm::vec2 operator()(glm::dvec3 seen) const { return chart(eye + oblique_projection * seen); }
};

void draw_plane(Canvas& canvas, const ObliqueView& view, const Frustum<double>& camera, double depth) {
  const auto [l, r, b, t] = camera.window;
  std::vector<glm::vec2> corners;
  for (const glm::dvec2 corner : {glm::dvec2(l, t), {r, t}, {r, b}, {l, b}}) {
    corners.push_back(view({corner, depth}));
    canvas.line({view({camera.orthographic ? corner : glm::dvec2(0), 0}), corners.back()},
                {faded(theme().dim, 0.45), 1});
  }
  canvas.area(corners, faded(theme().of(Space::view), 0.13));
  corners.push_back(corners.front());
  canvas.line(corners, {theme().of(Space::view), 1.5F});
}

void draw_vector_sum(Canvas& canvas, const FigureInput& input, const ObliqueView& view, glm::dvec3 goal) {
  const auto leg = [&](std::string_view axis, glm::dvec3 from, glm::dvec3 to, const Typeset& amount,
                       glm::vec2 heading) {
    const Pen pen = pen_of(axis, 4.5F);
    canvas.arrow(view(from), view(to), pen);
    canvas.label(
        axis,
        {amount.in_color(pen.color) + typeset_maths(axis), {view(from), view(to)}, heading, Rank::vital});
  };
  const auto amount = [&](std::string_view name) {
    Typeset number = typeset_value(input, StepId::view, name, input.notes()[name]) +
                     typeset_text(" ", {}, Face::roman, px(maths_em));
    number.term_areas.clear();
    return number;
  };
  const glm::dvec3 ahead{0, 0, goal.z};
  leg(value_id::forward, glm::dvec3(0), ahead,
      input.setup().lens.orthographic ? amount(value_id::n) : Typeset(), {0, goal.y > 0 ? 1 : -1});
  leg(value_id::right, ahead, {goal.x, 0, goal.z}, amount(value_id::x_0), {0, goal.y > 0 ? 1 : -1});
  leg(value_id::up, {goal.x, 0, goal.z}, goal, amount(value_id::y_0), {1, 0});
}

// The value that the three vectors add up to.
std::string_view sum_id(const FigureInput& input) {
  if (input.notes().find(value_id::p_world) != nullptr) return value_id::p_world;
  return input.setup().lens.orthographic ? value_id::origin : value_id::d_world;
}

}  // namespace

void draw_basis_vectors(Canvas& canvas, const FigureInput& input) {
  const Frustum<double> camera = frustum_of(input.setup());
  const auto [l, r, b, t] = camera.window;
  const double depth = camera.orthographic ? 0.9 * (r - l) : 1;  // an orthographic near plane may be anywhere
  const double reach = 1.16;  // the ray ends a little beyond the image plane
  const glm::dvec2 eye = -(oblique_projection * in_camera_axes(camera, glm::dvec3(0)));
  const auto flat = [&](double x, double y, double z) {
    return eye + oblique_projection * glm::dvec3(x, y, z);
  };
  const ObliqueView view{canvas.fit({eye, flat(l, t, depth), flat(r, b, depth), flat(r, t, depth),
                                     flat(camera.orthographic ? l : 0, 0, 0)},
                                    canvas.within(22, 12, 36, 12)),
                         eye};
  canvas.title = typeset_caption("World space", theme().of(Space::world));
  draw_plane(canvas, view, camera, depth);

  const Notebook& right = input.trace.right_pick().derivation.notes;
  const glm::dvec3 place{right[value_id::x_0].number(), right[value_id::y_0].number(), depth};
  const glm::dvec3 start = camera.orthographic ? place : glm::dvec3(0);
  const glm::dvec3 way = camera.orthographic ? glm::dvec3(0, 0, 0.3 * depth) : reach * place;
  canvas.ray(view(start), view(start + way), pen_of(value_id::direction, 2.5F));
  if (const auto& own = input.trace.pick.ray(); own && ray_is_wrong(input)) {
    const glm::dvec3 turned = in_camera_axes(camera, camera.eye.vec() + own->direction.vec());
    canvas.ray(view(start), view(start + glm::length(way) * turned), ray_pen(input, 2.5F));
  }
  draw_vector_sum(canvas, input, view,
                  {input.notes()[value_id::x_0].number(), input.notes()[value_id::y_0].number(), depth});

  const std::string_view result = sum_id(input);
  canvas.handle(
      {result, view(place), theme().ray, [view, depth, query = input.query()](Actions& act, glm::vec2 to) {
         const glm::dvec2 on_plane = view.chart.inverse(to) - view.eye - oblique_projection[2] * depth;
         drag_image_point(act, query,
                          glm::inverse(glm::dmat2(oblique_projection[0], oblique_projection[1])) * on_plane);
       }});
  canvas.handle(
      {value_id::eye, view(glm::dvec3(0)), theme().text, [view, camera](Actions& act, glm::vec2 to) {
         const glm::dvec2 by = glm::inverse(glm::dmat2(oblique_projection[1], oblique_projection[2])) *
                               (view.chart.inverse(to) - view.eye);
         act(move_eye, (by.x * camera.up + by.y * camera.forward).vec());
       }});
  draw_wrong_answer(canvas, input, {result}, [&](const Notebook& values) {
    const glm::dvec3 from = result == value_id::d_world ? camera.eye.vec() : glm::dvec3(0);
    glm::dvec3 seen = in_camera_axes(camera, from + values[result].xyz());
    if (camera.orthographic) seen.z *= depth / camera.near_depth;
    return view(seen);
  });
  canvas.label(result, {typeset_maths(result), view(place), {-0.3F, -1}});
  canvas.label(value_id::eye, {typeset_maths(value_id::eye), view(glm::dvec3(0)), {0, 1}});
}

}  // namespace pickray
