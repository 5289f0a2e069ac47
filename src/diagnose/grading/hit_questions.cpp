// Random questions are generated until one is of the wanted kind.
#include "diagnose/grading/hit_questions.hpp"

#include <algorithm>
#include <functional>
#include <glm/gtc/matrix_transform.hpp>

#include "diagnose/grading/seeded_numbers.hpp"

namespace pickray {
namespace {

// In the order of ReportedShape. The first four levels have the same order.
enum ShapeKind : std::size_t { plane_kind, sphere_kind, box_kind, triangle_kind, kind_count };
enum HitLevelNumber : std::size_t { edge_cases_level = kind_count, transformed_level, nearest_level };

glm::dvec3 with_decimals(glm::dvec3 vector, int decimals) {
  return glm::round(vector * std::pow(10.0, decimals)) / std::pow(10.0, decimals);
}

// Nine decimals make a question the same on every platform, and leave a unit vector's length at 1.
glm::dvec3 unit_along(glm::dvec3 vector) {
  return with_decimals(glm::normalize(vector), 9);
}

glm::dvec3 random_unit(SeededNumbers& random) {
  // random.vector() gives only two decimals, so a short vector has few possible directions.
  constexpr double least_length = 0.3;
  for (;;) {
    const glm::dvec3 vector = random.vector(-1, 1);
    if (glm::length(vector) > least_length && glm::length(vector) < 1) return unit_along(vector);
  }
}

// The shape is about two units across. It is not centred on the origin, because that would hide some
// mistakes.
ReportedShape random_shape(std::size_t kind, SeededNumbers& random) {
  const glm::dvec3 centre = random.vector(-2, 2);
  const auto near_centre = [&](double low, double high) {
    return with_decimals(centre + random.vector(low, high), 2);
  };
  switch (kind) {
    case plane_kind:
      return PlaneShape{centre, random_unit(random)};
    case sphere_kind:
      return SphereShape{centre, random.between(0.6, 1.9)};
    case box_kind:
      return Bounds{near_centre(-1.6, -0.4), near_centre(0.4, 1.6)};
    default:
      return std::vector<Triangle>{{near_centre(-2, 2), near_centre(-2, 2), near_centre(-2, 2)}};
  }
}

// Rotates and scales a shape, and moves its middle to `place`.
glm::dmat4 random_model(const ReportedShape& shape, glm::dvec3 place, SeededNumbers& random) {
  const glm::dvec3 scale = random.chance(30) ? glm::dvec3(random.between(1.3, 2.5)) : random.vector(0.4, 2.5);
  const double angle = random.between(0.4, 2.8);
  glm::dmat4 model = glm::scale(glm::rotate(glm::dmat4(1), angle, random_unit(random)), scale);
  model[3] = glm::dvec4(place - glm::dmat3(model) * box_around(shape).centre(), 1);
  for (int column = 0; column < 4; ++column)
    model[column] = glm::dvec4(with_decimals(glm::dvec3(model[column]), 4), model[column].w);
  return model;
}

void add_object(HitQuestion& question, ReportedShape shape, const glm::dmat4& model = glm::dmat4(1)) {
  question.objects.push_back(
      std::make_shared<const ReportedObject>(ReportedObject{"", std::move(shape), model}));
}

// One object whose model matrix is the identity, and a ray that passes near it. The ray's origin is within
// `greatest_offset` of the object on each axis.
HitQuestion plain_question(std::size_t kind, double greatest_offset, SeededNumbers& random) {
  HitQuestion question;
  add_object(question, random_shape(kind, random));
  const glm::dvec3 centre = box_around(question.objects[0]->shape).centre();
  question.ray.origin = with_decimals(centre + random.vector(-greatest_offset, greatest_offset), 2);
  question.ray.direction = unit_along(centre + random.vector(-1.8, 1.8) - question.ray.origin);
  return question;
}

std::optional<ObjectHit> answer_of(const HitQuestion& question, MistakeSet mistakes = {}) {
  return HitProgram{mistakes}.pick(question.objects, question.ray);
}

bool same_answer(const std::optional<ObjectHit>& a, const std::optional<ObjectHit>& b, double tolerance) {
  if (!a || !b) return !a && !b;
  return a->object == b->object && std::abs(a->distance - b->distance) <= tolerance;
}

// Whether a program with this mistake would get the question wrong.
bool exposes(const HitQuestion& question, Mistake mistake) {
  constexpr double clear_difference = 0.05;  // in the hit's distance; it is more than the grader's tolerance
  return !same_answer(answer_of(question), answer_of(question, {mistake}), clear_difference);
}

// Whether the answer is safe from rounding. The ray must not pass near an edge, graze a surface or start on
// one. To test that, the ray is moved a little along each axis, and the answer must stay the same.
bool is_clear_cut(const HitQuestion& question) {
  constexpr double shift = 0.02;
  // Moving the origin by `shift` may change the hit's distance by this much. A larger change means that the
  // ray grazes the surface.
  constexpr double greatest_change = 10 * shift;
  constexpr double furthest_hit = 40;
  const auto answer = answer_of(question);
  if (!std::isfinite(glm::length(question.ray.direction)) || (answer && answer->distance > furthest_hit))
    return false;
  for (int i = 0; i < 6; ++i) {
    HitQuestion moved = question;
    moved.ray.origin[i / 2] += i % 2 == 0 ? shift : -shift;
    if (!same_answer(answer, answer_of(moved), greatest_change)) return false;
  }
  return true;
}

HitQuestion first_that_fits(const std::function<HitQuestion()>& generate,
                            const std::function<bool(const HitQuestion&)>& is_wanted) {
  for (;;) {
    if (HitQuestion question = generate(); is_clear_cut(question) && is_wanted(question)) return question;
  }
}

constexpr double usual_origin_offset = 7;

bool is_every_third(std::size_t index) {
  return index % 3 == 2;
}

std::vector<HitQuestion> one_shape_questions(std::size_t kind, SeededNumbers& random) {
  constexpr std::size_t count = 18;
  constexpr double least_component = 0.01;  // a direction with a component of 0 belongs to the edge cases
  std::vector<HitQuestion> questions;
  for (std::size_t i = 0; i < count; ++i) {
    const bool should_hit =
        kind == plane_kind || !is_every_third(i);  // a ray misses a plane only in an edge case
    const auto is_wanted = [&](const HitQuestion& question) {
      const glm::dvec3 components = glm::abs(question.ray.direction);
      return answer_of(question).has_value() == should_hit &&
             std::min({components.x, components.y, components.z}) > least_component &&
             !exposes(question, Mistake::behind_accepted) && !exposes(question, Mistake::back_face_culled);
    };
    questions.push_back(
        first_that_fits([&] { return plain_question(kind, usual_origin_offset, random); }, is_wanted));
  }
  return questions;
}

// A ray that is exactly parallel to a flat object. The object's normal lies along one axis, and the
// direction's component on that axis is 0.
HitQuestion parallel_question(std::size_t kind, SeededNumbers& random) {
  HitQuestion question = plain_question(kind, usual_origin_offset, random);
  const int axis = random.whole(0, 2);
  ReportedShape shape = question.objects[0]->shape;
  if (auto* plane = std::get_if<PlaneShape>(&shape)) plane->normal = glm::dmat3(1)[axis];
  if (auto* triangles = std::get_if<std::vector<Triangle>>(&shape)) {
    for (glm::dvec3& corner : triangles->front()) corner[axis] = triangles->front()[0][axis];
  }
  question.objects.clear();
  add_object(question, shape);
  question.ray.direction[axis] = 0;
  question.ray.direction = unit_along(question.ray.direction);
  return question;
}

HitQuestion zero_component_question(std::size_t kind, int zeros, SeededNumbers& random) {
  HitQuestion question = plain_question(kind, usual_origin_offset, random);
  const glm::dvec3 centre = box_around(question.objects[0]->shape).centre();
  const int first = random.whole(0, 2);
  for (int i = 0; i < zeros; ++i) {
    const int axis = (first + i) % 3;
    question.ray.direction[axis] = 0;
    question.ray.origin[axis] = std::round(100 * (centre[axis] + random.between(-2, 2))) / 100;
  }
  question.ray.direction = unit_along(question.ray.direction);
  return question;
}

std::vector<HitQuestion> edge_case_questions(SeededNumbers& random) {
  std::vector<HitQuestion> questions;
  const auto add = [&](std::string_view edge_case, const std::function<HitQuestion()>& generate,
                       const std::function<bool(const HitQuestion&)>& is_wanted) {
    for (int copy = 0; copy < 2; ++copy)
      questions.emplace_back(first_that_fits(generate, is_wanted)).edge_case = edge_case;
  };
  const auto hits = [](const HitQuestion& question) { return answer_of(question).has_value(); };
  const auto misses = [](const HitQuestion& question) { return !answer_of(question); };
  for (std::size_t kind = 0; kind < kind_count; ++kind) {
    const auto turned_away = [&] {
      HitQuestion question = plain_question(kind, usual_origin_offset, random);
      question.ray.direction *= -1;
      return question;
    };
    add("the object is behind the ray's origin", turned_away,
        [&](const HitQuestion& q) { return misses(q) && exposes(q, Mistake::behind_accepted); });
    if (kind == sphere_kind || kind == box_kind) {
      add(
          "the ray starts inside the object", [&] { return plain_question(kind, 1, random); },
          [&](const HitQuestion& q) { return hits(q) && exposes(q, Mistake::behind_accepted); });
    } else {
      add(
          "the ray meets the back of the surface",
          [&] { return plain_question(kind, usual_origin_offset, random); },
          [](const HitQuestion& q) { return exposes(q, Mistake::back_face_culled); });
      add(
          "the ray is parallel to the surface", [&] { return parallel_question(kind, random); }, misses);
    }
    for (const int zeros : {1, 2}) {
      const auto generate = [&] { return zero_component_question(kind, zeros, random); };
      if (kind == box_kind || zeros == 2) add("the direction has a component of 0", generate, hits);
      if (kind == box_kind) add("the direction has a component of 0", generate, misses);
    }
  }
  return questions;
}

// The objects are near the ray's line, at distances from `least_distance` to 14 along it.
HitQuestion placed_question(const std::vector<std::size_t>& kinds, double least_distance,
                            SeededNumbers& random) {
  HitQuestion question{{random.vector(-usual_origin_offset, usual_origin_offset), random_unit(random)}, {}};
  for (const std::size_t kind : kinds) {
    const ReportedShape shape = random_shape(kind, random);
    const glm::dvec3 on_line = question.ray.at(random.between(least_distance, 14));
    add_object(question, shape, random_model(shape, on_line + random.vector(-1.5, 1.5), random));
  }
  return question;
}

std::vector<HitQuestion> transformed_questions(SeededNumbers& random) {
  constexpr std::size_t count = 24;
  constexpr double least_distance = 4;  // far enough for the ray to start outside most objects
  std::vector<HitQuestion> questions;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t round = i / kind_count;  // each round has one object of each kind
    const bool should_hit = !is_every_third(round);
    questions.push_back(first_that_fits(
        [&] { return placed_question({i % kind_count}, least_distance, random); },
        [&](const HitQuestion& question) { return answer_of(question).has_value() == should_hit; }));
  }
  return questions;
}

std::vector<HitQuestion> nearest_questions(SeededNumbers& random) {
  constexpr int count = 24;
  constexpr double least_distance = -6;  // so that some objects are behind the ray
  constexpr int questions_per_miss = 8;
  const auto generate = [&] {
    std::vector<std::size_t> kinds(static_cast<std::size_t>(random.whole(3, 6)));
    for (std::size_t& kind : kinds) kind = static_cast<std::size_t>(random.whole(plane_kind, triangle_kind));
    return placed_question(kinds, least_distance, random);
  };
  std::vector<HitQuestion> questions;
  for (int i = 0; i < count; ++i) {
    const auto is_wanted = [&](const HitQuestion& question) {
      if ((i + 1) % questions_per_miss == 0) return !answer_of(question);
      return i % 2 == 0 ? exposes(question, Mistake::first_not_nearest) : answer_of(question).has_value();
    };
    questions.push_back(first_that_fits(generate, is_wanted));
  }
  return questions;
}

}  // namespace

std::vector<HitQuestion> hit_questions_for(std::size_t level, std::uint64_t seed) {
  SeededNumbers random(seed, level);
  if (level == edge_cases_level) return edge_case_questions(random);
  if (level == transformed_level) return transformed_questions(random);
  if (level == nearest_level) return nearest_questions(random);
  return one_shape_questions(level, random);
}

}  // namespace pickray
