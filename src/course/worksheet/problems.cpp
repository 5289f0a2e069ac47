#include "course/worksheet/problems.hpp"

#include <array>
#include <utility>

#include "course/worksheet/random_chooser.hpp"
#include "diagnose/fault/single_direction.hpp"

namespace pickray {
namespace {

enum class Kind { plain, hidpi, offset, other_api, orthographic, bug };
constexpr std::array problem_titles{"From the cursor to the floor", "A HiDPI screen",
                                    "A viewport beside a panel",    "Another API",
                                    "An orthographic camera",       "Find the bug"};

Screen screen_for(Kind kind, RandomChooser& random) {
  const auto view = random.among<glm::ivec2>({{800, 400}, {1200, 600}, {600, 400}, {1200, 800}, {1600, 800}});
  if (kind == Kind::hidpi) return {view, 2 * view, {0, 0, 2 * view.x, 2 * view.y}};
  if (kind != Kind::offset) return {view, view, {0, 0, view.x, view.y}};
  const glm::ivec2 corner{random.among({100, 200, 300}), random.among({50, 100, 150})};
  const glm::ivec2 size = view + corner + glm::ivec2(0, 30);
  return {size, size, {corner.x, corner.y, view.x, view.y}};
}

// A level camera along an axis and a 90° field of view keep every step to easy fractions.
Scene scene_for(Kind kind, RandomChooser& random) {
  Scene scene;
  if (kind == Kind::other_api) scene.convention = random.among({Convention::direct3d, Convention::vulkan});
  scene.window = screen_for(kind, random);
  const glm::dvec3 eye{random.among({-4, -2, -1, 1, 3, 5}), random.among({3, 6}),
                       random.among({-3, -1, 2, 4, 6})};
  const auto forward = random.among<glm::dvec3>({{0, 0, -1}, {1, 0, 0}, {-1, 0, 0}, {0, 0, 1}});
  scene.pose = {eye, eye + forward, {0, 1, 0}};
  if (kind == Kind::orthographic) scene.pose = {eye, eye - glm::dvec3(0, 1, 0), forward};
  scene.lens = {.orthographic = kind == Kind::orthographic,
                .fov_degrees = 90,
                .ortho_height = random.among({4.0, 8.0, 12.0}),
                .near_depth = 1,
                .far_depth = 30};

  const CameraSetup setup = scene.setup(*scene.window);
  const glm::dvec2 fraction{random.among({0.125, 0.25, 0.375, 0.625, 0.75, 0.875}),
                            random.among({0.625, 0.75, 0.875})};
  scene.view.pin = Pin{cursor_from_fraction(setup, fraction), scene.pose};
  Object floor = make_object(Shape::plane, "floor", 4);
  floor.placement.scale = {50, 1, 50};
  scene.objects = make_objects({floor});
  return scene;
}

// The question is fair only if no other mistake gives the same direction.
bool is_the_only_explanation(const Scene& scene, Mistake bug) {
  const Query query = resting_query(scene);
  const auto wrong = derive(query.setup, query.cursor, {Method::near_plane, {bug}}).ray;
  return wrong &&
         diagnose_direction(query.setup, query.cursor, {wrong->direction.vec()}).explanations.size() == 1;
}

Problem make_problem(Kind kind, RandomChooser& random) {
  while (true) {
    Problem problem{problem_titles.at(static_cast<std::size_t>(kind)), scene_for(kind, random), {}};
    if (kind != Kind::bug) return problem;
    using enum Mistake;
    problem.bug = random.among({y_not_flipped, aspect_ignored, fov_axis_swapped, vertical_uses_width,
                                forward_sign, point_as_direction});
    if (is_the_only_explanation(problem.scene, *problem.bug)) return problem;
  }
}

}  // namespace

std::vector<Problem> make_problems(std::uint64_t seed, int count) {
  RandomChooser random(seed);
  std::vector<Problem> problems;
  for (std::size_t i = 0; std::cmp_less(i, count); ++i) {
    problems.push_back(make_problem(static_cast<Kind>(i % problem_titles.size()), random));
  }
  return problems;
}

}  // namespace pickray
