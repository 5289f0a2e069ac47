#include "diagnose/fault/diagnosis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/fault/advice.hpp"
#include "diagnose/fault/contradictions.hpp"
#include "diagnose/fault/hits/wrong_picks.hpp"
#include "diagnose/fault/kinds/kinds.hpp"
#include "diagnose/fault/mistake_search.hpp"
#include "diagnose/fault/what_was_checked.hpp"
#include "diagnose/fault/wrong_rays.hpp"
#include "diagnose/report/not_a_number.hpp"

namespace pickray {
namespace {

Click click_in(const Report& report, std::size_t index, const ReportedCamera& camera) {
  ReportedClick reported = report.clicks[index];
  // Some programs print a point such as (0, 0, 0) when they hit nothing, so that point is ignored.
  if (reported.hit == no_object) reported.point.reset();
  Click click = click_of(reported, camera);
  click.index = index;
  return click;
}

// How well a way of reading the matrices fits the clicks. Higher is better.
double fit_of_camera(const ReportedCamera& camera, const Report& report, std::size_t setup) {
  std::vector<Click> clicks;
  for (std::size_t i = 0; i < report.clicks.size(); ++i) {
    if (report.clicks[i].setup_index != setup) continue;
    if (const Click click = click_in(report, i, camera); click.has_ray() && click.is_finite())
      clicks.push_back(click);
  }
  if (std::ranges::all_of(clicks, ray_is_correct)) return HUGE_VAL;
  // If some rays are wrong, use the cosine of the angle between the first ray and its correct ray.
  return glm::dot(reported_ray(clicks.front()).line.direction, clicks.front().correct_ray().direction);
}

ReportedCamera best_fitting_camera(const Report& report, std::size_t setup) {
  const std::vector<ReportedCamera> cameras = possible_cameras(report.setups[setup]);
  if (cameras.size() == 1) return cameras.front();
  return *std::ranges::max_element(
      cameras, {}, [&](const ReportedCamera& camera) { return fit_of_camera(camera, report, setup); });
}

void diagnose_wrong_points(Diagnosis& diagnosis, const HitPointFault& fault) {
  diagnosis.description = fault.description;
  diagnosis.explanations = fault.explanations;
  set_description_from_mistakes(diagnosis);
  const auto lowest_ndc_z = diagnosis.camera.lowest_ndc_z;
  if (lowest_ndc_z && !fault.explanations.empty() && fault.explanations.front().has(Mistake::depth_range)) {
    diagnosis.description.fix = *lowest_ndc_z < 0
                                    ? "Your NDC depth runs from −1 to 1, so use z = 2·depth − 1."
                                    : "Your NDC depth runs from 0 to 1, so use z = depth.";
  }
}

// A program that reads the depth buffer has no hit test, so its points are compared with the objects'
// surfaces.
std::optional<HitPointFault> depth_fault_with_known_cause(std::span<const ReportedPick> picks) {
  std::vector<Click> clicks;
  for (const ReportedPick& pick : picks) {
    const auto& expected = pick.expected();
    if (expected && pick.can_be_compared() && pick.click().point && pick.click().is_finite())
      clicks.emplace_back(pick.click()).surface = RoundedVector{expected->point};
  }
  auto fault = fault_in_points(clicks);
  return fault && fault->has_known_cause ? fault : std::nullopt;
}

// Returns false if it finds no fault.
bool diagnose_picks(Diagnosis& diagnosis, std::span<const ReportedPick> picks,
                    std::optional<double> max_distance) {
  const auto fault = fault_in_picks(picks, max_distance);
  const bool is_explained = fault && !fault->explanations.empty();
  if (const auto depth = is_explained ? std::nullopt : depth_fault_with_known_cause(picks);
      depth && std::ranges::any_of(picks, &ReportedPick::is_wrong)) {
    diagnose_wrong_points(diagnosis, *depth);
    return true;
  }
  if (!fault) return false;
  if (diagnosis.camera.orthographic && !diagnosis.checked.origin) {
    diagnosis.description = {
        FaultKind::unknown,
        "Your program picks the wrong object, but the report does not show where its rays start.",
        "With an orthographic projection, the direction is the same for every cursor.",
        R"(Print "origin" with each click.)"};
    return true;
  }
  diagnosis.description = fault->description;
  diagnosis.explanations = fault->explanations;
  diagnosis.wrong_pick = fault->example;
  set_description_from_mistakes(diagnosis);
  if (diagnosis.explanations.size() > 1)
    diagnosis.advice =
        "More than one mistake fits these clicks. Click on other objects, and on the places where your "
        "program does pick something.";
  return true;
}

void diagnose_correct_rays(Diagnosis& diagnosis, Clicks clicks, std::span<const ReportedPick> picks) {
  const std::string where =
      clicks.size() == 1 ? "this one click" : fmt::format("these {} clicks", clicks.size());
  // diagnose_picks() found no fault, so any wrong pick has only a point, and no "hit" entry. The point may be
  // on an object that the report leaves out, so the user gets only a warning.
  const auto doubtful = std::ranges::find_if(picks, &ReportedPick::is_wrong);
  const auto unchecked = std::ranges::find_if(picks, &ReportedPick::lacks_result);
  const bool checks_hits = diagnosis.checked.hit || diagnosis.checked.point;
  const bool hits_are_correct = checks_hits && doubtful == picks.end() && unchecked == picks.end();
  const char* what = hits_are_correct ? "rays and your hits" : "rays";
  diagnosis.description = {FaultKind::none, fmt::format("Your {} are correct at {}.", what, where)};
  if (doubtful != picks.end())
    diagnosis.description.details = fmt::format(
        "But in {}, your point is not on the nearest of the report's objects. To have that diagnosed, add a "
        "\"hit\" entry to each click.\n",
        name_of(doubtful->click()));
  if (checks_hits && unchecked != picks.end())
    diagnosis.description.details += fmt::format(
        "In {}, the hit was not checked, because no \"hit\" entry names one of the report's objects.\n",
        name_of(unchecked->click()));
  std::vector<SimulatedProgram> programs = programs_with_hidden_mistake(clicks);
  programs.emplace_back();  // the correct program
  if (const auto cursor = separating_cursor(programs, diagnosis.camera))
    diagnosis.separating_cursor = diagnosis.camera.flip_if_from_bottom(*cursor);
  advise_on_correct_rays(diagnosis, clicks);
}

std::optional<double> worst_error_degrees(Clicks clicks) {
  std::optional<double> worst;
  for (const Click& click : clicks) {
    const double degrees = degrees_between(reported_ray(click).line.direction, click.correct_ray().direction);
    if (std::isfinite(degrees)) worst = std::max(worst.value_or(0), degrees);
  }
  return worst;
}

// Without a ray, a wrong pick could come from the ray or from the hit test.
void diagnose_without_rays(Diagnosis& diagnosis, std::span<const ReportedPick> picks) {
  if (diagnosis.clicks.empty()) {
    diagnosis.description = {FaultKind::unknown, "The report has a camera, but no clicks."};
    return advise_on_wrong_rays(diagnosis, {});
  }
  const char* fix =
      R"(Print "origin" and "direction" with each click, or else the "point" that your program picked.)";
  if (std::ranges::any_of(picks, &ReportedPick::is_wrong)) {
    diagnosis.description = {
        FaultKind::unknown,
        "Your program picks the wrong object, but the report has no rays that would show why.", "", fix};
  } else if (diagnosis.checked.hit) {
    diagnosis.description = {FaultKind::none, "Your program picks the correct objects at these clicks."};
  } else {
    diagnosis.description = {FaultKind::unknown, "The report does not say what your program computed.", "",
                             fix};
  }
}

bool has_point_at_ray_origin(const Click& click) {
  // The angle tolerance is the rounding error divided by the distance from the ray's origin to the point. If
  // that is 1 or more, the two may be the same point.
  return !click.direction && !(reported_ray(click).tolerance.angle < 1);
}

void diagnose_clicks(Diagnosis& diagnosis, Clicks with_rays, std::span<const ReportedPick> picks,
                     std::optional<double> max_distance) {
  if (!std::ranges::all_of(with_rays, &Click::is_finite)) {
    diagnosis.description = {
        FaultKind::unknown,
        "Some of your rays or points contain NaN or infinity, or a direction has length 0.",
        fmt::format("These are the usual causes:\n{}", fmt::join(causes_of_nan, "\n")),
        "Print each intermediate value, and find the first one that is not finite."};
    return;
  }
  if (const auto click = std::ranges::find_if(with_rays, has_point_at_ray_origin); click != with_rays.end()) {
    diagnosis.description = {FaultKind::unknown,
                             fmt::format("In {}, your point is the ray's own origin.", name_of(*click)),
                             "Every ray from that origin contains that point, so the point does not show "
                             "whether your ray is correct. Perhaps your hit test returned a distance of 0.",
                             R"(Print "direction" too. If the click hit nothing, add "hit none".)"};
    return;
  }
  diagnosis.error_degrees = worst_error_degrees(with_rays);
  const std::vector<FaultDescription> contradictions = viewport_contradictions(with_rays, picks);
  const bool rays_are_correct = std::ranges::all_of(with_rays, ray_is_correct);
  auto dropped = dropped_coordinate(with_rays);
  // Points on the ground really have y = 0, and so look as if they had lost a coordinate. Unless the true
  // surface is known, prefer a known mistake that fits.
  const bool points_may_be_on_ground = !rays_are_correct && !with_rays.front().surface;
  if (dropped && points_may_be_on_ground && !programs_that_explain(with_rays).empty()) dropped.reset();
  if (!dropped && !rays_are_correct) {
    diagnose_wrong_rays(diagnosis, with_rays);
    for (const FaultDescription& contradiction : contradictions)
      diagnosis.advice =
          fmt::format("This diagnosis may be wrong, because the report contradicts itself. {} {} {}",
                      contradiction.details, contradiction.fix, diagnosis.advice);
    return;
  }
  if (dropped) return diagnose_wrong_points(diagnosis, {*dropped});
  if (!contradictions.empty()) {
    diagnosis.description = contradictions.front();
    diagnosis.description.details +=
        " Your rays agree with the report, but that proves nothing until the report itself is correct.";
    return;
  }
  if (diagnose_picks(diagnosis, picks, max_distance)) return;
  if (const auto fault = fault_in_points(with_rays)) return diagnose_wrong_points(diagnosis, *fault);
  diagnose_correct_rays(diagnosis, with_rays, picks);
}

ClickResult result_of(const Click& click) {
  const Line reported = click.has_ray() ? reported_ray(click).line : click.correct_ray();
  const auto value_of = [](const std::optional<RoundedVector>& point) {
    return point ? std::optional(point->value) : std::nullopt;
  };
  return {.cursor = click.cursor,
          .picked_cursor = cursor_picked_by(reported, *click.camera),
          .correct = click.correct_ray(),
          .reported = reported,
          .point = value_of(click.point),
          .surface = value_of(click.surface),
          .is_correct = !click.has_ray() || (click.is_finite() && ray_is_correct(click)),
          .index = click.index};
}

std::string click_count_line(std::size_t clicks, std::size_t cameras) {
  const std::string count = fmt::format("{} click{}", clicks, clicks == 1 ? "" : "s");
  return cameras > 1 ? fmt::format("{}, with {} different cameras or windows", count, cameras) : count;
}

}  // namespace

Diagnosis diagnose(const Report& report) {
  std::vector<ReportedCamera> cameras;
  cameras.reserve(report.setups.size());
  for (std::size_t setup = 0; setup < report.setups.size(); ++setup)
    cameras.push_back(best_fitting_camera(report, setup));
  std::vector<Click> all;
  all.reserve(report.clicks.size());
  for (std::size_t i = 0; i < report.clicks.size(); ++i)
    all.push_back(click_in(report, i, cameras.at(report.clicks[i].setup_index)));
  std::vector<Click> with_rays;
  std::ranges::copy_if(all, std::back_inserter(with_rays), &Click::has_ray);
  std::vector<ReportedPick> picks;
  for (const Click& click : all) {
    const ReportedClick& reported = report.clicks[click.index];
    if (reported.meant || !reported.objects.empty()) picks.emplace_back(click, reported);
  }
  const std::vector<Click> shown = with_rays.empty() ? all : clicks_of_worst_camera(with_rays);

  Diagnosis diagnosis;
  diagnosis.camera = shown.empty() ? cameras.front() : *shown.front().camera;
  diagnosis.setup = closest_setup(diagnosis.camera);
  diagnosis.read_as = describe(diagnosis.camera);
  diagnosis.read_as.push_back(click_count_line(all.size(), cameras.size()));
  diagnosis.remarks = report.remarks;
  std::ranges::copy(diagnosis.camera.ambiguities, std::back_inserter(diagnosis.remarks));
  std::ranges::copy(remarks_on_clicks(all, picks), std::back_inserter(diagnosis.remarks));
  for (const Click& click : all) {
    if (click.camera != shown.front().camera) continue;
    const auto is_this_one = [&](const ReportedPick& pick) {
      return pick.click().index == click.index && pick.is_wrong();
    };
    diagnosis.clicks.emplace_back(result_of(click)).picks_wrongly = std::ranges::any_of(picks, is_this_one);
    diagnosis.objects = report.clicks[click.index].objects;
  }
  set_what_was_checked(diagnosis, with_rays, picks);
  if (!with_rays.empty()) diagnosis.correct_direction = with_rays.front().correct_ray().direction;

  auto contradiction = look_at_camera_contradiction(report, cameras);
  if (!contradiction) contradiction = meant_object_contradiction(picks);
  if (contradiction) {
    diagnosis.description = *contradiction;
  } else if (with_rays.empty()) {
    diagnose_without_rays(diagnosis, picks);
  } else {
    diagnose_clicks(diagnosis, with_rays, picks, report.max_distance);
  }
  return diagnosis;
}

}  // namespace pickray
