// Faults in which the ray is correct, but the program's point is in the wrong place. Usually the point is on
// the ray, but too near or too far.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/candidates.hpp"
#include "diagnose/fault/kinds/known_depths.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// The size of one step of the depth buffer at this view depth. Under perspective it grows with the square of
// the depth.
double depth_buffer_step(const ReportedCamera& camera, double depth) {
  constexpr double usable_steps = 4e6;        // 24 bits, of which two are lost in float arithmetic
  constexpr double greatest_fraction = 0.02;  // of the depth; more than that is a fault, whatever its cause
  if (camera.orthographic) return 0;
  const double near = std::abs(camera.near_depth());
  return std::min(depth * depth / (near * usable_steps), greatest_fraction * std::abs(depth));
}

DepthPair depth_pair_of(const Click& click, const RoundedVector& point, const RoundedVector& surface) {
  const ReportedCamera& camera = *click.camera;
  const double correct = camera.view_depth_of(surface.value);
  constexpr double two_pixels = 2e-3;  // as a fraction of the depth
  // The depth buffer holds the depth at the pixel's centre. On a slope, that is not the depth at the cursor.
  constexpr double steepest_slope = 5;
  constexpr double greatest_slope_fraction = 0.03;  // of the depth
  const double sideways =
      click.correct_ray().distance_to(surface.value) + click.correct_ray().distance_to(point.value);
  const double from_slope = std::min(steepest_slope * sideways, greatest_slope_fraction * std::abs(correct));
  const double tolerance = point.tolerance() + surface.tolerance() + two_pixels * std::abs(correct) +
                           depth_buffer_step(camera, correct) + from_slope;
  return {&click, camera.view_depth_of(point.value), correct, tolerance};
}

// A program that unprojects a depth-buffer value, and makes one mistake.
struct DepthProgram {
  mistakes::MistakeVariant variant;
  int lowest_ndc_z;

  // The view depth that this program computes for a surface at `depth`. The mistakes look values up by name,
  // so the names below must be those that picking/methods/depth_buffer.hpp uses.
  double view_depth_found(const Click& click, const Matrices& m, double depth) const {
    const ReportedCamera& camera = *click.camera;
    ConventionRules rules = rules_of(Convention::opengl);
    rules.lowest_ndc_z = lowest_ndc_z;
    const Lens lens{.orthographic = camera.orthographic, .reversed_z = camera.reversed_z};
    Notebook note(mistakes::replacements_for({&variant, 1}, Method::depth_buffer, rules, lens));

    // Points are given relative to the eye, with their view depth as z.
    const glm::dvec2 image_point = camera.orthographic
                                       ? glm::dvec2(0)
                                       : camera.image_from_ndc(camera.matrices, camera.ndc_of(click.cursor));
    const auto point_at = [&](double ndc_z) {
      return glm::dvec3(image_point, 1) * camera.view_depth_at(m, ndc_z);
    };
    const glm::dvec3 near_point = point_at(camera.near_ndc_z(lowest_ndc_z));
    const double ndc_z = camera.ndc_z_at(m, depth);
    note.set("eye", glm::dvec3(0));
    note.set("n", std::abs(near_point.z));
    note.set("p_1", near_point);
    note.set("p_2", point_at(camera.far_ndc_z(lowest_ndc_z)));
    note.set("depth", (ndc_z - lowest_ndc_z) / (1 - lowest_ndc_z));
    const glm::dvec3 point = point_at(note("z_c", ndc_z));  // z_c is the NDC depth at the pixel's centre
    return note("p_hit", Point<Space::view>::from(point)).z;
  }

  bool reproduces(const DepthPair& pair) const {
    constexpr double greatest_fraction = 0.25;  // a program that amplifies errors more would match any point
    const Click& click = *pair.click;
    const ReportedCamera& camera = *click.camera;
    const double expected = view_depth_found(click, camera.matrices, pair.correct);
    double tolerance =
        std::abs(view_depth_found(click, camera.matrices, pair.correct + pair.tolerance) - expected);
    for (const Matrices& m : camera.perturbed)
      tolerance += std::abs(view_depth_found(click, m, pair.correct) - expected);
    return std::abs(pair.reported - expected) <=
           std::min(tolerance, greatest_fraction * std::abs(expected)) + pair.tolerance;
  }
};

bool explains_depths(Mistake mistake, const std::vector<DepthPair>& pairs) {
  for (const mistakes::MistakeVariant& variant : variants_of(mistake)) {
    for (const int lowest_ndc_z : {-1, 0}) {  // the program may assume either range
      const DepthProgram program{variant, lowest_ndc_z};
      if (std::ranges::all_of(pairs, [&](const DepthPair& pair) { return program.reproduces(pair); }))
        return true;
    }
  }
  return false;
}

