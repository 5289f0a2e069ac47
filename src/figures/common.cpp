#include "figures/common.hpp"

#include "course/values.hpp"
#include "explain/notation.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

Typeset typeset_equals(std::string_view name) {
  return typeset_text(" = ", color_of(name, theme()), Face::roman, px(maths_em));
}

}  // namespace

int largest_component(glm::dvec3 vector) {
  const glm::dvec3 size = glm::abs(vector);
  if (size.z >= size.x && size.z >= size.y) return 2;
  return size.x >= size.y ? 0 : 1;
}

Typeset stacked(const Typeset& above, const Typeset& below) {
  const float width = std::max(above.width, below.width);
  Typeset both;
  both.put(above, {(width - above.width) / 2, 0});
  both.put(below, {(width - below.width) / 2, above.descent + below.ascent});
  return both;
}

Typeset typeset_image_plane_label() {
  const Color color = theme().of(Space::view);
  return stacked(typeset_caption("image plane,", color), typeset_caption("at distance 1", color));
}

Typeset typeset_value(const FigureInput& input, StepId step, std::string_view name, const Value& value,
                      int decimals) {
  Expression shown{Expression::Kind::brackets};
  for (int i = 0; i < value.size; ++i) {
    shown.parts.push_back(
        {Expression::Kind::number, format_number(value.xyzw()[i], decimals), std::string(name)});
  }
  if (input.is_secret(step) || input.is_asked(name))
    shown.parts = {{Expression::Kind::number, "?", std::string(name)}};
  return typeset_maths(shown.parts.size() == 1 ? shown.parts.front() : shown)
      .in_color(color_of(name, theme()));
}

Typeset typeset_step_value(const FigureInput& input, StepId step, std::string_view name, int decimals) {
  const Step* owner = input.find_step(step);
  const Value value = look_up(name, owner != nullptr ? *owner->notes : input.notes()).value_or(Value(NAN));
  return typeset_maths(name) + typeset_equals(name) + typeset_value(input, step, name, value, decimals);
}

Typeset typeset_named_value(const FigureInput& input, std::string_view name, const Value& value,
                            int decimals) {
  return typeset_maths(name) + typeset_equals(name) +
         typeset_value(input, StepId::world, name, value, decimals);
}

void draw_wrong_answer(Canvas& canvas, const FigureInput& input,
                       std::initializer_list<std::string_view> names,
                       const std::function<glm::vec2(const Notebook&)>& place) {
  if (input.guess == nullptr) return;
  const Notebook& guess = *input.guess;
  const Notebook right = values_of(input.scene, input.trace);
  const auto differs = [&](std::string_view name) {
    return guess.find(name) != nullptr && right.find(name) != nullptr &&
           glm::distance(guess[name].xyzw(), right[name].xyzw()) > 1e-9;
  };
  const auto* wrong = std::ranges::find_if(names, differs);
  if (wrong == names.end()) return;
  const Rect room = canvas.rect.inset(px(12));
  const glm::vec2 truth = place(right);
  const glm::vec2 way = place(guess) - truth;
  const double share =
      clip_to({{room.min, -1}, {room.max, 1}}, {truth, 0}, {way, 0}, {0, 1}).value_or(Interval{0, 1}).max;
  std::string text = share < 1 ? "your answer is beyond this edge" : "your answer";
  const bool looks_right = glm::length(way) < 0.5F;
  if (looks_right && right[*wrong].size > 1) {
    text.append(": its ").append(axis_name(largest_component(guess[*wrong].xyz() - right[*wrong].xyz())));
    text.append(" is wrong, but not shown here");
  }
  const glm::vec2 at = truth + static_cast<float>(share) * way;
  canvas.ring(at, {theme().wrong, 2.5F, 0, wrong_answer_id}, 8);
  // It comes first, so that it gets the best place, and no lesson can leave it out.
  const Label label{.text = with_term(typeset_caption(text, theme().wrong), wrong_answer_id),
                    .target = at,
                    .heading = {-1, 0.5F},
                    .rank = Rank::vital,
                    .id = wrong_answer_id};
  canvas.labels.insert(canvas.labels.begin(), label);
}

