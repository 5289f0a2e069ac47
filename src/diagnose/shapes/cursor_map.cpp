// Faults in which each ray is the camera's own, but for another cursor.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "diagnose/shapes/shapes.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// In the cursor's units, from the window's top left.
struct Landing {
  glm::dvec2 cursor, lands;
  double doubt;
};

// None unless every ray is one of the camera's own.
std::optional<std::vector<Landing>> landings_of(RayPairs rays) {
  std::vector<Landing> landings;
  for (const RayPair& ray : rays) {
    const TheirCamera& camera = *ray.click->camera;
    const bool is_own = camera.orthographic
                            ? glm::distance(ray.theirs.direction, ray.right.direction) <= ray.turn
                            : passes_through(ray, ray.right.origin);
    // Through the eye exactly, or the rounding of an origin would count many times over.
    const Line line = camera.orthographic ? Line{ray.theirs.origin, ray.right.direction}
                                          : Line{ray.right.origin, ray.theirs.direction};
    const auto lands = landing_of(*ray.click, line);
    if (!is_own || !lands) return std::nullopt;
    const double shift =
        camera.orthographic ? ray.stray + ray.forecast.stray_at(ray.theirs.origin) : ray.turn;
    double doubt = 0;
    for (int axis = 0; axis < 2; ++axis) {
      const glm::dvec3 step = shift * glm::normalize(glm::dvec3(camera.printed.camera[axis]));
      const Line moved = camera.orthographic ? Line{line.origin + step, line.direction}
                                             : Line{line.origin, line.direction + step};
      doubt += glm::distance(landing_of(*ray.click, moved).value_or(*lands), *lands);
    }
    // Far outside the view, a small turn moves the place a long way.
    const double cosine = glm::dot(line.direction, camera.ray_through(camera.printed, {0, 0}).direction);
    landings.push_back({ray.click->cursor, *lands, doubt / std::max(cosine, 0.05)});
  }
  return landings;
}

// Least squares with up to three terms. `term` gives them for a landing, and `wanted` what they are to add up
// to.
glm::dvec3 best_weights(const std::vector<Landing>& landings, auto term, auto wanted) {
  glm::dmat3 normal(0);
  glm::dvec3 sum(0);
  for (const Landing& landing : landings) {
    const double trust = 1 / (landing.doubt * landing.doubt);
    normal += trust * glm::outerProduct(term(landing), term(landing));
    sum += trust * term(landing) * wanted(landing);
  }
  // A term that the clicks do not tell stays 0.
  return glm::inverse(normal + glm::dmat3(1e-11 * (normal[0][0] + normal[1][1] + normal[2][2]))) * sum;
}

// lands = scale · cursor + offset, on one axis.
struct AxisMap {
  double scale, offset;
  double scale_doubt, offset_doubt;
};

std::optional<AxisMap> fit_axis(const std::vector<Landing>& landings, int axis) {
  const auto [low, high] =
      std::ranges::minmax_element(landings, {}, [&](const Landing& l) { return l.cursor[axis]; });
  const double middle = (low->cursor[axis] + high->cursor[axis]) / 2;
  const double reach = std::max(high->cursor[axis] - middle, 1.0);
  const auto term = [&](const Landing& l) { return glm::dvec3(1, (l.cursor[axis] - middle) / reach, 0); };
  const auto error = [&](const Landing& l) { return l.lands[axis] - l.cursor[axis]; };
  const glm::dvec3 weights = best_weights(landings, term, error);
  const double scale = 1 + weights.y / reach;
  const double least = std::ranges::min_element(landings, {}, &Landing::doubt)->doubt;
  for (const Landing& l : landings) {
    if (!(std::abs(glm::dot(weights, term(l)) - error(l)) <= 1.5 * l.doubt * std::max(1.0, std::abs(scale))))
      return std::nullopt;
  }
  return AxisMap{scale, weights.x - weights.y * middle / reach, 0.001 + least / reach, 1.5 + 2 * least};
}

struct Familiar {
  double value;
  std::string words;
};

// The nearest of some numbers that they will know, if it is near enough.
std::string familiar_words(double value, double doubt, const std::vector<Familiar>& known,
                           std::string_view lead) {
  const auto gap = [&](const Familiar& one) { return std::max(std::abs(one.value - value), doubt / 4); };
  const auto nearest = std::ranges::min_element(known, {}, gap);
  return gap(*nearest) <= doubt ? fmt::format("{}{}", lead, nearest->words) : "";
}

