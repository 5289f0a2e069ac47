#include "diagnose/fault/wrong_rays.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "diagnose/fault/advice.hpp"
#include "diagnose/fault/cursor_fix.hpp"
#include "diagnose/fault/kinds/kinds.hpp"
#include "diagnose/fault/mistake_search.hpp"

namespace pickray {
namespace {

bool has_pattern(MistakeSet set, mistakes::Pattern pattern) {
  return std::ranges::any_of(set.members(),
                             [&](Mistake one) { return mistakes::traits_of(one).pattern == pattern; });
}

// The kind of fault to report for these mistakes. `measured` is the kind that the detectors found.
FaultKind kind_caused_by(MistakeSet set, FaultKind measured) {
  if (has_pattern(set, mistakes::Pattern::wrong_matrix)) return FaultKind::matrix;
  if (has_pattern(set, mistakes::Pattern::wrong_projection)) return FaultKind::projection;
  if (has_pattern(set, mistakes::Pattern::curved)) return FaultKind::warped;
  // The cause is known here, so "unknown" would be misleading. If the detectors found no kind, report
  // `matrix`, which covers any wrong transform.
  return measured == FaultKind::unknown ? FaultKind::matrix : measured;
}

// How far a program's rays are from the reported ones, at the worst click. An origin error of one world unit
// counts the same as a direction error of one radian.
double worst_difference(const SimulatedProgram& program, Clicks clicks) {
  double worst = 0;
  for (const Click& click : clicks) {
    const Line ray = program.ray_function(*click.camera)(click.camera->matrices, click.cursor);
    const ReportedRay reported = reported_ray(click);
    const double origin_error =
        click.origin || click.camera->orthographic ? ray.distance_to(reported.line.origin) : 0;
    const double error = glm::distance(ray.direction, reported.line.direction) + origin_error;
    // A difference that is below the tolerance may be only rounding, so it counts as the tolerance.
    worst = std::max({worst, error, reported.tolerance.angle + reported.tolerance.distance});
  }
  return worst;
}

// Several explanations may fit within the tolerances. This puts the most convincing one first.
void put_best_supported_first(std::vector<SimulatedProgram>& programs, Clicks clicks, FaultKind measured) {
  if (programs.size() < 2 || clicks.front().camera->setup_from_flags) return;
  constexpr double clearly_worse = 5;  // times the least difference
  double least = HUGE_VAL;
  for (const SimulatedProgram& program : programs) least = std::min(least, worst_difference(program, clicks));
  const bool might_have_no_matrices = clicks.front().camera->might_have_no_matrices;
  std::ranges::stable_sort(programs, {}, [&](const SimulatedProgram& program) {
    const MistakeSet set = program.mistake_set();
    // If an orthographic camera's rays fan out, more than one explanation may fit. The clearest one is that
    // the program uses the wrong kind of projection, so that comes first.
    return std::tuple(!has_pattern(set, mistakes::Pattern::wrong_projection),
                      worst_difference(program, clicks) > clearly_worse * least,
                      kind_caused_by(set, measured) != measured,
                      might_have_no_matrices && program.style.method == Method::unproject);
  });
}

void find_kind_and_mistakes(Diagnosis& diagnosis, Clicks all) {
  const ReportedCamera& camera = diagnosis.camera;
  const std::vector<Click> of_one_camera = clicks_of_worst_camera(all);
  std::vector<SimulatedProgram> programs = programs_that_explain(all);
  diagnosis.description = kind_of_wrong_rays(of_one_camera, !programs.empty());
  put_best_supported_first(programs, all, diagnosis.description.kind);
  for (const SimulatedProgram& program : programs) diagnosis.explanations.push_back(program.mistake_set());

  // With so few clicks, any scale and offset that were measured mean nothing.
  if (!programs.empty() && of_one_camera.size() < clicks_for_scale_offset)
    diagnosis.description.details.clear();
  set_description_from_mistakes(diagnosis);
  if (!programs.empty() && diagnosis.explanations.front().has(Mistake::aspect_stale)) {
    if (const auto old_aspect = programs.front().fitted_value) {
      diagnosis.description.details +=
          fmt::format("\nYour program picks as if the aspect ratio were {:.3f}, but it is {:.3f}.",
                      *old_aspect, camera.viewport_size.x / camera.viewport_size.y);
    }
  }
  if (const auto cursor = separating_cursor(programs, camera))
    diagnosis.separating_cursor = camera.flip_if_from_bottom(*cursor);
  advise_on_wrong_rays(diagnosis, of_one_camera);
}

constexpr const char* causes_of_odd_click =
    "The camera or the window may have changed between drawing and picking, or that click's lines may be "
    "mixed up with another's.";

// A single click may have been logged wrongly, and that would hide the pattern in the other clicks. This
// checks for such a click.
void allow_for_one_odd_click(Diagnosis& diagnosis, Clicks all) {
  constexpr std::size_t least_clicks_for_outlier = 4;
  constexpr std::size_t most_clicks_to_try = 20;  // each one costs a run of the detectors
  if (all.size() >= least_clicks_for_outlier &&
      std::ranges::count_if(all, ray_is_correct) == std::ssize(all) - 1) {
    const Click& odd = *std::ranges::find_if_not(all, ray_is_correct);
    diagnosis.description = {
        FaultKind::unknown,
        fmt::format("Only one of your {} rays is wrong. It is the ray of {}.", all.size(), name_of(odd)),
        causes_of_odd_click,
        "Click in that place again. If the ray is then correct, look for a value that is one frame old."};
    diagnosis.suggested_cursor = odd.camera->flip_if_from_bottom(odd.cursor);
    diagnosis.advice.clear();
    return;
  }
  if (diagnosis.description.kind != FaultKind::unknown || all.size() < clicks_for_any_kind ||
      all.size() > most_clicks_to_try)
    return;
  for (const Click& odd : all) {
    std::vector<Click> others;
    std::ranges::copy_if(all, std::back_inserter(others), [&](const Click& click) { return &click != &odd; });
    // Accept only a scale and offset. The other kinds of fault have so many unknowns that the remaining
    // clicks could fit one of them by chance.
    const std::vector<Click> of_one_camera = clicks_of_worst_camera(others);
    if (kind_of_wrong_rays(of_one_camera, false).kind != FaultKind::scale_offset) continue;
    find_kind_and_mistakes(diagnosis, others);
    diagnosis.description.details +=
        fmt::format("\nThis fits all of your clicks except {}. {}", name_of(odd), causes_of_odd_click);
    return;
  }
}

}  // namespace

std::vector<Click> clicks_of_worst_camera(Clicks clicks) {
  struct Counts {
    int wrong = 0, total = 0;
  };
  std::map<const ReportedCamera*, Counts> counts;
  for (const Click& click : clicks) {
    Counts& of_camera = counts[click.camera];
    ++of_camera.total;
    if (!click.is_finite() || !ray_is_correct(click)) ++of_camera.wrong;
  }
  const auto worst = std::ranges::max_element(clicks, {}, [&](const Click& click) {
    return std::pair(counts[click.camera].wrong, counts[click.camera].total);
  });
  std::vector<Click> chosen;
  std::ranges::copy_if(clicks, std::back_inserter(chosen),
                       [&](const Click& click) { return click.camera == worst->camera; });
  return chosen;
}

void set_description_from_mistakes(Diagnosis& diagnosis) {
  FaultDescription& description = diagnosis.description;
  // For reversed rays, the detector's description is more useful than a mistake's, so it is kept.
  if (diagnosis.explanations.empty() || description.kind == FaultKind::reversed) return;
  const MistakeSet likeliest = diagnosis.explanations.front();
  const FaultKind kind = kind_caused_by(likeliest, description.kind);
  if (kind != description.kind) description = {kind};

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
  if (cursor_is_wrong) fixes.insert(fixes.begin(), cursor_conversion_fix(diagnosis.camera));
  description.headline = fmt::format("{}", fmt::join(causes, " "));
  description.fix = fmt::format("{}", fmt::join(fixes, " "));
}

void diagnose_wrong_rays(Diagnosis& diagnosis, Clicks all) {
  find_kind_and_mistakes(diagnosis, all);
  if (diagnosis.explanations.empty()) allow_for_one_odd_click(diagnosis, all);
}

}  // namespace pickray
