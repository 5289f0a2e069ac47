// Each sketch is drawn in a box that runs from (0, 0) at the bottom left to (10, 8).
#include "figures/method_sketch.hpp"

#include <numbers>

#include "explain/notation.hpp"

namespace pickray {
namespace {

struct MethodSketch {
  Canvas& canvas;
  Chart at;
  glm::dvec2 ndc;  // with y up

  void caption(std::string_view text, Color color, double x, double y) const {
    const Typeset words = typeset_caption(text, color).within(static_cast<float>(at.scale.x * 6));
    const float left = std::clamp(at(x, y).x - words.width / 2, canvas.rect.min.x,
                                  std::max(canvas.rect.min.x, canvas.rect.max.x - words.width));
    canvas.text(words, {left, at(x, y).y - words.size().y / 2});
  }

  // The image plane from above, with the ray through the cursor's point on it.
  void image_plane(double middle, double half_width) const {
    const glm::dvec2 eye(middle, 1);
    const glm::dvec2 point(middle + ndc.x * half_width, 6);
    canvas.line({at(middle - half_width, 6), at(eye), at(middle + half_width, 6)}, {theme().dim, 1.5F});
    canvas.line({at(middle - half_width, 6), at(middle + half_width, 6)}, {theme().of(Space::view), 2.5F});
    canvas.ray(at(eye), at(glm::mix(eye, point, 1.2)), pen_of(value_id::direction, 2.2F));
    canvas.dot(at(point), pen_of(value_id::direction));
    canvas.dot(at(eye), pen_of(value_id::eye), 4);
    caption("image plane", theme().of(Space::view), middle, 7.6);
    caption("eye", theme().text, middle, 0.1);
  }

