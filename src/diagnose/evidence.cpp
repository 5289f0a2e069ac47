#include "diagnose/evidence.hpp"

#include <algorithm>

namespace pickray {
namespace {

// A chain of matrix work in floats loses about this share of the numbers that go into it.
constexpr double lost_in_floats = 4e-6;

RayMaker right_maker(const TheirCamera& camera) {
  return [&camera](const Matrices& m, glm::dvec2 cursor) {
    return camera.ray_through(m, camera.ndc_of(cursor));
  };
}

}  // namespace

bool Evidence::is_finite() const {
  const auto finite = [](const std::optional<Measured>& v) {
    return !v || std::isfinite(glm::length(v->value));
  };
  return finite(direction) && finite(origin) && finite(point);
}

Evidence evidence_of(const Click& click, const TheirCamera& camera) {
  Evidence evidence{&camera,      camera.from_top(click.cursor), click.direction, click.origin, click.point,
                    click.surface};
  if (click.direction) {
    const double length = glm::length(click.direction->value);
    // A short one may be the difference of two points that floats held.
    const double noise =
        lost_in_floats * (1 + 0.1 * glm::length(camera.printed.eye()) / std::min(length, 1.0));
    evidence.direction =
        Measured{click.direction->value / length, click.direction->error / length + std::min(noise, 1e-3)};
  }
  if (click.surface && !std::isfinite(glm::length(click.surface->value))) evidence.surface.reset();
  return evidence;
}

Forecast::Forecast(const Evidence& click, const RayMaker& make, double pixels)
    : ray_(make(click.camera->printed, click.cursor)) {
  for (const Matrices& nudged : click.camera->nudged) others_.push_back(make(nudged, click.cursor));
  for (const glm::dvec2 step : {glm::dvec2(pixels, 0), {0, pixels}})
    others_.push_back(make(click.camera->printed, click.cursor + step));
}

double Forecast::turn() const {
  double sum = 0;
  for (const Line& other : others_) sum += glm::distance(other.direction, ray_.direction);
  return sum;
}

double Forecast::stray_at(glm::dvec3 point) const {
  const glm::dvec3 nearest = point - ray_.offset_of(point);
  double sum = lost_in_floats * (glm::length(point) + glm::distance(point, ray_.origin));
  for (const Line& other : others_) sum += glm::length(other.offset_of(nearest));
  return sum;
}

bool Forecast::heads_as(const Measured& direction) const {
  return glm::distance(direction.value, ray_.direction) <= direction.spread() + turn();
}

bool Forecast::passes_through(const Measured& point) const {
  return glm::length(ray_.offset_of(point.value)) <= point.spread() + stray_at(point.value);
}

Forecast right_forecast(const Evidence& click, double pixels) {
  return {click, right_maker(*click.camera), pixels};
}

bool agrees(const Evidence& click, const RayMaker& make, double pixels) {
  // Most guesses are far off, and need no closer look.
  constexpr double far_off = 0.3;
  if (click.direction && !(glm::distance(make(click.camera->printed, click.cursor).direction,
                                         click.direction->value) < far_off + click.direction->spread()))
    return false;
  const Forecast forecast(click, make, pixels);
  const Forecast right = right_forecast(click, pixels);
  // A guess that rounding could send anywhere would fit anything.
  if (!(forecast.turn() <= 8 * right.turn() + 0.003)) return false;
  if (click.direction ? !forecast.heads_as(*click.direction)
                      : !forecast.passes_through(click.point.value_or(Measured())))
    return false;
  // A program may work out its origin by itself, and get that right.
  return !click.origin || forecast.passes_through(*click.origin) || right.passes_through(*click.origin);
}

bool ray_is_right(const Evidence& click) {
  return agrees(click, right_maker(*click.camera), a_pixel);
}

TheirRay their_ray(const Evidence& click) {
  const TheirCamera& camera = *click.camera;
  const Line right = click.right_ray();
  const Measured point = click.point.value_or(Measured{right.origin});
  const Measured origin = click.origin.value_or(camera.orthographic ? point : Measured{right.origin});
  if (click.direction)
    return {{origin.value, click.direction->value}, click.direction->spread(), origin.spread()};
  if (camera.orthographic && !click.origin) return {{origin.value, right.direction}, 0, origin.spread()};
  const double distance = glm::distance(point.value, origin.value);
  const double doubt = point.spread() + origin.spread() + right_forecast(click, 0).stray_at(right.origin);
  return {{origin.value, (point.value - origin.value) / distance}, doubt / distance, origin.spread()};
}

std::optional<glm::dvec2> landing_of(const Evidence& click, const Line& ray) {
  const TheirCamera& camera = *click.camera;
  const Matrices& m = camera.printed;
  // A ray that does not pass through the eye has no one place in the picture. It is taken where scenes
  // usually are: as far ahead as the world's origin is from the eye.
  const glm::dvec3 start(m.view * glm::dvec4(ray.origin, 1));
  const glm::dvec3 way(m.view * glm::dvec4(ray.direction, 0));
  if (!(way.z * camera.forward_z > 1e-6)) return std::nullopt;
  const double ahead = std::max(glm::length(glm::dvec3(m.view[3])), 1.0);
  const glm::dvec3 there = start + way * ((ahead * camera.forward_z - start.z) / way.z);
  const glm::dvec2 place =
      camera.cursor_of(camera.ndc_from_image(m, glm::dvec2(there) / (camera.orthographic ? 1 : ahead)));
  return std::isfinite(place.x + place.y) ? std::optional(place) : std::nullopt;
}

}  // namespace pickray