bool ray_is_wrong(const FigureInput& input) {
  const auto& right = input.trace.right_pick().ray();
  const auto& own = input.trace.pick.ray();
  constexpr double least_visible_degrees = 0.05;  // under a pixel, at a usual field of view
  constexpr double least_visible_distance = 1e-3;
  return right && own &&
         (degrees_between(right->direction.vec(), own->direction.vec()) > least_visible_degrees ||
          glm::distance(right->origin.vec(), own->origin.vec()) > least_visible_distance);
}

std::optional<OwnPick> own_pick(const FigureInput& input) {
  if (input.own_method == nullptr) return std::nullopt;
  const auto ray = input.own_method->ray();
  const auto& answer = input.own_method->answer();
  if (!ray || !answer || answer->question.setup.screen != input.setup().screen) return std::nullopt;
  Query query = input.query();
  query.cursor = answer->question.cursor;
  return OwnPick{*ray, pick_along(query, *ray), query.cursor,
                 input.own_method->ray_is_correct() ? &Theme::good : &Theme::wrong};
}

Pen ray_pen(const FigureInput& input, float width) {
  return ray_is_wrong(input) ? Pen{theme().wrong, width, 7, value_id::direction}
                             : pen_of(value_id::direction, width);
}

glm::vec2 draw_camera_image(Canvas& canvas, const FigureInput& input, const Rect& shown,
                            std::string_view term) {
  const Query& query = input.query();
  canvas.picture(corners_of(shown), 1);
  const glm::vec2 cursor = shown.at(glm::clamp(fraction_from_cursor(query.setup, query.cursor), -50.0, 50.0));
  canvas.handle({term, cursor, overlay_theme().ray, [query, shown](Actions& act, glm::vec2 to) {
                   act(place_cursor, query,
                       glm::clamp(glm::dvec2((to - shown.min) / shown.size()), 0.0, 1.0));
                 }});
  return cursor;
}

void drag_image_point(Actions& act, const Query& query, glm::dvec2 place) {
  const auto [l, r, b, t] = frustum_of(query.setup).window;
  act(place_cursor, query, glm::clamp((place - glm::dvec2(l, t)) / glm::dvec2(r - l, b - t), 0.0, 1.0));
}

glm::dvec3 in_camera_axes(const Frustum<double>& camera, glm::dvec3 point) {
  return (point - camera.eye.vec()) * glm::dmat3(camera.right.vec(), camera.up.vec(), camera.forward.vec());
}

double probe_depth(const FigureInput& input) {
  return glm::mix(input.setup().lens.near_depth, input.shown_depth(), input.scene.view.probe_fraction);
}

void drag_probe(Actions& act, const Lens& lens, double shown_depth, double depth) {
  if (std::isfinite(depth)) act(slide_probe, (depth - lens.near_depth) / (shown_depth - lens.near_depth));
}

double distance_to_depth(const Frustum<double>& camera, const WorldRay& ray, double depth) {
  // A mistake can give a ray that never reaches that depth. It is then drawn about as long as a correct one.
  const double depth_per_unit = glm::dot(ray.direction.vec(), camera.forward.vec());
  if (depth_per_unit <= 1e-6) return depth;
  return (depth - in_camera_axes(camera, ray.origin.vec()).z) / depth_per_unit;
}

glm::dvec3 point_at_depth(const Frustum<double>& camera, const WorldRay& ray, double depth) {
  return ray.at(distance_to_depth(camera, ray, depth)).vec();
}

void label_test_point(Canvas& canvas, std::string_view id, glm::vec2 at, glm::vec2 heading) {
  canvas.label(id, {with_term(typeset_caption("test point", pen_of(value_id::probe).color), value_id::probe),
                    at, heading});
}

}  // namespace pickray
