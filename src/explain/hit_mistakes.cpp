#include "explain/hit_mistakes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "explain/numbers.hpp"
#include "picking/mistakes/hit_rules.hpp"
#include "picking/mistakes/traits.hpp"
#include "scene/mistaken_hits.hpp"
#include "scene/scene_file.hpp"

namespace pickray {
namespace {

// In order of how well they show a mistake.
enum class Difference { none, other_point, object_in_empty_space, other_object };

Difference difference_in(const Trace& trace) {
  const std::vector<Hit>& made = trace.pick.hits;
  const std::vector<Hit>& correct = trace.right_pick().hits;
  if (correct.empty()) return made.empty() ? Difference::none : Difference::object_in_empty_space;
  if (made.empty() || made.front().object != correct.front().object) return Difference::other_object;
  constexpr double invisible_fraction = 0.005;
  const double error = std::abs(made.front().distance - correct.front().distance);
  return error > invisible_fraction * std::abs(correct.front().distance) ? Difference::other_point
                                                                         : Difference::none;
}

Difference difference_with(Mistake mistake, Query query) {
  query.recipe.mistakes = {mistake};
  return difference_in(trace_of(query));
}

// The position in the view where the mistake shows best, and also shows at the positions around it. The
// window may have another shape, so the middle of the view is preferred.
glm::dvec2 most_revealing_fraction(const Scene& scene, Mistake mistake) {
  constexpr int grid_size = 32;
  constexpr double neighbour_distance = 0.012;
  Query query = resting_query(scene);
  const auto difference_at = [&](glm::dvec2 fraction) {
    query.cursor = cursor_from_fraction(query.setup, fraction);
    return static_cast<double>(difference_with(mistake, query));
  };
  glm::dvec2 best(0.5);
  double best_score = 0;
  for (int cell = 0; cell < grid_size * grid_size; ++cell) {
    const glm::dvec2 fraction =
        (glm::dvec2(cell % grid_size, cell / grid_size) + 0.5) / static_cast<double>(grid_size);
    const double off_centre = glm::distance(fraction, glm::dvec2(0.5));
    double score = difference_at(fraction) - off_centre;
    for (const glm::dvec2 way : {glm::dvec2(1, 0), {-1, 0}, {0, 2}, {0, -2}}) {
      if (score > best_score)
        score = std::min(score, difference_at(fraction + neighbour_distance * way) - off_centre);
    }
    if (score <= best_score) continue;
    best = fraction;
    best_score = score;
  }
  return best;
}

std::vector<Edge> transformed(std::vector<Edge> edges, const glm::dmat4& matrix) {
  for (Edge& edge : edges) {
    for (glm::dvec3& end : edge) end = glm::dvec3(matrix * glm::dvec4(end, 1));
  }
  return edges;
}

// The point above the middle of the edges, level with the highest of them.
glm::dvec3 top_of(const std::vector<Edge>& edges, glm::dvec3 up) {
  Bounds box;
  for (const Edge& edge : edges) box.include(edge[0]);
  const auto height = [&](const Edge& edge) { return glm::dot(edge[0] - box.centre(), up); };
  return box.centre() + height(std::ranges::max(edges, {}, height)) * up;
}

// Nothing if the program tests this object just as it is drawn.
std::optional<Ghost> ghost_of_object(const Trace& trace, const WorldRay& ray, std::size_t index) {
  const Query& query = trace.query;
  const mistakes::HitRules rules = mistakes::hit_rules_for(query.recipe.mistakes);
  const Notebook notes = ray_in_object_space(query, index, ray);
  glm::dmat4 world_from_tested = glm::inverse(notes["to_object"].matrix);
  const glm::dvec3 tested_direction(world_from_tested * glm::dvec4(notes["d"].xyz(), 0));

  constexpr double least_visible_degrees = 0.05;
  if (degrees_between(tested_direction, ray.direction.vec()) > least_visible_degrees) {
    const double length = glm::distance(query.objects->placed(index).bounds.centre(), ray.origin.vec());
    const glm::dvec3 tip = ray.origin.vec() + length * glm::normalize(tested_direction);
    return Ghost{{}, Edge{ray.origin.vec(), tip}, tip, ""};
  }

  // If s is in the wrong units, the object seems to be nearer or further than it is.
  const auto hit = std::ranges::find(trace.pick.hits, index, &Hit::object);
  if (hit != trace.pick.hits.end())
    world_from_tested[3] += glm::dvec4(hit->distance * (ray.direction.vec() - tested_direction), 0);

  const bool tests_box = rules.depends_on_bounds();
  const bool is_misplaced = !notes.find("to_object")->slips.empty() || !notes.find("d")->slips.empty();
  if (!tests_box && !is_misplaced) return std::nullopt;
  const Surface& surface = *(*query.objects)[index].surface;
  std::vector<Edge> edges = transformed(
      tests_box ? edges_of(tested_bounds(query, index)) : wireframe_of(surface), world_from_tested);
  if (edges.empty()) return std::nullopt;
  const glm::dvec3 top = top_of(edges, glm::normalize(usable_up(query.setup.pose)));
  return Ghost{std::move(edges), std::nullopt, top, ""};
}

// For a mistake that tests the true shapes, but chooses the wrong hit among them.
Ghost ghost_of_choice(const Trace& trace, const WorldRay& ray, const Hit& hit) {
  const ObjectSet& objects = *trace.query.objects;
  const glm::dvec3 point = hit.point.vec();
  const glm::dmat4& model = objects.placed(hit.object).world_from_object.matrix;
  const std::optional<Edge> backward =
      hit.distance < 0 ? std::optional(Edge{ray.origin.vec(), point}) : std::nullopt;
  return {transformed(wireframe_of(*objects[hit.object].surface), model), backward, point, ""};
}

}  // namespace

bool changes_the_pick(Mistake mistake, Query query) {
  return difference_with(mistake, std::move(query)) != Difference::none;
}

Scene scene_for_hit_mistake(const Scene& from, Mistake mistake) {
  Scene scene = built_in_scene("shapes");
  scene.convention = from.convention;
  scene.window = Screen{{800, 450}, {800, 450}, {0, 0, 800, 450}};
  ViewState& view = scene.view;
  view.recipe = from.view.recipe;
  view.panel = from.view.panel;
  view.splits = from.view.splits;
  view.step = StepId::hit;
  view.cursor_fraction = most_revealing_fraction(scene, mistake);
  return scene;
}

std::string hit_error_summary(const Trace& trace) {
  const auto name_in = [&](const Pick& pick) {
    return pick.hits.empty() ? "nothing" : (*trace.query.objects)[pick.hits.front().object].short_name();
  };
  const Difference difference = difference_in(trace);
  if (difference == Difference::none) return "At this cursor, the pick is still correct.";
  if (difference == Difference::other_point) {
    return fmt::format("The ray is correct, but it hits {} at distance {} instead of {}.",
                       name_in(trace.pick), format_number(trace.pick.hits.front().distance, 2),
                       format_number(trace.right_pick().hits.front().distance, 2));
  }
  return fmt::format("The ray is correct, but it picks {} instead of {}.", name_in(trace.pick),
                     name_in(trace.right_pick()));
}

std::vector<Ghost> ghosts_of(const Trace& trace) {
  const Query& query = trace.query;
  const std::vector<Mistake> made = hit_mistakes_of(query).members();
  const auto& ray = trace.pick.ray();
  if (made.empty() || !ray) return {};
  const mistakes::HitRules rules = mistakes::hit_rules_for(query.recipe.mistakes);
  // With several mistakes, a ghost may be the result of more than one.
  const std::string_view label =
      made.size() == 1 ? mistakes::traits_of(made.front()).ghost_label : "what is tested";
  const Hit* picked = trace.pick.hits.empty() ? nullptr : &trace.pick.hits.front();
  const Hit* correct = trace.right_pick().hits.empty() ? nullptr : &trace.right_pick().hits.front();

  std::vector<Ghost> ghosts;
  const auto add = [&](std::optional<Ghost> ghost, std::size_t object) {
    if (ghost)
      ghosts.emplace_back(std::move(*ghost)).label =
          fmt::format("{}: {}", (*query.objects)[object].short_name(), label);
  };
  // One ghost is enough: that of the object which is missed, or else that of the one which is picked.
  const bool is_missed =
      correct != nullptr && std::ranges::count(trace.pick.hits, correct->object, &Hit::object) == 0;
  if (const Hit* subject = is_missed ? correct : picked)
    add(ghost_of_object(trace, *ray, subject->object), subject->object);

  if (rules.stops_at_max_distance) {
    const glm::dvec3 end = ray->at(query.max_distance).vec();
    ghosts.push_back({{},
                      Edge{ray->origin.vec(), end},
                      end,
                      std::string(mistakes::traits_of(Mistake::ray_too_short).ghost_label)});
  }
  const Hit* misjudged = rules.culls_back_faces ? correct : picked;
  if (ghosts.empty() && misjudged != nullptr && rules != mistakes::HitRules() &&
      difference_in(trace) != Difference::none)
    add(ghost_of_choice(trace, *ray, *misjudged), misjudged->object);
  return ghosts;
}

}  // namespace pickray