std::vector<Familiar> familiar_scales(const TheirCamera& camera, int axis) {
  const std::array<const char*, 2> sides{"width", "height"};
  const char* side = sides.at(static_cast<std::size_t>(axis));
  const char* other = sides.at(static_cast<std::size_t>(1 - axis));
  std::vector<Familiar> known;
  const auto both_ways = [&](double a, const std::string& a_name, double b, const std::string& b_name) {
    known.push_back({a / b, fmt::format("{:g}/{:g}, {} over {}", a, b, a_name, b_name)});
    known.push_back({b / a, fmt::format("{:g}/{:g}, {} over {}", b, a, b_name, a_name)});
  };
  const std::string view = fmt::format("the view's {}", side);
  both_ways(camera.size[axis], view, camera.window[axis], "the window's");
  both_ways(camera.window[axis], fmt::format("the window's {}", side),
            camera.window[axis] * camera.density[axis], "the framebuffer's");
  both_ways(camera.size[axis], view, camera.size[1 - axis], fmt::format("its {}", other));
  both_ways(camera.size[axis], view, camera.window[1 - axis], fmt::format("the window's {}", other));
  both_ways(camera.size[axis], view, camera.window[axis] * camera.density[axis], "the framebuffer's");
  both_ways(camera.size[1 - axis], fmt::format("the view's {}", other), camera.window[1 - axis],
            "the window's");
  const double own = std::abs(camera.printed.projection[axis][axis]);
  known.push_back({own, fmt::format("your projection's {} scale", axis == 0 ? "x" : "y")});
  known.push_back({1 / own, fmt::format("1 over your projection's {} scale", axis == 0 ? "x" : "y")});
  known.push_back({0.5, "a lost factor of 2"});
  known.push_back({2, "a factor of 2 too many"});
  return known;
}

std::vector<Familiar> familiar_places(const TheirCamera& camera, int axis) {
  const double start = camera.corner[axis];
  const double size = camera.size[axis];
  const char* first = axis == 0 ? "left" : "top";
  const char* last = axis == 0 ? "right" : "bottom";
  return {{start + size / 2, "the middle of the view"},
          {0, fmt::format("the window's {} edge", first)},
          {start, fmt::format("the view's {} edge", first)},
          {camera.window[axis], fmt::format("the window's {} edge", last)},
          {start + size, fmt::format("the view's {} edge", last)},
          {camera.window[axis] / 2, "the middle of the window"}};
}

std::string shift_words(const TheirCamera& camera, int axis, const AxisMap& map, double shift) {
  if (std::abs(shift) <= map.offset_doubt) return "it is right.";
  const double before = camera.corner[axis];
  const double after = camera.window[axis] - before - camera.size[axis];
  const std::vector<Familiar> gaps{
      {before, axis == 0 ? "the gap left of the view" : "the gap above the view"},
      {after, axis == 0 ? "the gap right of the view" : "the gap below the view"},
      {std::abs(after - before), "the difference of the gaps on either side of the view"},
      {camera.size[axis] / 2, "half the view"}};
  const char* way = axis == 0 ? (shift > 0 ? "right" : "left") : (shift > 0 ? "down" : "up");
  return fmt::format("{} {:.0f} px too far {}{}.",
                     map.scale_doubt < 0.05 ? "it is always" : "at these clicks it is", std::abs(shift), way,
                     familiar_words(std::abs(shift), map.offset_doubt, gaps, ": that is "));
}

// Then the window's edge lands on the view's.
bool ignores_corner(const TheirCamera& camera, int axis, const AxisMap& map) {
  return camera.corner[axis] != 0 && std::abs(map.offset - camera.corner[axis]) <= map.offset_doubt;
}

std::string axis_words(const TheirCamera& camera, int axis, const AxisMap& map) {
  const double middle = camera.corner[axis] + camera.size[axis] / 2;
  if (std::abs(map.scale - 1) <= map.scale_doubt)
    return shift_words(camera, axis, map, (map.scale - 1) * middle + map.offset);
  const double size = std::abs(map.scale);
  if (size <= map.scale_doubt) return "it does not follow the cursor at all.";
  std::string text = std::abs(size - 1) <= map.scale_doubt
                         ? "it moves the wrong way."
                         : fmt::format("it moves {} as far as it should{}{}.", format_number(size, 3),
                                       map.scale < 0 ? ", the wrong way" : "",
                                       familiar_words(size, map.scale_doubt * std::max(size, 1.0),
                                                      familiar_scales(camera, axis), ": that is "));
  const double still = map.offset / (1 - map.scale);
  const double doubt = map.offset_doubt / std::min(std::abs(1 - map.scale), 1.0);
  const std::string place = familiar_words(still, doubt, familiar_places(camera, axis), "");
  if (!place.empty()) return fmt::format("{} It is right only at {}.", text, place);
  if (ignores_corner(camera, axis, map)) return text;
  return fmt::format("{} It is right only at {} = {}.", text, axis == 0 ? 'x' : 'y',
                     format_number(camera.from_top(glm::dvec2(still))[axis], 0));
}

}  // namespace

