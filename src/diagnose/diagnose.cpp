#include "diagnose/diagnose.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <glm/gtc/constants.hpp>
#include <span>
#include <tuple>

#include "explain/numbers.hpp"

namespace pickray {
namespace {

// One direction says little, so the commonest mistakes, which come first, are tried before the rest.
constexpr std::size_t common_count = static_cast<std::size_t>(Mistake::depth_as_distance) + 1;
constexpr double least_rounding = 0.0005;
constexpr std::array ray_methods{Method::near_plane, Method::unproject, Method::inverse_projection,
                                 Method::camera_basis};

// A unit direction, and how far each of its components may be from the truth.
struct Reported {
  glm::dvec3 unit;
  double slack;

  // True if some length of `direction` would have been rounded to this.
  bool matches(glm::dvec3 direction) const {
    Interval lengths{1e-9, HUGE_VAL};
    for (int i = 0; i < 3; ++i) {
      const double sign = direction[i] < 0 ? -1 : 1;
      const double size = std::max(std::abs(direction[i]), 1e-30);
      lengths = {std::max(lengths.min, (sign * unit[i] - slack) / size),
                 std::min(lengths.max, (sign * unit[i] + slack) / size)};
    }
    return lengths.min <= lengths.max;
  }
};

// Rounding costs a short vector more. Further decimals show that it was rounded less.
Reported reported(const TypedRay& ray) {
  const glm::dvec3 direction = ray.direction;
  const double largest = std::max({std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)});
  const double length = largest * glm::length(direction / largest);
  double lost = 0;
  for (int decimals = 12; decimals >= 3; --decimals) {
    const glm::dvec3 scaled = direction * std::pow(10.0, decimals);
    const bool whole = glm::length(scaled - glm::round(scaled)) <= 1e-6 * glm::length(scaled) + 1e-30;
    if (whole) lost = 0.5 * std::pow(10.0, -decimals);
  }
  if (ray.two_decimals) lost = 0.005;
  constexpr double float_noise = 1e-5;
  return {glm::normalize(direction / largest), std::max(least_rounding, lost / length) + float_noise};
}

std::optional<glm::dvec3> direction_with(const CameraSetup& setup, glm::dvec2 cursor,
                                         const Explanation& guess) {
  const auto ray = derive(setup, cursor, {guess.method, guess.mistakes}).ray;
  return ray ? std::optional(ray->direction.vec()) : std::nullopt;
}

// Every set with one more member from the first `count` mistakes, each made once.
std::vector<MistakeSet> grown(const std::vector<MistakeSet>& sets, std::size_t count) {
  std::vector<MistakeSet> larger;
  for (const MistakeSet set : sets) {
    for (const MistakeInfo& mistake : std::span(known_mistakes).first(count)) {
      if (!set.empty() && mistake.key <= set.members().back()) continue;
      larger.emplace_back(set).set(mistake.key, true);
    }
  }
  return larger;
}

// Each set, under each method that can make all of its mistakes.
std::vector<Explanation> guesses_for(MistakeSet set) {
  std::vector<Explanation> guesses;
  for (const Method method : ray_methods) {
    if (std::ranges::all_of(set.members(), [&](Mistake one) { return belongs_to(one, method); })) {
      guesses.push_back({set, method});
    }
  }
  return guesses;
}

std::vector<Explanation> fitting(const std::vector<MistakeSet>& sets, const CameraSetup& setup,
                                 glm::dvec2 cursor, const Reported& given) {
  std::vector<Explanation> found;
  for (const MistakeSet set : sets) {
    const auto guesses = guesses_for(set);
    const auto fit = std::ranges::find_if(guesses, [&](const Explanation& guess) {
      const auto direction = direction_with(setup, cursor, guess);
      return direction && given.matches(*direction);
    });
    if (fit != guesses.end()) found.push_back(*fit);
  }
  return found;
}

// The cursor at which most pairs of rivals give different directions, if any does.
std::optional<glm::dvec2> separating_cursor(const CameraSetup& setup,
                                            const std::vector<Explanation>& rivals) {
  std::optional<glm::dvec2> best;
  int most_pairs = 0;
  for (const glm::dvec2 fraction :
       {glm::dvec2(0.85, 0.2), {0.1, 0.85}, {0.97, 0.97}, {0.03, 0.03}, {0.65, 0.4}}) {
    const glm::dvec2 cursor = glm::round(cursor_from_fraction(setup, fraction));
    std::vector<glm::dvec3> directions;
    int pairs = 0;
    for (const Explanation& rival : rivals) {
      const auto direction = direction_with(setup, cursor, rival);
      if (!direction) continue;
      for (const glm::dvec3 other : directions) pairs += degrees_between(other, *direction) > 0.2 ? 1 : 0;
      directions.push_back(*direction);
    }
    if (pairs > most_pairs) std::tie(best, most_pairs) = std::pair(cursor, pairs);
  }
  return best;
}

std::string advice_for(const Diagnosis& diagnosis, const CameraSetup& setup, const Reported& given) {
  const bool wrong = diagnosis.verdict != Verdict::correct;
  if (wrong && !setup.lens.orthographic && setup.lens.fov_degrees < glm::pi<double>()) {
    return fmt::format(
        "But the field of view was given as {:g}°. If that is in radians, give {:.4g} instead.",
        setup.lens.fov_degrees, glm::degrees(setup.lens.fov_degrees));
  }
  if (given.slack > 0.02)
    return "The vector is so short that its rounding hides much. Normalise it, or give more digits.";
  if (const auto cursor = diagnosis.better_cursor) {
    return fmt::format("{} Try the cursor at {},{}.",
                       diagnosis.verdict == Verdict::correct
                           ? "But this cursor is too near the centre or an axis to show some mistakes."
                           : "Another cursor tells these apart.",
                       cursor->x, cursor->y);
  }
  if (diagnosis.explanations.size() > 1) {
    return "No cursor tells these apart in this set-up. Try a viewport of another shape, such as 1000×400.";
  }
  if (diagnosis.verdict == Verdict::correct && setup.lens.orthographic) {
    return "All orthographic rays have this direction, so check the origin too: pickray trace prints it.";
  }
  if (diagnosis.verdict == Verdict::unexplained) {
    const auto right = Direction<Space::world>::from(diagnosis.right_direction.value_or(glm::dvec3(0)));
    if (given.matches(-right.vec()))
      return "It is the right ray, reversed. Subtract the near point from the far one, or the eye from the "
             "point.";
    if (given.matches((frustum_of(setup).view_from_world * right).vec())) {
      return "It is the right ray, but still in view space. Turn it by the inverse of the view matrix.";
    }
    return "Check the camera, window and convention that you gave, then compare your values with the steps, "
           "one by one.";
  }
  return "";
}

std::vector<Explanation> smallest_fitting(const CameraSetup& setup, glm::dvec2 cursor, const TypedRay& ray) {
  const std::size_t all = known_mistakes.size();
  for (const auto& [size, count] :
       {std::pair{1, common_count}, {1, all}, {2, common_count}, {2, all}, {3, common_count}}) {
    if (size > 1 && ray.two_decimals) break;  // some pair would fit almost anything
    std::vector<MistakeSet> sets{MistakeSet()};
    for (int i = 0; i < size; ++i) sets = grown(sets, count);
    if (auto found = fitting(sets, setup, cursor, reported(ray)); !found.empty()) return found;
  }
  return {};
}

std::string origin_remark(const Ray<Space::world>& right, const TypedRay& ray) {
  if (!ray.origin) return "";
  const glm::dvec3 offset = *ray.origin - right.origin.vec();
  const double gap = glm::length(glm::cross(offset, right.direction.vec()));
  if (gap <= 0.01 + 0.002 * glm::length(offset)) return "The origin is on the right ray.";
  return fmt::format("The origin is wrong: it is {} from the right ray, which passes through {}.",
                     format_number(gap, 2), format_vector(right.origin.vec(), 2));
}

}  // namespace

Diagnosis diagnose(const CameraSetup& setup, glm::dvec2 cursor, const TypedRay& ray) {
  Diagnosis diagnosis;
  diagnosis.setup = setup;
  const auto right = pick_ray(setup, cursor);
  if (!right) {
    diagnosis.advice = "Give a cursor inside the viewport, in window units from the window's top left.";
    return diagnosis;
  }
  const Reported given = reported(ray);
  diagnosis.origin_remark = origin_remark(*right, ray);
  diagnosis.right_direction = right->direction.vec();
  diagnosis.error_degrees = degrees_between(right->direction.vec(), given.unit);

  std::vector<Explanation> rivals;
  if (given.matches(right->direction.vec())) {
    diagnosis.verdict = Verdict::correct;
    rivals = fitting(grown({MistakeSet()}, common_count), setup, cursor, given);
    rivals.push_back({{}, Method::near_plane});
  } else {
    diagnosis.explanations = rivals = smallest_fitting(setup, cursor, ray);
    if (!rivals.empty()) diagnosis.verdict = Verdict::explained;
  }
  diagnosis.better_cursor = separating_cursor(setup, rivals);
  diagnosis.advice = advice_for(diagnosis, setup, given);
  return diagnosis;
}

}  // namespace pickray
