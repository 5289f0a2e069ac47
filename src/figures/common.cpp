#include "figures/common.hpp"

#include "course/values.hpp"
#include "explain/notation.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

Typeset set_equals(std::string_view name) {
  return set_words(" = ", color_of(name, theme()), Face::roman, px(maths_em));
}

}  // namespace

Typeset stacked(const Typeset& above, const Typeset& below) {
  const float width = std::max(above.width, below.width);
  Typeset both;
  both.put(above, {(width - above.width) / 2, 0});
  both.put(below, {(width - below.width) / 2, above.descent + below.ascent});
  return both;
}

Typeset set_value(const Subject& subject, StepId step, std::string_view name, const Value& value,
                  int decimals) {
  Expression shown{Expression::Kind::brackets};
  for (int i = 0; i < value.size; ++i) {
    shown.parts.push_back(
        {Expression::Kind::number, format_number(value.xyzw()[i], decimals), std::string(name)});
  }
  if (subject.is_secret(step) || subject.is_asked(name))
    shown.parts = {{Expression::Kind::number, "?", std::string(name)}};
  return set_maths(shown.parts.size() == 1 ? shown.parts.front() : shown).in_color(color_of(name, theme()));
}

Typeset set_noted(const Subject& subject, StepId step, std::string_view name, int decimals) {
  const Step* owner = subject.find_step(step);
  const Value value = look_up(name, owner != nullptr ? *owner->notes : subject.notes()).value_or(Value(NAN));
  return set_maths(name) + set_equals(name) + set_value(subject, step, name, value, decimals);
}

Typeset set_named(const Subject& subject, std::string_view name, const Value& value, int decimals) {
  return set_maths(name) + set_equals(name) + set_value(subject, StepId::world, name, value, decimals);
}

void draw_guess(Canvas& canvas, const Subject& subject, std::initializer_list<std::string_view> names,
                const std::function<glm::vec2(const Notebook&)>& place) {
  if (subject.guess == nullptr) return;
  const Notebook& guess = *subject.guess;
  const Notebook right = values_of(subject.scene, subject.trace);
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
  const glm::dvec4 error = glm::abs(guess[*wrong].xyzw() - right[*wrong].xyzw());
  if (glm::length(way) < 0.5F && right[*wrong].size > 1) {
    const char* axis = error.x >= std::max(error.y, error.z) ? "x" : error.y >= error.z ? "y" : "z";
    text.append(": its ").append(axis).append(", unseen here, is off");
  }
  const glm::vec2 at = truth + static_cast<float>(share) * way;
  canvas.ring(at, {theme().wrong, 2.5F, 0, wrong_answer_id}, 8);
  // It comes first, so that it gets the best place, and no lesson can leave it out.
  const Label label{.text = lit_as(set_note(text, theme().wrong), wrong_answer_id),
                    .thing = at,
                    .heading = {-1, 0.5F},
                    .rank = Rank::vital,
                    .id = wrong_answer_id};
  canvas.labels.insert(canvas.labels.begin(), label);
}

bool goes_wrong(const Subject& subject) {
  const auto& right = subject.trace.right_pick().ray();
  const auto& own = subject.trace.pick.ray();
  return right && own &&
         (degrees_between(right->direction.vec(), own->direction.vec()) > 0.05 ||
          glm::distance(right->origin.vec(), own->origin.vec()) > 1e-3);
}

std::optional<OwnPick> own_pick(const Subject& subject) {
  if (subject.own_method == nullptr) return std::nullopt;
  const auto ray = subject.own_method->ray();
  const auto& answer = subject.own_method->answer();
  if (!ray || !answer || answer->question.setup.screen != subject.setup().screen) return std::nullopt;
  Query query = subject.query();
  query.cursor = answer->question.cursor;
  return OwnPick{*ray, pick_along(query, *ray), query.cursor,
                 subject.own_method->ray_is_right() ? &Theme::good : &Theme::wrong};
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
