#include "diagnose/finding.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "diagnose/naming.hpp"
#include "diagnose/not_a_number.hpp"
#include "diagnose/shapes/shapes.hpp"
#include "diagnose/unchecked.hpp"

namespace pickray {
namespace {

using Clicks = std::vector<Evidence>;

// Where the matrices can be read in more than one way, the way under which its rays are nearest to right.
TheirCamera best_reading(const Report& report, std::size_t view) {
  const std::vector<TheirCamera> readings = readings_of(report.views[view]);
  const auto merit = [&](const TheirCamera& camera) {
    Clicks clicks;
    for (const Click& click : report.clicks) {
      if (click.view == view && evidence_of(click, camera).is_finite())
        clicks.push_back(evidence_of(click, camera));
    }
    if (std::ranges::all_of(clicks, ray_is_right)) return 4.0;
    return glm::dot(their_ray(clicks.front()).line.direction, clicks.front().right_ray().direction);
  };
  return readings.size() == 1 ? readings.front() : *std::ranges::max_element(readings, {}, merit);
}

// A shape is a matter of one camera. This is the one with the most wrong clicks, or else with the most.
Clicks of_best_camera(const Clicks& clicks) {
  std::map<const TheirCamera*, int> scores;
  for (const Evidence& click : clicks)
    scores[click.camera] += click.is_finite() && ray_is_right(click) ? 1 : 1000;
  const TheirCamera* best = std::ranges::max_element(clicks, {}, [&](const Evidence& click) {
                              return scores[click.camera];
                            })->camera;
  Clicks chosen;
  std::ranges::copy_if(clicks, std::back_inserter(chosen),
                       [&](const Evidence& click) { return click.camera == best; });
  return chosen;
}

std::vector<RayPair> pairs_of(const Clicks& clicks, double pixels) {
  std::vector<RayPair> pairs;
  for (const Evidence& click : clicks) {
    const TheirRay ray = their_ray(click);
    Forecast right = right_forecast(click, pixels);
    pairs.push_back({&click, ray.line, right.ray(), ray.turn + right.turn() + 1e-7, right, ray.stray});
  }
  return pairs;
}

// The first that fits, with each shape's allowance of a pixel held back until none fits without it.
// Two clicks fit any scale and offset, and a few more any curve, so those need a name or more clicks.
FaultShape shape_of(const Clicks& clicks, bool named) {
  struct Test {
    MaybeShape (*fits)(RayPairs);
    std::size_t least_clicks;
  };
  const auto first_fit = [&](std::initializer_list<Test> tests, double pixels) -> MaybeShape {
    const std::vector<RayPair> rays = pairs_of(clicks, pixels);
    for (const Test& test : tests) {
      if (auto shape = rays.size() >= test.least_clicks ? test.fits(rays) : std::nullopt) return shape;
    }
    return std::nullopt;
  };
  for (const double pixels : {no_pixel, a_pixel}) {
    const auto shape = first_fit({{as_reversed, 1},
                                  {as_other_lens, 2},
                                  {as_scale_offset, named ? 1U : 3U},
                                  {as_other_space, 2},
                                  {as_wrong_eye, 2},
                                  {as_misproduct, 2}},
                                 pixels);
    if (shape) return *shape;
    if (auto warped = first_fit({{as_warped, 5}}, pixels)) return *warped;
  }
  return first_fit({{as_stretched_space, 6}}, no_pixel)
      .value_or(FaultShape{Fault::unknown,
                           "Your rays are wrong, in a way that has no shape that pickray knows.", "",
                           "Compare your values with the steps in Explore, one at a time: first NDC, then "
                           "view space, then the world."});
}

// Some mistakes are of one shape by their nature, though their rays may also pass for another.
std::optional<Fault> shape_by_nature(MistakeSet set) {
  using enum Mistake;
  for (const Mistake mistake :
       {no_divide, ndc_as_vector, w_kept, far_at_infinity, product_order, project_for_unproject}) {
    if (set.has(mistake)) return Fault::matrix;
  }
  if (set.has(ortho_as_perspective)) return Fault::lens;
  return set.has(angle_linear) ? std::optional(Fault::warped) : std::nullopt;
}

void name_fault(Finding& finding, const std::vector<MistakeSet>& sets) {
  if (sets.empty()) return;
  FaultShape& shape = finding.shape;
  for (const MistakeSet set : sets) {
    const auto can_make = [&](const MethodInfo& method) {
      return std::ranges::all_of(set.members(), [&](Mistake one) { return belongs_to(one, method.key); });
    };
    const auto* method = std::ranges::find_if(methods, can_make);
    finding.diagnosis.explanations.push_back(
        {set, method == methods.end() ? Method::unproject : method->key});
  }
  finding.diagnosis.verdict = Verdict::explained;
  if (shape.fault == Fault::reversed) return;  // its own words say more
  if (const auto natural = shape_by_nature(sets.front()); natural && natural != shape.fault)
    shape = {*natural};
  if (shape.fault == Fault::unknown) shape = {Fault::matrix};

  std::vector<std::string_view> causes;
  std::vector<std::string_view> fixes;
  for (const Mistake mistake : sets.front().members()) {
    causes.push_back(info_of(mistake).cause);
    if (stage_of(mistake) != Stage::cursor) fixes.push_back(info_of(mistake).fix);
    if (shape.details.empty()) shape.details = info_of(mistake).symptom;
  }
  shape.headline = fmt::format("{}", fmt::join(causes, " "));
  const std::string formula = fixes.size() < causes.size() ? ndc_formula(finding.camera) : "";
  shape.fix = trimmed(fmt::format("{} {}", formula, fmt::join(fixes, " ")));
}

void judge_wrong_rays(Finding& finding, const Clicks& all, const Clicks& shown) {
  const std::vector<Imitation> rivals = imitations_of(all);
  std::vector<MistakeSet> sets(rivals.size());
  std::ranges::transform(rivals, sets.begin(), &Imitation::mistakes);
  // Under an orthographic lens, two names can give the same fan; the one that is about lenses says more.
  std::ranges::stable_sort(sets, {}, [](MistakeSet set) { return !set.has(Mistake::ortho_as_perspective); });
  finding.shape = shape_of(shown, !sets.empty());
  if (!sets.empty() && shown.size() < 3)
    finding.shape.details.clear();  // so few give no numbers worth naming
  name_fault(finding, sets);
  if (!sets.empty() && sets.front().has(Mistake::aspect_stale)) {
    finding.shape.details +=
        fmt::format("\nIt picks as if the aspect ratio were {:.3f}, and it is {:.3f}.",
                    rivals.front().stale_aspect, finding.camera.size.x / finding.camera.size.y);
  }
  advise_on_wrong_rays(finding, shown, rivals);
}

void judge(Finding& finding, const Clicks& all, const Clicks& shown) {
  Diagnosis& diagnosis = finding.diagnosis;
  if (!std::ranges::all_of(all, &Evidence::is_finite)) {
    finding.shape = {Fault::unknown, "Some of your rays are NaN, infinite or of length 0.",
                     fmt::format("{}", fmt::join(causes_of_nan, "\n")),
                     "Print each value on the way, and find the first that is not finite."};
    return;
  }
  for (const Evidence& click : all) {
    const double degrees = degrees_between(their_ray(click).line.direction, click.right_ray().direction);
    if (std::isfinite(degrees))
      diagnosis.error_degrees = std::max(diagnosis.error_degrees.value_or(0), degrees);
  }
  if (!std::ranges::all_of(all, ray_is_right)) return judge_wrong_rays(finding, all, shown);
  std::vector<MistakeSet> sets;
  if (const auto shape = as_wrong_depth(all, sets)) {
    finding.shape = *shape;
    name_fault(finding, sets);
    const auto lowest = finding.camera.lowest_ndc_z;
    if (lowest && !sets.empty() && sets.front().has(Mistake::depth_range))
      finding.shape.fix = *lowest < 0 ? "Your NDC depth runs from −1, so use z = 2·depth − 1."
                                      : "Your NDC depth runs from 0, so use z = depth.";
    return;
  }
  diagnosis.verdict = Verdict::correct;
  finding.shape = {Fault::none, fmt::format("All that could be checked is right, at {}.",
                                            all.size() == 1 ? "this one click"
                                                            : fmt::format("these {} clicks", all.size()))};
  advise_on_right_rays(finding, all);
}

ClickPicture picture_of(const Evidence& click) {
  const Line theirs = their_ray(click).line;
  const auto value = [](const std::optional<Measured>& point) {
    return point ? std::optional(point->value) : std::nullopt;
  };
  return {click.cursor,
          landing_of(click, theirs),
          click.right_ray(),
          theirs,
          value(click.point),
          value(click.surface),
          click.is_finite() && ray_is_right(click)};
}

}  // namespace

Finding find_fault(const Report& report) {
  std::vector<TheirCamera> cameras;
  for (std::size_t view = 0; view < report.views.size(); ++view)
    cameras.push_back(best_reading(report, view));
  Clicks all;
  for (const Click& click : report.clicks) all.push_back(evidence_of(click, cameras.at(click.view)));
  const Clicks shown = all.empty() ? all : of_best_camera(all);

  Finding finding;
  finding.camera = shown.empty() ? cameras.front() : *shown.front().camera;
  finding.diagnosis.setup = setup_like(finding.camera);
  finding.read_as = describe(finding.camera);
  finding.remarks = report.remarks;
  finding.remarks.insert(finding.remarks.end(), finding.camera.doubts.begin(), finding.camera.doubts.end());
  for (const Evidence& click : shown) finding.clicks.push_back(picture_of(click));
  note_what_is_checked(finding, all, cameras.size());
  if (all.empty()) {
    finding.shape = {Fault::unknown, "The camera is read, but there are no clicks."};
    advise_on_wrong_rays(finding, {}, {});
    return finding;
  }
  finding.diagnosis.right_direction = all.front().right_ray().direction;
  judge(finding, all, shown);
  return finding;
}

}  // namespace pickray
