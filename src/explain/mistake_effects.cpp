#include "explain/mistake_effects.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "explain/hit_mistakes.hpp"
#include "explain/numbers.hpp"
#include "picking/mistakes/traits.hpp"
#include "scene/mistaken_hits.hpp"

namespace pickray {
namespace {

// Whether two results look the same. A nearly square viewport hides a mistake as well as a square one does.
bool look_the_same(const Derivation& a, const Derivation& b, const Lens& lens) {
  if (!a.ray || !b.ray) return a.ray.has_value() == b.ray.has_value();
  constexpr double invisible_fraction = 0.005;  // of the view's height, which is a few pixels
  constexpr double rounding_distance = 1e-6;
  constexpr double rounding_degrees = 1e-5;
  const glm::dvec3 eye = b.notes["eye"].xyz();
  const auto same_place = [&](Point<Space::world> p, Point<Space::world> q) {
    const double view_size = lens.orthographic ? lens.ortho_height : glm::distance(q.vec(), eye);
    return glm::distance(p.vec(), q.vec()) < rounding_distance + invisible_fraction * view_size;
  };
  const double degrees = degrees_between(a.ray->direction.vec(), b.ray->direction.vec());
  const double invisible_degrees =
      lens.orthographic ? rounding_degrees : invisible_fraction * lens.fov_degrees;
  return degrees < invisible_degrees && same_place(a.ray->origin, b.ray->origin) &&
         same_place(a.point.value_or(a.ray->origin), b.point.value_or(b.ray->origin));
}

// A HiDPI screen, with a viewport that is not square and does not start at a corner, hides no mistake.
constexpr Screen revealing_screen{{640, 480}, {1280, 960}, {120, 140, 1080, 720}};

// Fractions of the view that are away from both its middle and its edges. The first is preferred.
constexpr std::array revealing_fractions{0.68, 0.6, 0.4, 0.3, 0.8};

// A camera hides some mistakes if it is near the origin, or if V rotates much as its inverse does.
bool is_revealing(const Pose& pose, Convention convention) {
  constexpr double least_distance = 1;
  constexpr double least_degrees = 5;
  const Basis basis = basis_of(pose, convention);
  const glm::dmat3 axes(basis.right, basis.up,
                        static_cast<double>(rules_of(convention).forward_z) * basis.forward);
  const glm::dvec3 z_axis{0, 0, 1};
  const double degrees = degrees_between(axes * z_axis, glm::transpose(axes) * z_axis);
  return glm::length(pose.position) > least_distance && degrees > least_degrees;
}

// Moves the camera to the right and up, and keeps it looking at the same place.
void move_camera_aside(Scene& scene) {
  constexpr double usual_target_depth = 8;
  constexpr glm::dvec2 offset_per_depth{0.35, 0.25};  // about 20° and 15°
  const double depth = glm::clamp(usual_target_depth, scene.lens.near_depth, scene.lens.far_depth);
  const Basis basis = basis_of(scene.pose, scene.convention);
  scene.pose.target = scene.pose.position + depth * basis.forward;
  scene.pose.position += depth * (offset_per_depth.x * basis.right + offset_per_depth.y * basis.up);
}

// Raises the camera until it looks down at its target by 45°.
void look_steeply_down(Pose& pose) {
  const glm::dvec3 up = glm::normalize(usable_up(pose));
  const glm::dvec3 back = pose.position - pose.target;
  const glm::dvec3 level = glm::normalize(back - glm::dot(back, up) * up);
  pose = {pose.target + glm::length(back) * glm::normalize(level + up), pose.target, up};
}

Lens lens_that_exposes(Lens lens, Mistake mistake) {
  constexpr double far_to_near_ratio = 20;  // deep enough for a scene, whatever the near plane is
  constexpr double wide_fov_degrees = 75;
  const mistakes::MistakeTraits& traits = mistakes::traits_of(mistake);
  lens.orthographic = traits.needs == mistakes::Needs::orthographic;
  if (lens.near_depth <= 0) lens.near_depth = Lens().near_depth;
  if (std::isinf(lens.far_depth) || lens.far_depth <= lens.near_depth)
    lens.far_depth = far_to_near_ratio * (lens.near_depth + 1);
  if (traits.needs == mistakes::Needs::infinite_far_plane) lens.far_depth = HUGE_VAL;
  if (traits.needs_wide_view) lens.fov_degrees = std::max(lens.fov_degrees, wide_fov_degrees);
  return lens;
}

std::optional<glm::dvec2> fraction_over_object(const Scene& scene) {
  const CameraSetup setup = scene.setup(revealing_screen);
  const Objects objects = offset_objects(scene);
  for (const double y : revealing_fractions) {
    for (const double x : revealing_fractions) {
      const Query query{setup, cursor_from_fraction(setup, {x, y}), {}, {}, objects};
      if (!pick_with(query).hits.empty()) return glm::dvec2(x, y);
    }
  }
  return std::nullopt;
}

void add_sphere_at(Scene& scene, glm::dvec2 fraction) {
  constexpr double usual_distance = 5;  // beyond the near plane
  const Lens& lens = scene.lens;
  const double distance = std::min(usual_distance, (lens.far_depth - lens.near_depth) / 2);
  const double radius = distance / 4;  // so that the sphere is well clear of both clipping planes
  std::vector<Object> objects = scene.objects->all();
  Object& sphere = objects.emplace_back(make_object(Shape::sphere, "target", objects.size()));
  const CameraSetup setup = scene.setup(revealing_screen);
  if (const auto ray = pick_ray(setup, cursor_from_fraction(setup, fraction))) {
    const glm::dvec3 centre = ray->at(lens.near_depth + distance).vec() - scene.view.world_offset;
    sphere.placement = {centre, glm::dvec3(0), glm::dvec3(radius)};
  }
  scene.objects = make_objects(std::move(objects));
}

bool only_hit_test_is_wrong(const Query& query) {
  return hit_mistakes_of(query) == query.recipe.mistakes;
}

}  // namespace

Effect effect_of(Mistake mistake, const Query& query, const PixelReader& read_pixel) {
  const Method method = query.recipe.method;
  if (!belongs_to(mistake, method)) return Effect::other_method;
  if (is_in_hit_test(mistake)) return changes_the_pick(mistake, query) ? Effect::shows : Effect::hidden;
  const DepthReader read_depth = [&](glm::ivec2 pixel) { return read_pixel(pixel).depth; };
  const auto with = [&](MistakeSet chosen) {
    return derive(query.setup, query.cursor, {method, chosen}, read_depth);
  };
  return look_the_same(with({mistake}), with({}), query.setup.lens) ? Effect::hidden : Effect::shows;
}

Method method_for(MistakeSet mistakes) {
  for (const MethodInfo& method : methods) {
    const auto can_make = [&](Mistake mistake) { return belongs_to(mistake, method.key); };
    if (std::ranges::all_of(mistakes.members(), can_make)) return method.key;
  }
  return Method::unproject;
}

Scene exposing(Scene scene, Mistake mistake) {
  ViewState& view = scene.view;
  view.recipe.mistakes.set(mistake, true);
  if (!belongs_to(mistake, view.recipe.method)) view.recipe.method = method_for({mistake});
  if (is_in_hit_test(mistake)) return scene_for_hit_mistake(scene, mistake);
  view.fixed_window = true;
  view.pin.reset();
  scene.window = revealing_screen;
  scene.lens = lens_that_exposes(scene.lens, mistake);
  if (!is_revealing(scene.pose, scene.convention)) move_camera_aside(scene);
  if (mistakes::traits_of(mistake).stage == mistakes::Stage::axes) look_steeply_down(scene.pose);

  // The depth mistakes need a surface under the cursor.
  const glm::dvec2 preferred(revealing_fractions.front());
  if (!fraction_over_object(scene)) add_sphere_at(scene, preferred);
  view.cursor_fraction = fraction_over_object(scene).value_or(preferred);
  return scene;
}

Scene with_tutorial_formula(Scene scene, double aspect) {
  scene.view.recipe.method = Method::near_plane;
  scene.view.recipe.mistakes = tutorial_formula;
  scene.lens = with_fov_axis(scene.lens, true, aspect);
  return scene;
}

std::string error_summary(const Trace& trace) {
  const auto degrees = trace.error_degrees();
  if (!degrees) return "There is no ray.";
  if (only_hit_test_is_wrong(trace.query)) return hit_error_summary(trace);
  std::string text = fmt::format("Off by {}°", format_number(*degrees, 1));
  text += trace.pick.round_trip
              ? fmt::format(" and {} px", format_number(trace.pick.round_trip->error_pixels, 0))
              : ", behind the camera";
  const auto& point = trace.pick.derivation.point;
  const auto& correct_point = trace.right_pick().derivation.point;
  if (point && correct_point) {
    const double distance = glm::distance(point->vec(), correct_point->vec());
    text += fmt::format("; the point is off by {}", format_number(distance, 2));
  }
  return text + ".";
}

std::string fix_line(std::string_view fix) {
  return fix.empty() ? "" : fmt::format("Fix: {}", fix);
}

std::vector<ErrorArrow> error_arrows(const Query& query) {
  if (only_hit_test_is_wrong(query)) return {};
  constexpr glm::ivec2 grid{6, 6};
  Query probe{query.setup, {}, query.recipe};
  std::vector<ErrorArrow> arrows;
  for (int row = 0; row < grid.y; ++row) {
    for (int column = 0; column < grid.x; ++column) {
      // The grid is slightly sheared, so that arrows that run along one axis do not overlap.
      const glm::dvec2 cell = glm::dvec2(column, row) + (glm::dvec2(row, column) + 0.5) / glm::dvec2(grid);
      probe.cursor = cursor_from_fraction(query.setup, cell / glm::dvec2(grid));
      const auto trip = pick_with(probe).round_trip;
      arrows.push_back({probe.cursor, trip ? std::optional(trip->projected.cursor) : std::nullopt});
    }
  }
  return arrows;
}

}  // namespace pickray