std::string ndc_formula(const TheirCamera& camera) {
  const auto share = [](char name, double corner, double size) {
    return corner == 0 ? fmt::format("2 cursor.{}/{:g}", name, size)
                       : fmt::format("2 (cursor.{} {} {:g})/{:g}", name, corner > 0 ? "−" : "+",
                                     std::abs(corner), size);
  };
  const double below = camera.window.y - camera.corner.y - camera.size.y;
  const std::string y = share('y', camera.cursor_from_bottom ? below : camera.corner.y, camera.size.y);
  return fmt::format("x = {} − 1, and y = {}.", share('x', camera.corner.x, camera.size.x),
                     camera.cursor_from_bottom == camera.ndc_y_up ? y + " − 1" : "1 − " + y);
}

MaybeShape as_scale_offset(RayPairs rays) {
  const TheirCamera& camera = *rays.front().click->camera;
  const auto landings = landings_of(rays);
  const auto across = landings ? fit_axis(*landings, 0) : std::nullopt;
  const auto down = landings ? fit_axis(*landings, 1) : std::nullopt;
  if (!across || !down) return std::nullopt;
  if (std::abs(across->scale) <= across->scale_doubt && std::abs(down->scale) <= down->scale_doubt)
    return FaultShape{Fault::scale_offset, "Your ray does not follow the cursor.",
                      "It is the same for every click.", "Start from " + ndc_formula(camera)};
  // A scale about the middle of the view comes as often from the lens as from the cursor.
  const glm::dvec2 middle = camera.corner + camera.size / 2.0;
  const glm::dvec2 middle_lands =
      glm::dvec2(across->scale, down->scale) * middle + glm::dvec2(across->offset, down->offset);
  const bool of_lens = glm::distance(middle_lands, middle) <= across->offset_doubt + down->offset_doubt &&
                       down->scale > 0 && across->scale > 0;
  const glm::dvec2 half =
      glm::abs(camera.on_image(camera.printed, {1, 1}) - camera.on_image(camera.printed, {0, 0}));
  return FaultShape{
      Fault::scale_offset,
      of_lens ? "Your rays spread by the wrong amount." : "Your rays are right, but for another cursor.",
      fmt::format("Across, {}\nDown, {}{}", axis_words(camera, 0, *across), axis_words(camera, 1, *down),
                  ignores_corner(camera, 0, *across) || ignores_corner(camera, 1, *down)
                      ? "\nThe view's corner is not subtracted."
                      : ""),
      of_lens ? fmt::format("In view space, multiply NDC x by {:.4g} and NDC y by {:.4g}, as the projection "
                            "that you draw with does.",
                            half.x, half.y)
              : ndc_formula(camera)};
}

MaybeShape as_warped(RayPairs rays) {
  const TheirCamera& camera = *rays.front().click->camera;
  const auto landings = landings_of(rays);
  if (!landings) return std::nullopt;
  double worst = 0;
  for (const Landing& l : *landings) worst = std::max(worst, glm::distance(l.cursor, l.lands));
  const glm::dvec2 middle = camera.corner + camera.size / 2.0;
  // Each family of curves is right at the middle. `u` is along the axis, and `v` across it.
  const auto fits = [&](int axis, glm::dvec3 (*family)(double u, double v)) {
    const auto term = [&](const Landing& l) {
      const glm::dvec2 place = (l.cursor - middle) / camera.size.y;
      return family(place[axis], place[1 - axis]);
    };
    const auto error = [&](const Landing& l) { return l.lands[axis] - l.cursor[axis]; };
    const glm::dvec3 weights = best_weights(*landings, term, error);
    return std::ranges::all_of(*landings, [&](const Landing& l) {
      return std::abs(glm::dot(weights, term(l)) - error(l)) <= l.doubt + 0.03 * worst;
    });
  };
  for (int axis = 0; axis < 2; ++axis) {
    if (!fits(axis, [](double u, double v) { return u * glm::dvec3(1, u * u, v * v); }) &&
        !fits(axis, [](double u, double v) { return u * glm::dvec3(1, std::hypot(u, v), u * u + v * v); }) &&
        !fits(axis, [](double u, double) { return u * glm::dvec3(1, std::abs(u), u * u); }))
      return std::nullopt;
  }
  return FaultShape{
      Fault::warped, "Your rays are right at the centre, and bend away from it.",
      fmt::format("They are up to {:.0f} px from the cursor, by a curve that is not a straight line.", worst),
      "The place on the image plane is linear in the cursor. Look for an angle, a sine or a normalisation "
      "that comes too early."};
}

}  // namespace pickray
