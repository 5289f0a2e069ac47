// Faults of the whole bundle of rays: where it starts, and which way it faces.
#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

#include "diagnose/imitation.hpp"
#include "diagnose/shapes/shapes.hpp"

namespace pickray {
namespace {

// The turn, or else the mirroring, that best takes the right directions to theirs: the polar part of the sum
// of their outer products, by Newton's iteration (Higham, 1986). The cross products let two rays be enough.
glm::dmat3 best_turn(RayPairs rays, double hand) {
  glm::dmat3 turn(1e-14);
  for (std::size_t i = 0; i < rays.size(); ++i) {
    const RayPair& next = rays[(i + 1) % rays.size()];
    turn += glm::outerProduct(rays[i].theirs.direction, rays[i].right.direction) +
            hand * glm::outerProduct(glm::cross(rays[i].theirs.direction, next.theirs.direction),
                                     glm::cross(rays[i].right.direction, next.right.direction));
  }
  for (int i = 0; i < 60; ++i) turn = (turn + glm::transpose(glm::inverse(turn))) / 2.0;
  return turn;
}

double worst_turn(RayPairs rays) {
  return std::ranges::max_element(rays, {}, &RayPair::turn)->turn;
}

// A parallel bundle has been moved as a whole if its rays are as far from one another as they should be.
bool keeps_spacing(RayPairs rays) {
  return std::ranges::all_of(rays, [&](const RayPair& a) {
    return std::ranges::all_of(rays, [&](const RayPair& b) {
      const double doubt = a.stray + b.stray + 2 * a.forecast.stray_at(a.right.origin) +
                           a.turn * glm::distance(a.theirs.origin, b.theirs.origin);
      return std::abs(glm::length(a.theirs.offset_of(b.theirs.origin)) -
                      glm::length(a.right.offset_of(b.right.origin))) <= doubt;
    });
  });
}

constexpr const char* space_fix =
    "Take the ray to the world with the inverse of the very view matrix that you draw with. Look for a "
    "parent's or a "
    "model's transform that is left out or put in, or for a matrix that is a frame old.";

FaultShape turned_and_moved(RayPairs rays, const glm::dmat3& turn, glm::dvec3 start) {
  const Matrices& m = rays.front().click->camera->printed;
  const double slack = 3 * worst_turn(rays);
  const auto turns_as = [&](const glm::dmat3& other) {
    return std::ranges::all_of(rays, [&](const RayPair& ray) {
      return glm::distance(glm::normalize(other * ray.right.direction), ray.theirs.direction) <= slack;
    });
  };
  const bool moved = !passes_through(rays.front(), m.eye());
  const std::string from =
      moved ? fmt::format(" They start at {}, and the eye is at {}.", words_for(start), words_for(m.eye()))
            : "";
  if (turns_as(glm::dmat3(1))) {
    const bool from_view = glm::distance(start, glm::dvec3(m.view[3])) < 0.01 * glm::length(start);
    return {Fault::other_space, "Your rays point the right way, from the wrong place.",
            from.substr(moved ? 1 : 0) +
                (from_view ? " That is the translation of V, which is not the eye." : ""),
            "Start at the translation of the inverse view matrix: the camera's place in the world, not in "
            "its parent."};
  }
  if (turns_as(glm::dmat3(m.view))) {
    return {Fault::other_space, "Your rays are still in view space.",
            "They are right as the camera sees them." + from,
            "Multiply the direction by the inverse of the view matrix, with w = 0, and start at the eye."};
  }
  if (glm::determinant(turn) < 0) {
    return {Fault::other_space, "Your rays are a mirror image of the right ones.",
            "One axis has the wrong sign." + from,
            "Check which way your camera looks along z, and that picking uses the handedness that you draw "
            "with."};
  }
  const glm::dquat rotation = glm::quat_cast(turn);
  const double sign = rotation.w < 0 ? -1 : 1;
  return {Fault::other_space, "Your rays are the right ones, in another space.",
          fmt::format("As a whole they are turned by {:.1f}° about {}.{}",
                      glm::degrees(glm::angle(sign * rotation)), words_for(glm::axis(sign * rotation)), from),
          space_fix};
}

// The linear map that takes four right directions to theirs, whatever their lengths.
glm::dmat3 map_of_four(RayPairs rays) {
  const auto from_axes = [&](Line RayPair::*which) {
    const glm::dmat3 three((rays[0].*which).direction, (rays[1].*which).direction,
                           (rays[2].*which).direction);
    const glm::dvec3 shares = glm::inverse(three) * (rays[3].*which).direction;
    return glm::dmat3(three[0] * shares.x, three[1] * shares.y, three[2] * shares.z);
  };
  return from_axes(&RayPair::theirs) * glm::inverse(from_axes(&RayPair::right));
}

}  // namespace

bool are_parallel(RayPairs rays) {
  return std::ranges::all_of(rays, [&](const RayPair& ray) {
    return glm::distance(ray.theirs.direction, rays.front().theirs.direction) <=
           their_ray(*ray.click).turn + their_ray(*rays.front().click).turn;
  });
}

bool passes_through(const RayPair& ray, glm::dvec3 point, double slack) {
  const double doubt = ray.stray + ray.turn * glm::distance(point, ray.theirs.origin) +
                       ray.forecast.stray_at(ray.right.origin);
  return glm::length(ray.theirs.offset_of(point)) <= doubt + slack;
}

// The point nearest to all the lines. A slight pull toward their origins settles it where they are parallel.
std::optional<glm::dvec3> common_point(RayPairs rays) {
  const glm::dvec3 first = rays.front().theirs.origin;
  glm::dmat3 weights(1e-9);
  glm::dvec3 pull(0);
  for (const RayPair& ray : rays) {
    const glm::dmat3 across = glm::dmat3(1) - glm::outerProduct(ray.theirs.direction, ray.theirs.direction);
    weights += across;
    pull += across * (ray.theirs.origin - first);
  }
  const glm::dvec3 point = first + glm::inverse(weights) * pull;
  const bool on_all = std::ranges::all_of(
      rays, [&](const RayPair& ray) { return passes_through(ray, point, 2 * ray.stray); });
  return on_all ? std::optional(point) : std::nullopt;
}

MaybeShape as_reversed(RayPairs rays) {
  const auto is_reversed = [](const RayPair& ray) {
    return glm::length(ray.theirs.direction + ray.right.direction) <= ray.turn &&
           ray.forecast.passes_through({ray.theirs.origin, glm::dvec3(ray.stray)});
  };
  if (!std::ranges::all_of(rays, is_reversed)) return std::nullopt;
  return FaultShape{Fault::reversed, "Your rays lie on the right lines, and point back.",
                    rays.front().click->camera->reversed_z
                        ? "Your projection has reversed Z: its near plane is at depth 1."
                        : "",
                    "Subtract the near point from the far one, or the eye from the point."};
}

MaybeShape as_other_lens(RayPairs rays) {
  const bool meet = common_point(rays).has_value();
  if (rays.size() < 2) return std::nullopt;
  if (rays.front().click->camera->orthographic) {
    const bool has_origins = rays.front().click->origin.has_value();
    if (are_parallel(rays) || (has_origins && !meet)) return std::nullopt;
    return FaultShape{Fault::lens, "Your rays fan out, but your projection is orthographic.",
                      "They spread from one point, and should all run parallel.",
                      "Move the origin with the cursor, and keep the direction forward."};
  }
  if (!are_parallel(rays) || meet) return std::nullopt;
  return FaultShape{Fault::lens, "Your rays are parallel, but your projection is a perspective one.",
                    "They start apart, and should all come from the eye.",
                    "Start at the eye, and aim through the unprojected point."};
}

MaybeShape as_other_space(RayPairs rays) {
  if (rays.size() < 2) return std::nullopt;
  if (rays.front().click->camera->orthographic) {
    if (!are_parallel(rays) || (rays.front().click->origin && !keeps_spacing(rays))) return std::nullopt;
    return FaultShape{
        Fault::other_space, "Your rays are the right ones, in another space.",
        fmt::format("They run along {}, and the camera looks along {}.",
                    words_for(rays.front().theirs.direction), words_for(rays.front().right.direction)),
        space_fix};
  }
  const auto start = common_point(rays);
  for (const double hand : {1.0, -1.0}) {
    const glm::dmat3 turn = best_turn(rays, hand);
    const auto fits = [&](const RayPair& ray) {
      return glm::distance(turn * ray.right.direction, ray.theirs.direction) <= 1.5 * worst_turn(rays);
    };
    if (start && std::ranges::all_of(rays, fits)) return turned_and_moved(rays, turn, *start);
  }
  return std::nullopt;
}

MaybeShape as_wrong_eye(RayPairs rays) {
  const glm::dvec3 eye = rays.front().click->camera->printed.eye();
  const auto start = common_point(rays);
  if (!start || rays.size() < 2 || passes_through(rays.front(), eye)) return std::nullopt;
  // Two lines that meet lie in one plane.
  const auto meets_right_ray = [&](const RayPair& ray) {
    const glm::dvec3 apart = *start - ray.right.origin;
    const double doubt =
        2 * ray.turn * glm::length(apart) + 2 * ray.stray + ray.forecast.stray_at(ray.right.origin);
    return std::abs(glm::dot(apart, glm::cross(ray.right.direction, ray.theirs.direction))) <= doubt;
  };
  if (!std::ranges::all_of(rays, meets_right_ray)) return std::nullopt;
  return FaultShape{
      Fault::wrong_eye, "Your rays start from the wrong eye.",
      fmt::format("Each passes through a point of its right ray, but they come from {}, and your view matrix "
                  "has the eye at {}.",
                  words_for(*start), words_for(eye)),
      "Take the eye from the inverse of the view matrix, or join two unprojected points. A camera's own "
      "position is not in the world if it has a parent."};
}

MaybeShape as_misproduct(RayPairs rays) {
  const TheirCamera& camera = *rays.front().click->camera;
  for (const Misproduct& product : misproducts(camera)) {
    const Imitation form{.mistakes = {}, .build = product.build};
    if (!std::ranges::all_of(
            rays, [&](const RayPair& ray) { return agrees(*ray.click, form.maker_for(camera), a_pixel); }))
      continue;
    return FaultShape{
        Fault::matrix, "Your rays come from the wrong product of your matrices.",
        fmt::format("For column vectors, they are what this gives: {}.", product.formula),
        "Use V⁻¹ × P⁻¹ × (x, y, z, 1), and divide by w. Check the order of the product, and whether your "
        "library takes row or column vectors."};
  }
  return std::nullopt;
}

MaybeShape as_stretched_space(RayPairs rays) {
  const auto start = common_point(rays);
  if (!start || rays.size() < 6 || rays.front().click->camera->orthographic) return std::nullopt;
  // Four rays fix the map, and three of them may lie in a plane, so each run of four is tried.
  for (std::size_t first = 0; first + 4 <= rays.size(); ++first) {
    const glm::dmat3 map = map_of_four(rays.subspan(first));
    const auto fits = [&](const RayPair& ray) {
      return glm::length(glm::cross(glm::normalize(map * ray.right.direction), ray.theirs.direction)) <=
             8 * ray.turn;
    };
    if (!std::ranges::all_of(rays, fits)) continue;
    if (passes_through(rays.front(), rays.front().click->camera->printed.eye())) {
      return FaultShape{
          Fault::matrix, "Your rays go through some wrong matrix.",
          "They start at the eye, and are the right ones after a linear map that is not a turn.",
          "Use V⁻¹ × P⁻¹ × (x, y, z, 1), and divide by w. Look for a transpose, or for swapped axes."};
    }
    return FaultShape{
        Fault::other_space, "Your rays are the right ones, in another space.",
        fmt::format("As a whole they are stretched, and start at {}. A model's own space would do that.",
                    words_for(*start)),
        space_fix};
  }
  return std::nullopt;
}

}  // namespace pickray
