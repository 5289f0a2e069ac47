#include "figures/common.hpp"

#include "explain/notation.hpp"
#include "explain/numbers.hpp"

namespace pickray {

Typeset set_value(const Subject& subject, StepId step, std::string_view name, const Value& value,
                  int decimals) {
  Expression shown{Expression::Kind::brackets};
  for (int i = 0; i < value.size; ++i) {
    shown.parts.push_back(
        {Expression::Kind::number, format_number(value.xyzw()[i], decimals), std::string(name)});
  }
  if (subject.is_secret(step)) shown.parts = {{Expression::Kind::number, "?", std::string(name)}};
  return set_maths(shown.parts.size() == 1 ? shown.parts.front() : shown).in_color(color_of(name, theme()));
}

Typeset set_noted(const Subject& subject, StepId step, std::string_view name, int decimals) {
  const Step* owner = subject.find_step(step);
  const Value value = look_up(name, owner != nullptr ? *owner->notes : subject.notes()).value_or(Value(NAN));
  const Color color = color_of(name, theme());
  return set_maths(name) + set_words(" = ", color, Face::roman, px(maths_em)) +
         set_value(subject, step, name, value, decimals);
}

bool goes_wrong(const Subject& subject) {
  const auto& right = subject.trace.right_pick().ray();
  const auto& own = subject.trace.pick.ray();
  return right && own &&
         (degrees_between(right->direction.vec(), own->direction.vec()) > 0.05 ||
          glm::distance(right->origin.vec(), own->origin.vec()) > 1e-3);
}

Pen ray_pen(const Subject& subject, float width) {
  return goes_wrong(subject) ? Pen{theme().wrong, width, 7, "direction"} : pen_of("direction", width);
}

glm::vec2 draw_live_picture(Canvas& canvas, const Subject& subject, const Rect& shown,
                            std::string_view term) {
  const Query& query = subject.query();
  canvas.picture(corners_of(shown), 1);
  const glm::vec2 cursor = shown.at(glm::clamp(fraction_from_cursor(query.setup, query.cursor), -50.0, 50.0));
  canvas.handle({term, cursor, marks().ray, [query, shown](Actions& act, glm::vec2 to) {
                   act(place_cursor, query,
                       glm::clamp(glm::dvec2((to - shown.min) / shown.size()), 0.0, 1.0));
                 }});
  return cursor;
}

void drag_image_point(Actions& act, const Query& query, glm::dvec2 place) {
  const auto [l, r, b, t] = frustum_of(query.setup).window;
  act(place_cursor, query, glm::clamp((place - glm::dvec2(l, t)) / glm::dvec2(r - l, b - t), 0.0, 1.0));
}

glm::dvec3 seen_from(const Frustum<double>& camera, glm::dvec3 point) {
  return (point - camera.eye.vec()) * glm::dmat3(camera.right.vec(), camera.up.vec(), camera.forward.vec());
}

double probe_depth(const Subject& subject) {
  return glm::mix(subject.setup().lens.near_depth, subject.shown_depth(), subject.scene.view.probe_fraction);
}

void drag_probe(Actions& act, const Lens& lens, double shown_depth, double depth) {
  if (std::isfinite(depth)) act(slide_probe, (depth - lens.near_depth) / (shown_depth - lens.near_depth));
}

glm::dvec3 point_at_depth(const Frustum<double>& camera, const WorldRay& ray, double depth) {
  const double approach = glm::dot(ray.direction.vec(), camera.forward.vec());
  return ray.at(approach > 1e-6 ? (depth - seen_from(camera, ray.origin.vec()).z) / approach : depth).vec();
}

}  // namespace pickray
