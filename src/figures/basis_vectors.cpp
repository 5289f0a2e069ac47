// From view space to the world: forward, right and up, laid tip to tail.
#include "figures/common.hpp"

namespace pickray {
namespace {

// Where one unit right, up and ahead goes on the page. The view is from the camera's right, a little behind.
constexpr glm::dmat3x2 obliquely{{0.8, -0.2}, {0, 1}, {0.8, 0.1}};

struct ObliqueView {
  Chart chart;
  glm::dvec2 eye;  // moves with the eye, so that the whole figure does while it is dragged

  glm::vec2 operator()(glm::dvec3 seen) const { return chart(eye + obliquely * seen); }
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
  leg("forward", glm::dvec3(0), ahead, input.setup().lens.orthographic ? amount("n") : Typeset(),
      {0, goal.y > 0 ? 1 : -1});
  leg("right", ahead, {goal.x, 0, goal.z}, amount("x_0"), {0, goal.y > 0 ? 1 : -1});
  leg("up", {goal.x, 0, goal.z}, goal, amount("y_0"), {1, 0});
}

}  // namespace

void draw_basis_vectors(Canvas& canvas, const FigureInput& input) {
  const Frustum<double> camera = frustum_of(input.setup());
  const auto [l, r, b, t] = camera.window;
  const double depth = camera.orthographic ? 0.9 * (r - l) : 1;  // an orthographic near plane may be anywhere
  const double reach = 1.16;
  const glm::dvec2 eye = -(obliquely * in_camera_axes(camera, glm::dvec3(0)));
  const auto flat = [&](double x, double y, double z) { return eye + obliquely * glm::dvec3(x, y, z); };
  const ObliqueView view{canvas.fit({eye, flat(l, t, depth), flat(r, b, depth), flat(r, t, depth),
                                     flat(camera.orthographic ? l : 0, 0, 0)},
                                    canvas.within(22, 12, 36, 12)),
                         eye};
  canvas.title = typeset_caption("World space", theme().of(Space::world));
  draw_plane(canvas, view, camera, depth);

  const Notebook& right = input.trace.right_pick().derivation.notes;
  const glm::dvec3 place{right["x_0"].number(), right["y_0"].number(), depth};
  const glm::dvec3 start = camera.orthographic ? place : glm::dvec3(0);
  const glm::dvec3 way = camera.orthographic ? glm::dvec3(0, 0, 0.3 * depth) : reach * place;
  canvas.ray(view(start), view(start + way), pen_of("direction", 2.5F));
  if (const auto& own = input.trace.pick.ray(); own && ray_is_wrong(input)) {
    const glm::dvec3 turned = in_camera_axes(camera, camera.eye.vec() + own->direction.vec());
    canvas.ray(view(start), view(start + glm::length(way) * turned), ray_pen(input, 2.5F));
  }
  draw_vector_sum(canvas, input, view, {input.notes()["x_0"].number(), input.notes()["y_0"].number(), depth});

  const bool is_point = input.notes().find("p_world") != nullptr;
  const std::string_view result = is_point ? "p_world" : camera.orthographic ? "origin" : "d_world";
  canvas.handle(
      {result, view(place), theme().ray, [view, depth, query = input.query()](Actions& act, glm::vec2 to) {
         const glm::dvec2 on_plane = view.chart.inverse(to) - view.eye - obliquely[2] * depth;
         drag_image_point(act, query, glm::inverse(glm::dmat2(obliquely[0], obliquely[1])) * on_plane);
       }});
  canvas.handle({"eye", view(glm::dvec3(0)), theme().text, [view, camera](Actions& act, glm::vec2 to) {
                   const glm::dvec2 by = glm::inverse(glm::dmat2(obliquely[1], obliquely[2])) *
                                         (view.chart.inverse(to) - view.eye);
                   act(move_eye, (by.x * camera.up + by.y * camera.forward).vec());
                 }});
  draw_wrong_answer(canvas, input, {result}, [&](const Notebook& values) {
    const glm::dvec3 from = result == "d_world" ? camera.eye.vec() : glm::dvec3(0);
    glm::dvec3 seen = in_camera_axes(camera, from + values[result].xyz());
    if (camera.orthographic) seen.z *= depth / camera.near_depth;
    return view(seen);
  });
  canvas.label(result, {typeset_maths(result), view(place), {-0.3F, -1}});
  canvas.label("eye", {typeset_maths("eye"), view(glm::dvec3(0)), {0, 1}});
}

}  // namespace pickray
