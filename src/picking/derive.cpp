#include "picking/derive.hpp"

#include <algorithm>

namespace pickray {
namespace {

bool is_finite(glm::dvec3 v) {
  return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

template <typename T>
void derive_in(Derivation& result, const CameraSetup& setup, glm::dvec2 cursor, Method method,
               const DepthReader& read_depth) {
  Notebook& note = result.notes;
  const auto in_viewport = viewport_from_cursor<T>(setup, cursor, note);
  const Frustum<T> camera = frustum_of<T>(setup, note);
  auto ndc = ndc_from_viewport(setup, in_viewport);
  ndc = {note("x_ndc", ndc.x), note("y_ndc", ndc.y)};
  result.ndc = {ndc.x, ndc.y};
  if (!result.inside_viewport) return;

  const auto [ray, point] = run_method(method, setup, camera, in_viewport, ndc, read_depth, note);
  if (!ray) return;

  // A mistake, or single precision far from the origin, can make the direction 0 / 0.
  const glm::dvec3 origin(ray->origin.vec());
  const glm::dvec3 direction(ray->direction.vec());
  if (!is_finite(origin) || !is_finite(direction) || direction == glm::dvec3(0)) return;
  result.ray = {Point<Space::world>::from(origin), Direction<Space::world>::from(direction)};
  if (point && is_finite(glm::dvec3(point->vec()))) result.point = {point->x, point->y, point->z};
}

}  // namespace

Derivation derive(const CameraSetup& setup, glm::dvec2 cursor, const Recipe& recipe,
                  const DepthReader& read_depth) {
  Derivation result{
      inside_viewport(setup, cursor), {}, {}, {}, Notebook(slips_for(recipe.mistakes, recipe.method, setup))};
  const Screen& screen = setup.screen;
  if (std::min({screen.size.x, screen.size.y, screen.viewport.width, screen.viewport.height}) <= 0) {
    return result;
  }

  const DepthReader empty_buffer = [&](glm::ivec2) { return setup.lens.reversed_z ? 0.0 : 1.0; };
  const DepthReader& reader = read_depth ? read_depth : empty_buffer;
  if (recipe.precision == Precision::single_precision) {
    derive_in<float>(result, setup, cursor, recipe.method, reader);
  } else {
    derive_in<double>(result, setup, cursor, recipe.method, reader);
  }
  return result;
}

std::optional<Ray<Space::world>> pick_ray(const CameraSetup& setup, glm::dvec2 cursor) {
  if (!inside_viewport(setup, cursor)) return std::nullopt;
  NoNotes no_notes;
  const auto ndc = ndc_from_viewport(setup, viewport_from_cursor<double>(setup, cursor, no_notes));
  return near_plane_ray(frustum_of(setup), ndc, no_notes);
}

}  // namespace pickray
