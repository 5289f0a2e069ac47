#include "diagnose/fault/diagnosis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "diagnose/fault/advice.hpp"
#include "diagnose/fault/mistake_search.hpp"
#include "diagnose/fault/shapes/shapes.hpp"
#include "diagnose/report/not_a_number.hpp"

namespace pickray {
namespace {

// How well a way of reading the matrices fits the clicks. Higher is better.
double fit_of_camera(const ReportedCamera& camera, const Report& report, std::size_t view) {
  std::vector<Click> clicks;
  for (const ReportedClick& reported : report.clicks) {
    if (reported.view != view) continue;
    if (const Click click = click_of(reported, camera); click.is_finite()) clicks.push_back(click);
  }
  if (std::ranges::all_of(clicks, ray_is_correct)) return HUGE_VAL;
  // Otherwise it is the cosine of the first click's error.
  return glm::dot(reported_ray(clicks.front()).line.direction, clicks.front().correct_ray().direction);
}

ReportedCamera best_fitting_camera(const Report& report, std::size_t view) {
  const std::vector<ReportedCamera> cameras = possible_cameras(report.views[view]);
  if (cameras.size() == 1) return cameras.front();
  return *std::ranges::max_element(
      cameras, {}, [&](const ReportedCamera& camera) { return fit_of_camera(camera, report, view); });
}

// A shape can be seen only among the clicks of one camera. These are the clicks of the camera that has the
// most wrong ones. Ties go to the camera with the most clicks.
std::vector<Click> clicks_that_show_fault(Clicks clicks) {
  struct Counts {
    int wrong = 0, total = 0;
  };
  std::map<const ReportedCamera*, Counts> counts;
  for (const Click& click : clicks) {
    Counts& of_camera = counts[click.camera];
    ++of_camera.total;
    if (!click.is_finite() || !ray_is_correct(click)) ++of_camera.wrong;
  }
  const auto best = std::ranges::max_element(clicks, {}, [&](const Click& click) {
    return std::pair(counts[click.camera].wrong, counts[click.camera].total);
  });
  std::vector<Click> chosen;
  std::ranges::copy_if(clicks, std::back_inserter(chosen),
                       [&](const Click& click) { return click.camera == best->camera; });
  return chosen;
}

bool has_pattern(MistakeSet set, mistakes::Pattern pattern) {
  return std::ranges::any_of(set.members(),
                             [&](Mistake one) { return mistakes::traits_of(one).pattern == pattern; });
}

// The shape to report for a fault that these mistakes explain, given the shape that the rays seemed to have.
Fault shape_of_mistakes(MistakeSet set, Fault measured) {
  if (has_pattern(set, mistakes::Pattern::wrong_matrix)) return Fault::matrix;
  if (has_pattern(set, mistakes::Pattern::wrong_projection)) return Fault::projection;
  if (has_pattern(set, mistakes::Pattern::curved)) return Fault::warped;
  return measured == Fault::unknown ? Fault::matrix : measured;
}

// Replaces the general description of the shape with that of the likeliest explanation.
void describe_explanation(Diagnosis& diagnosis) {
  FaultDescription& description = diagnosis.description;
  // The description of reversed rays says more than that of any mistake.
  if (diagnosis.explanations.empty() || description.fault == Fault::reversed) return;
  const MistakeSet likeliest = diagnosis.explanations.front();
  const Fault fault = shape_of_mistakes(likeliest, description.fault);
  if (fault != description.fault) description = {fault};

  std::vector<std::string_view> causes;
  std::vector<std::string> fixes;
  bool cursor_is_wrong = false;
  for (const Mistake mistake : likeliest.members()) {
    const MistakeInfo& info = info_of(mistake);
    causes.push_back(info.cause);
    if (description.details.empty()) description.details = info.symptom;
    if (mistakes::traits_of(mistake).stage == mistakes::Stage::cursor) {
      cursor_is_wrong = true;
    } else {
      fixes.emplace_back(info.fix);
    }
  }
  // One formula, in the program's own numbers, fixes every mistake in the cursor.
  if (cursor_is_wrong) fixes.insert(fixes.begin(), cursor_to_ndc_fix(diagnosis.camera));
  description.headline = fmt::format("{}", fmt::join(causes, " "));
  description.fix = fmt::format("{}", fmt::join(fixes, " "));
}

bool likeliest_explanation_has(const Diagnosis& diagnosis, Mistake mistake) {
  return !diagnosis.explanations.empty() && diagnosis.explanations.front().has(mistake);
}

void set_separating_cursor(Diagnosis& diagnosis, const std::vector<SimulatedProgram>& programs) {
  if (const auto cursor = separating_cursor(programs, diagnosis.camera))
    diagnosis.separating_cursor = diagnosis.camera.flip_if_from_bottom(*cursor);
}

void diagnose_wrong_rays(Diagnosis& diagnosis, Clicks all, Clicks clicks_of_worst_camera) {
  const ReportedCamera& camera = diagnosis.camera;
  std::vector<SimulatedProgram> programs = programs_that_explain(all);
  // Several mistakes can make an orthographic camera's rays fan out. A mistake about the projection
  // explains that best, so it is listed first.
  if (!camera.setup_from_flags) {
    std::stable_partition(programs.begin(), programs.end(), [](const SimulatedProgram& program) {
      return has_pattern(program.mistake_set(), mistakes::Pattern::wrong_projection);
    });
  }
  for (const SimulatedProgram& program : programs) diagnosis.explanations.push_back(program.mistake_set());

  diagnosis.description = shape_of_wrong_rays(clicks_of_worst_camera, !programs.empty());
  // With so few clicks, any scale and offset that were measured mean nothing.
  if (!programs.empty() && clicks_of_worst_camera.size() < clicks_for_scale_offset)
    diagnosis.description.details.clear();
  describe_explanation(diagnosis);
  if (likeliest_explanation_has(diagnosis, Mistake::aspect_stale)) {
    if (const auto old_aspect = programs.front().fitted_value) {
      diagnosis.description.details +=
          fmt::format("\nYour program picks as if the aspect ratio were {:.3f}, but it is {:.3f}.",
                      *old_aspect, camera.size.x / camera.size.y);
    }
  }
  set_separating_cursor(diagnosis, programs);
  advise_on_wrong_rays(diagnosis, clicks_of_worst_camera);
}

void diagnose_wrong_points(Diagnosis& diagnosis, const HitPointFault& fault) {
  diagnosis.description = fault.description;
  diagnosis.explanations = fault.explanations;
  describe_explanation(diagnosis);
  const auto lowest_ndc_z = diagnosis.camera.lowest_ndc_z;
  if (lowest_ndc_z && likeliest_explanation_has(diagnosis, Mistake::depth_range)) {
    diagnosis.description.fix = *lowest_ndc_z < 0
                                    ? "Your NDC depth runs from −1 to 1, so use z = 2·depth − 1."
                                    : "Your NDC depth runs from 0 to 1, so use z = depth.";
  }
}

void diagnose_correct_rays(Diagnosis& diagnosis, Clicks clicks) {
  const std::string where =
      clicks.size() == 1 ? "this one click" : fmt::format("these {} clicks", clicks.size());
  diagnosis.description = {Fault::none,
                           fmt::format("Everything that could be checked is correct at {}.", where)};
  std::vector<SimulatedProgram> programs = programs_with_hidden_mistake(clicks);
  programs.emplace_back();  // the correct program
  set_separating_cursor(diagnosis, programs);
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

void diagnose_clicks(Diagnosis& diagnosis, Clicks all, Clicks clicks_of_worst_camera) {
  diagnosis.correct_direction = all.front().correct_ray().direction;
  if (!std::ranges::all_of(all, &Click::is_finite)) {
    diagnosis.description = {Fault::unknown, "Some of your rays contain NaN or infinity, or have length 0.",
                             fmt::format("These are the usual causes:\n{}", fmt::join(causes_of_nan, "\n")),
                             "Print each intermediate value, and find the first one that is not finite."};
    return;
  }
  diagnosis.error_degrees = worst_error_degrees(all);
  if (!std::ranges::all_of(all, ray_is_correct))
    return diagnose_wrong_rays(diagnosis, all, clicks_of_worst_camera);
  if (const auto fault = fault_in_points(all)) return diagnose_wrong_points(diagnosis, *fault);
  diagnose_correct_rays(diagnosis, all);
}

ClickResult result_of(const Click& click) {
  const Line reported = reported_ray(click).line;
  const auto value_of = [](const std::optional<RoundedVector>& point) {
    return point ? std::optional(point->value) : std::nullopt;
  };
  return {.cursor = click.cursor,
          .picked_cursor = cursor_picked_by(reported, *click.camera),
          .correct = click.correct_ray(),
          .reported = reported,
          .point = value_of(click.point),
          .surface = value_of(click.surface),
          .is_correct = click.is_finite() && ray_is_correct(click)};
}

std::string click_count_line(std::size_t clicks, std::size_t cameras) {
  const std::string count = fmt::format("{} click{}", clicks, clicks == 1 ? "" : "s");
  return cameras > 1 ? fmt::format("{}, with {} different cameras or windows", count, cameras) : count;
}

}  // namespace

Diagnosis diagnose(const Report& report) {
  std::vector<ReportedCamera> cameras;
  for (std::size_t view = 0; view < report.views.size(); ++view)
    cameras.push_back(best_fitting_camera(report, view));
  std::vector<Click> all;
  for (const ReportedClick& click : report.clicks) all.push_back(click_of(click, cameras.at(click.view)));
  const std::vector<Click> clicks_of_worst_camera = clicks_that_show_fault(all);

  Diagnosis diagnosis;
  diagnosis.camera =
      clicks_of_worst_camera.empty() ? cameras.front() : *clicks_of_worst_camera.front().camera;
  diagnosis.setup = closest_setup(diagnosis.camera);
  diagnosis.read_as = describe(diagnosis.camera);
  diagnosis.read_as.push_back(click_count_line(all.size(), cameras.size()));
  diagnosis.remarks = report.remarks;
  std::ranges::copy(diagnosis.camera.ambiguities, std::back_inserter(diagnosis.remarks));
  std::ranges::copy(remarks_on_clicks(all), std::back_inserter(diagnosis.remarks));
  std::ranges::transform(clicks_of_worst_camera, std::back_inserter(diagnosis.clicks), result_of);
  note_what_is_checked(diagnosis, all);
  if (all.empty()) {
    diagnosis.description = {Fault::unknown, "The report has a camera, but no clicks."};
    advise_on_wrong_rays(diagnosis, all);
  } else {
    diagnose_clicks(diagnosis, all, clicks_of_worst_camera);
  }
  return diagnosis;
}

}  // namespace pickray
