#include "scene/trace.hpp"

#include "scene/mistaken_hits.hpp"

namespace pickray {
namespace {

std::optional<RoundTrip> round_trip_of(const Query& query, const Pick& pick, const WorldRay& ray) {
  const CameraSetup& setup = query.setup;
  // If nothing is hit, use the middle of the ray, or a nearer point if the far plane is very distant.
  const double fallback_distance = std::min((pick.range.min + pick.range.max) / 2, 2 * pick.range.min + 10);
  const bool hits_in_front =
      !pick.hits.empty() && pick.hits.front().distance >= std::min(pick.range.min, 0.0);
  const auto point = hits_in_front ? pick.hits.front().point : ray.at(fallback_distance);
  const auto projected = project(setup, point);
  if (!projected) return std::nullopt;

  RoundTrip trip{point, *projected, pixels_from_cursor(setup, *projected, query.cursor), Notebook()};
  Notebook& note = trip.notes;
  viewport_from_cursor<double>(setup, query.cursor, note);
  frustum_of<double>(setup, note);
  note("hit", point);
  note("hit_view", projected->view);
  note("hit_clip", projected->clip);
  note("hit_ndc", projected->ndc);
  note("x_back", projected->framebuffer.x);
  note("y_back", projected->framebuffer.y);
  note("error", trip.error_pixels);
  return trip;
}

}  // namespace

Pick pick_with(const Query& query, const PixelReader& read_pixel) {
  PixelSample sample;
  DepthReader read_depth;
  if (read_pixel) {
    read_depth = [&](glm::ivec2 pixel) {
      sample = read_pixel(pixel);
      return sample.depth;
    };
  }
  Pick pick{derive(query.setup, query.cursor, query.recipe, read_depth), {}, {}, {}};
  if (!pick.ray()) return pick;

  const WorldRay ray = *pick.ray();
  pick.range = between_planes(query.setup, ray);
  if (!hit_mistakes_of(query).empty()) {
    pick.hits = mistaken_hits(query, ray, pick.range);
  } else if (query.recipe.method != Method::depth_buffer) {
    pick.hits = query.objects->hits(ray, pick.range, query.terrain);
  } else if (const auto point = pick.derivation.point; point && sample.object) {
    pick.hits = {{*sample.object, glm::distance(point->vec(), ray.origin.vec()), *point, {sample.normal}}};
    pick.hits.front().place.part = sample.part;
  }
  pick.round_trip = round_trip_of(query, pick, ray);
  return pick;
}

Pick pick_along(const Query& query, const WorldRay& ray) {
  Pick pick{{true, {}, ray, {}, Notebook()}, between_planes(query.setup, ray), {}, {}};
  pick.hits = query.objects->hits(ray, pick.range, query.terrain);
  pick.round_trip = round_trip_of(query, pick, ray);
  return pick;
}

PixelReader depths_by_rays(const Query& query) {
  return [query](glm::ivec2 pixel) {
    const CameraSetup& setup = query.setup;
    const auto ndc = ndc_from_viewport(setup, Point<Space::viewport>{pixel.x + 0.5, pixel.y + 0.5});
    const Pick pick = pick_with({setup, cursor_from_ndc(setup, {ndc.x, ndc.y}), {}, {}, query.objects});
    if (pick.hits.empty() || !pick.round_trip) return PixelSample{setup.lens.reversed_z ? 0.0 : 1.0, {}, {}};
    return PixelSample{pick.round_trip->projected.stored_depth, pick.hits[0].object, pick.hits[0].normal.vec};
  };
}

Trace trace_of(const Query& query, const PixelReader& read_pixel) {
  Trace trace{query, pick_with(query, read_pixel), {}};
  if (!query.recipe.mistakes.empty()) {
    Query corrected = query;
    corrected.recipe.mistakes = {};
    trace.right = pick_with(corrected, read_pixel);
  }
  return trace;
}

std::optional<double> Trace::error_degrees() const {
  if (!right || !right->ray() || !pick.ray()) return std::nullopt;
  return degrees_between(pick.ray()->direction.vec(), right->ray()->direction.vec());
}

}  // namespace pickray
