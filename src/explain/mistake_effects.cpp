#include "explain/mistake_effects.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "explain/numbers.hpp"

namespace pickray {
namespace {

// To the eye: a nearly square viewport hides a mistake as well as a square one does.
bool same_result(const Derivation& a, const Derivation& b, const Lens& lens) {
  if (!a.ray || !b.ray) return a.ray.has_value() == b.ray.has_value();
  const glm::dvec3 eye = b.notes["eye"].xyz();
  const auto same_place = [&](Point<Space::world> p, Point<Space::world> q) {
    return glm::distance(p.vec(), q.vec()) <
           1e-6 + 0.005 * (lens.orthographic ? lens.ortho_height : glm::distance(q.vec(), eye));
  };
  return degrees_between(a.ray->direction.vec(), b.ray->direction.vec()) <
             (lens.orthographic ? 1e-5 : 0.005 * lens.fov_degrees) &&
         same_place(a.ray->origin, b.ray->origin) &&
         same_place(a.point.value_or(a.ray->origin), b.point.value_or(b.ray->origin));
}

// Dense, with a viewport that is neither square nor at the corner.
constexpr Screen telling_screen{{640, 480}, {1280, 960}, {120, 140, 1080, 720}};

bool is_telling(const Pose& pose, Convention convention) {
  const Basis basis = basis_of(pose, convention);
  const glm::dmat3 axes(basis.right, basis.up,
                        static_cast<double>(rules_of(convention).forward_z) * basis.forward);
  const glm::dvec3 ahead{0, 0, 1};
  return glm::length(pose.position) > 1 && degrees_between(axes * ahead, glm::transpose(axes) * ahead) > 5;
}

// Off both axes, and over an object if one is to be found.
std::optional<glm::dvec2> fraction_over_object(const Scene& scene) {
  const CameraSetup setup = scene.setup(telling_screen);
  const Objects objects = offset_objects(scene);
  for (const double y : {0.68, 0.6, 0.4, 0.3, 0.8}) {
    for (const double x : {0.68, 0.6, 0.4, 0.3, 0.8}) {
      const Query query{setup, cursor_from_fraction(setup, {x, y}), {}, {}, objects};
      if (!pick_with(query).hits.empty()) return glm::dvec2(x, y);
    }
  }
  return std::nullopt;
}

}  // namespace

Effect effect_of(Mistake mistake, const Query& query, const PixelReader& read_pixel) {
  const Method method = query.recipe.method;
  if (!belongs_to(mistake, method)) return Effect::other_method;
  const DepthReader read_depth = [&](glm::ivec2 pixel) { return read_pixel(pixel).depth; };
  const auto with = [&](MistakeSet chosen) {
    return derive(query.setup, query.cursor, {method, chosen}, read_depth);
  };
  return same_result(with({mistake}), with({}), query.setup.lens) ? Effect::hidden : Effect::shows;
}

Method home_of(Mistake mistake) {
  return std::ranges::find_if(methods,
                              [&](const MethodInfo& method) { return belongs_to(mistake, method.key); })
      ->key;
}

Scene exposing(Scene scene, Mistake mistake) {
  ViewState& view = scene.view;
  view.recipe.mistakes.set(mistake, true);
  if (!belongs_to(mistake, view.recipe.method)) view.recipe.method = home_of(mistake);
  view.fixed_window = true;
  view.pin.reset();
  scene.window = telling_screen;

  Lens& lens = scene.lens;
  lens.orthographic = mistake == Mistake::ortho_as_perspective;
  if (lens.near_depth <= 0) lens.near_depth = Lens().near_depth;
  if (std::isinf(lens.far_depth) || lens.far_depth <= lens.near_depth)
    lens.far_depth = 20 * lens.near_depth + 20;
  if (mistake == Mistake::far_at_infinity) lens.far_depth = HUGE_VAL;
  // These two hardly show through a narrow lens.
  if (mistake == Mistake::angle_linear || mistake == Mistake::length_as_depth)
    lens.fov_degrees = std::max(lens.fov_degrees, 75.0);
  if (!is_telling(scene.pose, scene.convention)) {
    const double ahead = glm::clamp(8.0, lens.near_depth, lens.far_depth);
    const Basis basis = basis_of(scene.pose, scene.convention);
    scene.pose.target = scene.pose.position + ahead * basis.forward;
    scene.pose.position += ahead * (0.35 * basis.right + 0.25 * basis.up);
  }

  // The depth mistakes need a surface under the cursor.
  if (!fraction_over_object(scene)) {
    const double ahead = lens.near_depth + std::min(5.0, (lens.far_depth - lens.near_depth) / 2);
    std::vector<Object> objects = scene.objects->all();
    Placement& placement =
        objects.emplace_back(make_object(Shape::sphere, "target", objects.size())).placement;
    const CameraSetup setup = scene.setup(telling_screen);
    if (const auto ray = pick_ray(setup, cursor_from_fraction(setup, {0.68, 0.68}))) {
      placement = {ray->at(ahead).vec() - view.world_offset, glm::dvec3(0),
                   glm::dvec3((ahead - lens.near_depth) / 4)};
    }
    scene.objects = make_objects(std::move(objects));
  }
  view.cursor_fraction = fraction_over_object(scene).value_or(glm::dvec2(0.68));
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
  const Pick& right = trace.right_pick();
  std::string text = fmt::format("Off by {}°", format_number(*degrees, 1));
  text += trace.pick.round_trip
              ? fmt::format(" and {} px", format_number(trace.pick.round_trip->error_pixels, 0))
              : ", behind the camera";
  if (const auto& got = trace.pick.derivation.point, &wanted = right.derivation.point; got && wanted) {
    text += fmt::format("; the point by {}", format_number(glm::distance(got->vec(), wanted->vec()), 2));
  }
  return text + ".";
}

std::vector<ErrorArrow> error_arrows(const Query& query) {
  constexpr glm::ivec2 grid{6, 6};
  Query probe{query.setup, {}, query.recipe};
  std::vector<ErrorArrow> arrows;
  for (int row = 0; row < grid.y; ++row) {
    for (int column = 0; column < grid.x; ++column) {
      // The grid is sheared a little, or arrows along one axis would lie on top of one another.
      const glm::dvec2 cell = glm::dvec2(column, row) + (glm::dvec2(row, column) + 0.5) / glm::dvec2(grid);
      probe.cursor = cursor_from_fraction(query.setup, cell / glm::dvec2(grid));
      const auto trip = pick_with(probe).round_trip;
      arrows.push_back({probe.cursor, trip ? std::optional(trip->projected.cursor) : std::nullopt});
    }
  }
  return arrows;
}

}  // namespace pickray