  // The square on the left that the method starts from, and the arrow out of it.
  void start(std::string_view name, std::string_view matrix) const {
    canvas.outline({at(0, 5), at(3, 2)}, {theme().of(Space::ndc), 2});
    caption(name, theme().of(Space::ndc), 1.5, 1.1);
    canvas.arrow(at(3.4, 3.5), at(5.4, 3.5), {theme().dim, 1.5F});
    caption(matrix, theme().text, 4.5, 4.5);
  }
  double square_x() const { return 1.5 + 1.5 * ndc.x; }
};

void sketch_unproject(const MethodSketch& sketch, std::string_view matrix, bool orthographic) {
  const Chart& at = sketch.at;
  sketch.start("NDC", matrix);
  sketch.canvas.line({at(sketch.square_x(), 2), at(sketch.square_x(), 5)}, pen_of(value_id::direction, 2.2F));
  const double near_half = orthographic ? 1.8 : 0.7;
  const double far_half = orthographic ? 1.8 : 2.2;
  const double middle = 7.8;
  sketch.canvas.line({at(middle - near_half, 1.2), at(middle + near_half, 1.2), at(middle + far_half, 6.6),
                      at(middle - far_half, 6.6), at(middle - near_half, 1.2)},
                     {theme().of(Space::world), 2});
  const Segment ray{at(middle + near_half * sketch.ndc.x, 1.2), at(middle + far_half * sketch.ndc.x, 6.6)};
  sketch.canvas.line({ray.from, ray.to}, pen_of(value_id::direction, 2.2F));
  for (const glm::vec2 end : {ray.from, ray.to}) sketch.canvas.dot(end, pen_of(value_id::direction));
  sketch.caption("near plane", theme().of(Space::world), middle, 0.1);
  sketch.caption("far plane", theme().of(Space::world), middle, 7.6);
}

void sketch_camera_basis(const MethodSketch& sketch) {
  const Chart& at = sketch.at;
  const glm::dvec2 eye(0.6, 2.6);
  const glm::dvec2 centre(6.2, 3.8);
  const glm::dvec2 beside = centre + sketch.ndc.x * glm::dvec2(2.8, -1);
  const glm::dvec2 point = beside + sketch.ndc.y * glm::dvec2(0, 3);
  sketch.canvas.line({at(eye), at(centre)}, pen_of(value_id::forward, 4));
  sketch.canvas.line({at(centre), at(beside)}, pen_of(value_id::right, 4));
  sketch.canvas.line({at(beside), at(point)}, pen_of(value_id::up, 4));
  sketch.canvas.ray(at(eye), at(glm::mix(eye, point, 1.15)), pen_of(value_id::direction, 2.2F));
  sketch.canvas.dot(at(point), pen_of(value_id::direction));
  sketch.canvas.dot(at(eye), pen_of(value_id::eye), 4);
  sketch.caption("forward", pen_of(value_id::forward).color, 1.8, 7.6);
  sketch.caption("right", pen_of(value_id::right).color, 5.8, 7.6);
  sketch.caption("up", pen_of(value_id::up).color, 8.6, 7.6);
  sketch.caption("eye", theme().text, eye.x, 1.6);
}

void sketch_depth_buffer(const MethodSketch& sketch, std::string_view matrix, const FigureInput& input) {
  const Chart& at = sketch.at;
  sketch.start("depths", matrix);
  for (const double line : {1.0, 2.0}) {
    sketch.canvas.line({at(line, 2), at(line, 5)}, {theme().of(Space::ndc), 1.2F});
    sketch.canvas.line({at(0, 2 + line), at(3, 2 + line)}, {theme().of(Space::ndc), 1.2F});
  }
  const glm::dvec2 pixel = glm::dvec2(0, 2) + glm::min(glm::floor(1.5 * (sketch.ndc + 1.0)), 2.0);
  sketch.canvas.area(corners_of({at(pixel.x, pixel.y + 1), at(pixel.x + 1, pixel.y)}), theme().ray);

  const std::vector<Hit>& hits = input.trace.right_pick().hits;
  if (hits.empty()) return sketch.caption("no point", theme().dim, 7.9, 3.5);
  const Object& object = input.objects()[hits.front().object];
  const glm::dvec2 centre(7.9, 3.8);
  std::vector<glm::vec2> disc;
  constexpr int sides = 32;
  for (int i = 0; i < sides; ++i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    disc.push_back(at(centre + 2.0 * glm::dvec2(std::cos(angle), std::sin(angle))));
  }
  sketch.canvas.area(disc, Color(object.color, 0.8));
  sketch.canvas.dot(at(centre + 1.2 * sketch.ndc), pen_of(value_id::direction));
  sketch.caption("a point on", theme().text, centre.x, 7.6);
  sketch.caption(object.short_name(), theme().text, centre.x, 6.6);
}

}  // namespace

void draw_method_sketch(Method method, Canvas& canvas, const FigureInput& input) {
  const ConventionRules& rules = input.setup().rules();
  const glm::dvec2 fraction = glm::clamp(fraction_from_cursor(input.setup(), input.query().cursor), 0.0, 1.0);
  const MethodSketch sketch{canvas,
                            canvas.fit({{0, -0.4}, {10, 8.1}}, canvas.within(8, 2, 8, 2)),
                            {2 * fraction.x - 1, 1 - 2 * fraction.y}};
  const std::string_view inverse = plain_name_of(value_id::unprojection, rules.row_vectors);
  switch (method) {
    case Method::near_plane:
      return sketch.image_plane(5, 3.8);
    case Method::inverse_projection:
      sketch.start("NDC", value_id::inverse_projection);
      canvas.dot(sketch.at(sketch.square_x(), 5), {theme().of(Space::ndc)}, 4);
      return sketch.image_plane(7.6, 2.2);
    case Method::unproject:
      return sketch_unproject(sketch, inverse, input.setup().lens.orthographic);
    case Method::camera_basis:
      return sketch_camera_basis(sketch);
    case Method::depth_buffer:
      return sketch_depth_buffer(sketch, inverse, input);
  }
}

}  // namespace pickray
