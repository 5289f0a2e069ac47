#include "diagnose/fault/hits/reported_pick.hpp"

#include <algorithm>

#include "diagnose/fault/tolerance.hpp"

namespace pickray {
namespace {

// Starts the ray on the near plane. An orthographic ray starts a little earlier, because a 2D program may
// draw exactly on that plane.
Line from_near_plane(const Line& ray, const ReportedCamera& camera) {
  constexpr double orthographic_margin = 1;  // in world units; any distance would do
  const double near = camera.near_depth() - (camera.orthographic ? orthographic_margin : 0);
  const double depth = camera.view_depth_of(ray.origin);
  const double distance = (near - depth) / (camera.view_depth_of(ray.at(1)) - depth);
  return {std::isfinite(distance) && camera.has_clipping_planes ? ray.at(distance) : ray.origin,
          ray.direction};
}

Line correct_ray_from_reported_start(const Click& click) {
  const Line correct = click.correct_ray();
  if (click.origin) return {click.origin->value - correct.offset_of(click.origin->value), correct.direction};
  return click.camera->orthographic ? from_near_plane(correct, *click.camera) : correct;
}

}  // namespace

ReportedPick::ReportedPick(const Click& click, const ReportedClick& reported)
    : click_(&click),
      reported_(&reported),
      rays_(rays_around(correct_ray_from_reported_start(click), one_pixel_tolerance)),
      acceptable_hits_(acceptable_hits(one_pixel_tolerance)) {}

std::vector<ReportedPick::NearbyRay> ReportedPick::rays_around(const Line& ray,
                                                               double pixel_tolerance) const {
  if (reported_->objects.empty()) return {{ray}};
  const ExpectedRay expected = expected_correct_ray(*click_, pixel_tolerance);
  const double shift = expected.distance_tolerance_at(ray.origin);
  const glm::dvec3 camera_up(click_->camera->matrices.inverse_view[1]);
  const glm::dvec3 across = glm::normalize(glm::cross(ray.direction, camera_up));
  const glm::dvec3 up = glm::cross(across, ray.direction);

  constexpr int directions = 8;
  std::vector<NearbyRay> rays{{ray}};
  for (int i = 0; i < directions; ++i) {
    const double angle = glm::two_pi<double>() * i / directions;
    const glm::dvec3 sideways = std::cos(angle) * across + std::sin(angle) * up;
    const glm::dvec3 direction = glm::normalize(ray.direction + expected.angle_tolerance() * sideways);
    rays.push_back({{ray.origin + shift * sideways, direction}, sideways});
  }
  return rays;
}

// Sprites are often drawn at the same depth, and any one of them may be on top.
std::optional<ObjectHit> ReportedPick::hit_at_same_depth(std::string_view name, const ObjectHit& nearest,
                                                         const NearbyRay& ray) const {
  const ReportedObjects& objects = reported_->objects;
  const double greatest_distance = nearest.distance + float_arithmetic_error * (1 + nearest.distance);
  for (std::size_t index = 0; index < objects.size(); ++index) {
    if (objects[index]->name != name) continue;
    auto hit = HitProgram().pick({objects[index]}, ray.line, ray.sideways);
    if (!hit || hit->distance > greatest_distance) continue;
    hit->object = index;
    return hit;
  }
  return std::nullopt;
}

// If the program does not draw back faces, the user sees through them. The report does not say which winding
// order is the front, so both are tried.
std::optional<ObjectHit> ReportedPick::hit_through_back_faces(std::string_view name,
                                                              const NearbyRay& ray) const {
  for (const bool clockwise : {false, true}) {
    const HitProgram culling{.mistakes = {Mistake::back_face_culled}, .front_is_clockwise = clockwise};
    const auto hit = culling.pick(reported_->objects, ray.line, ray.sideways);
    if (hit && name_of(hit) == name) return hit;
  }
  return std::nullopt;
}

// The surface that the user sees along this ray. That is usually the nearest one. If the report names another
// object, this checks whether that object could be the visible one.
std::optional<ObjectHit> ReportedPick::visible_hit(const NearbyRay& ray) const {
  const auto nearest = HitProgram().pick(reported_->objects, ray.line, ray.sideways);
  const auto& named = reported_->meant ? reported_->meant : reported_->hit;
  if (!nearest || !named || name_of(nearest) == *named) return nearest;

  auto hit = hit_at_same_depth(*named, *nearest, ray);
  if (!hit && reported_->meant) hit = hit_through_back_faces(*named, ray);
  return hit ? hit : nearest;
}

// A correct program may start at the near plane or at the eye, and may stop at the far plane or go on.
std::vector<std::optional<ObjectHit>> ReportedPick::acceptable_hits(double pixel_tolerance) const {
  const ReportedCamera& camera = *click_->camera;
  const double far = camera.far_depth();
  const bool has_far_plane = camera.has_clipping_planes && far > camera.near_depth();
  std::vector<std::optional<ObjectHit>> hits;
  const Line from_near = from_near_plane(click_->correct_ray(), camera);
  const bool starts_earlier =
      camera.view_depth_of(correct_ray().origin) < camera.view_depth_of(from_near.origin);
  std::vector<Line> starts{from_near};
  if (starts_earlier) starts.push_back(correct_ray());
  for (const Line& start : starts) {
    for (const NearbyRay& nearby : rays_around(start, pixel_tolerance)) {
      const auto hit = hits.emplace_back(visible_hit(nearby));
      if (hit && has_far_plane && camera.view_depth_of(hit->point) > far) hits.emplace_back();
    }
  }
  return hits;
}

std::string_view ReportedPick::name_of(const std::optional<ObjectHit>& hit) const {
  return hit ? std::string_view(reported_->objects[hit->object]->name) : no_object;
}

bool ReportedPick::has_object(std::string_view name) const {
  return !reported_->objects.empty() &&
         (name == no_object ||
          std::ranges::any_of(reported_->objects, [&](const auto& object) { return object->name == name; }));
}

bool ReportedPick::shows(std::string_view name) const {
  constexpr double aiming_error = 2;  // pixels along each axis; the user judges by eye
  const auto has_name = [&](const auto& hit) { return name_of(hit) == name; };
  return std::ranges::any_of(acceptable_hits_, has_name) ||
         std::ranges::any_of(acceptable_hits(aiming_error), has_name);
}

bool ReportedPick::can_be_compared() const {
  const ReportedClick& click = *reported_;
  if (click.meant && !has_object(*click.meant)) return false;
  if (click.hit) return has_object(*click.hit);
  // A point alone may be on something that the report leaves out, such as the ground.
  return click_->point && !click.point_is_from_far_entry && expected() && click.meant != no_object;
}

bool ReportedPick::agrees_with_one_of(const std::vector<std::optional<ObjectHit>>& hits) const {
  std::vector<ObjectHit> named;
  for (const auto& hit : hits) {
    if (reported_->hit && name_of(hit) != *reported_->hit) continue;
    if (!hit && reported_->hit) return true;
    if (hit) named.push_back(*hit);
  }
  const auto& point = click_->point;
  if (named.empty() || !point || click_->camera->is_2d || reported_->point_is_from_far_entry)
    return !named.empty();

  // A sphere is drawn with flat triangles, which a correct program may test instead.
  constexpr double flatness_of_sphere = 0.03;  // as a fraction of its radius
  const auto is_near = [&](const ObjectHit& hit, glm::dvec3 ObjectHit::*which) {
    const ReportedObject& object = *reported_->objects[hit.object];
    double spread = 0;
    for (const ObjectHit& other : named) {
      if (other.object == hit.object) spread = std::max(spread, glm::distance(other.*which, hit.*which));
    }
    const auto* sphere = std::get_if<SphereShape>(&object.shape);
    const double flatness =
        sphere != nullptr ? flatness_of_sphere * sphere->radius * glm::length(object.model[0]) : 0;
    constexpr double float_error = 1e-3;  // as a fraction of the distance
    return glm::distance(point->value, hit.*which) <=
           spread + flatness + point->tolerance() + object.tolerance + float_error * std::abs(hit.distance);
  };
  return std::ranges::any_of(named, [&](const ObjectHit& hit) {
    return is_near(hit, &ObjectHit::point) || is_near(hit, &ObjectHit::point_from_object_space);
  });
}

bool ReportedPick::is_reproduced_by(const HitProgram& program) const {
  std::vector<std::optional<ObjectHit>> hits;
  hits.reserve(rays_.size());
  for (const auto& [line, sideways] : rays_) hits.push_back(program.pick(reported_->objects, line, sideways));
  return agrees_with_one_of(hits);
}

bool ReportedPick::is_wrong() const {
  if (can_be_compared()) return !agrees_with_one_of(acceptable_hits_);
  return reported_->meant && reported_->hit && reported_->meant != reported_->hit;
}

}  // namespace pickray