std::string describe_depth_errors(const std::vector<DepthPair>& pairs) {
  const DepthPair& worst =
      *std::ranges::max_element(pairs, {}, [](const DepthPair& pair) { return std::abs(pair.error()); });
  // Whether every reported depth is scale · correct + offset. The scale and offset come from the worst
  // click, which is itself uncertain, so the tolerance is doubled.
  const auto all_follow = [&](double scale, double offset) {
    const auto follows = [&](const DepthPair& pair) {
      return std::abs(pair.reported - (scale * pair.correct + offset)) <= 2 * pair.tolerance;
    };
    return pairs.size() > 1 && std::ranges::all_of(pairs, follows);
  };
  constexpr std::size_t pairs_for_odd_one = 4;
  if (pairs.size() >= pairs_for_odd_one && std::ranges::count_if(pairs, &DepthPair::is_wrong) == 1) {
    const DepthPair& odd = *std::ranges::find_if(pairs, &DepthPair::is_wrong);
    return fmt::format(
        "Only one point is wrong. It is the point of {}. Something else may be in front of the surface "
        "there, or the click may be on an edge.",
        name_of(*odd.click));
  }
  if (all_follow(0, worst.reported))
    return fmt::format("Every point is at a view depth of {}, wherever the surface is.",
                       format_number(worst.reported, 2));
  if (all_follow(1, worst.error()))
    return fmt::format("Every point is {} units too {}.", format_number(std::abs(worst.error()), 2),
                       worst.error() > 0 ? "far away" : "near");
  if (const double ratio = worst.reported / worst.correct; all_follow(ratio, 0))
    return fmt::format("Every point is {} times as far away as its surface.", format_number(ratio, 3));
  return fmt::format(
      "At the worst click, the surface has a view depth of {}, but your point has a view depth of {}.",
      format_number(worst.correct, 2), format_number(worst.reported, 2));
}

// The faults that show even if the surface is not known.
std::optional<FaultDescription> misplaced_point(const Click& click, const RoundedVector& point) {
  if (!expected_correct_ray(click, one_pixel_tolerance).passes_through(point)) {
    return FaultDescription{
        FaultKind::depth, "Your rays are correct, but your points are not on them.",
        fmt::format("The point {} is {} units from its ray.", short_vector_text(point.value),
                    format_number(click.correct_ray().distance_to(point.value), 2)),
        "Compute the point as origin + distance·direction, with the ray and the object in the same space."};
  }
  const bool is_behind =
      !click.camera->orthographic && click.camera->view_depth_of(point.value) < -point.tolerance();
  if (click.surface || !is_behind) return std::nullopt;
  return FaultDescription{
      FaultKind::depth, "Your points are on the correct lines, but behind the camera.", "",
      "Keep only the hits that have a positive distance, and check the sign of the depth."};
}

}  // namespace

std::optional<HitPointFault> fault_in_points(Clicks clicks) {
  std::vector<DepthPair> pairs;
  for (const Click& click : clicks) {
    if (!click.point) continue;
    if (const auto description = misplaced_point(click, *click.point)) return HitPointFault{*description};
    if (click.surface) pairs.push_back(depth_pair_of(click, *click.point, *click.surface));
  }
  if (!pairs.empty() && std::ranges::none_of(pairs, &DepthPair::is_wrong)) return std::nullopt;
  if (const auto description = points_on_clipping_plane(clicks)) return HitPointFault{*description, {}, true};
  if (pairs.empty()) return std::nullopt;

  HitPointFault fault{
      {FaultKind::depth, "Your rays are correct, but your points are at the wrong distance along them.",
       describe_depth_errors(pairs),
       "If you read the depth buffer, unproject its value with the depth range that you draw with. If you "
       "test for hits, take the nearest one with a positive distance, measured in world space."}};
  for (const Mistake mistake : mistakes::mistakes_by_rank()) {
    if (mistakes::traits_of(mistake).stage == mistakes::Stage::depth &&
        pairs.front().click->camera->has_clipping_planes && explains_depths(mistake, pairs))
      fault.explanations.push_back({mistake});
  }
  const auto named = fault.explanations.empty() ? fault_explained_by_clipping_planes(pairs) : std::nullopt;
  if (named) fault.description = *named;
  fault.has_known_cause = named || !fault.explanations.empty();
  return fault;
}

}  // namespace pickray
