#include "diagnose/fault/contradictions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/tolerance.hpp"

namespace pickray {
namespace {

constexpr const char* stale_matrix_fix =
    "Print the matrix that the shader is given. If you already did, perhaps your program does not update "
    "that matrix when the camera changes. If the eye positions differ, one of them may be relative to the "
    "camera's parent, and not in world space. If the field of view differs, check whether it is in degrees "
    "or radians, and whether it is vertical or horizontal.";

FaultDescription contradiction(std::string headline, std::string details, std::string fix) {
  return {FaultKind::inconsistent, std::move(headline), std::move(details), std::move(fix)};
}

// Compares the printed eye, target, up and field of view with a camera's matrices. Returns a sentence about
// the first difference, or an empty string if they agree.
std::string difference_from(const LookAtCamera& look_at, const ReportedCamera& camera) {
  const RoundedVector eye = look_at.eye.value_or(RoundedVector());
  const Matrices& m = camera.matrices;
  constexpr double negligible_angle = 0.02;  // radians
  // Logs often print a position with one decimal. Allowing 0.1 would hide every error in a tiny scene, so the
  // allowance is at most a fraction of the eye's distance from the origin.
  constexpr double one_decimal = 0.1;
  constexpr double greatest_fraction = 0.01;
  const double distance_of_eye = glm::length(eye.value);
  double tolerance = eye.tolerance() + std::min(one_decimal, greatest_fraction * distance_of_eye) +
                     float_arithmetic_error * distance_of_eye;
  for (const Matrices& other : camera.perturbed) tolerance += glm::distance(other.eye(), m.eye());
  const Line axis{m.eye(),
                  glm::normalize(glm::dvec3(m.inverse_view[2])) * static_cast<double>(camera.forward_z)};
  // The eye cannot be recovered from an orthographic P·V, and a 2D program's camera position often differs
  // from the eye of its view matrix.
  if (camera.is_2d || (camera.orthographic && camera.source == CameraSource::product)) return "";
  if (!(glm::distance(eye.value, m.eye()) <= tolerance))
    return fmt::format("The report gives the eye as {}, but its view matrix puts the eye at {}.",
                       short_vector_text(eye.value), short_vector_text(m.eye()));

  if (const auto& target = look_at.target) {
    const double distance = glm::distance(target->value, eye.value);
    if (glm::distance(axis.at(distance), target->value) >
        tolerance + target->tolerance() + negligible_angle * distance)
      return fmt::format("The report gives the target as {}, but its view matrix looks toward {}.",
                         short_vector_text(target->value), short_vector_text(axis.at(distance)));
  }
  const glm::dvec3 right = glm::normalize(glm::dvec3(m.inverse_view[0]));
  const auto has_other_roll = [&](const RoundedVector& up) {
    const double allowed = up.tolerance() + negligible_angle * glm::length(up.value);
    // In some programs the y axis of view space points down the screen, so the sign of `up` is checked only
    // if that axis points up.
    const bool y_is_up = (m.projection[1][1] > 0) == camera.ndc_y_up;
    const double along_y = glm::dot(up.value, glm::normalize(glm::dvec3(m.inverse_view[1])));
    return std::abs(glm::dot(up.value, right)) > allowed || (y_is_up && along_y < -allowed);
  };
  if (const auto& up = look_at.up; up && has_other_roll(*up))
    return fmt::format("The report's \"up\" vector is {}, but its view matrix has a different roll.",
                       short_vector_text(up->value));
  if (!look_at.fov_y_degrees || camera.orthographic) return "";
  const double degrees = camera.fov_y_degrees();
  if (std::abs(degrees - *look_at.fov_y_degrees) <= look_at.fov_error + glm::degrees(negligible_angle))
    return "";
  return fmt::format(
      "The report gives a vertical field of view of {:.3g}°, but its projection matrix has {:.3g}°.",
      *look_at.fov_y_degrees, degrees);
}

bool contradicts_meant(const ReportedPick& pick) {
  const auto& meant = pick.reported().meant;
  return meant && pick.has_object(*meant) && !pick.shows(*meant);
}

// The report may have the wrong size for the viewport. This scales that size by many factors, and keeps those
// for which each click's "meant" object is under its cursor. There is no result if no factor fits, or if too
// many do.
std::optional<Interval> size_factors_that_fit(std::span<const ReportedPick> picks,
                                              const ReportedPick& contradicting) {
  constexpr double step = 1.02;
  constexpr int steps_each_way = 60;    // to a factor of 3.3
  constexpr double widest_range = 1.3;  // a wider one says too little
  std::vector<double> factors;
  for (int i = -steps_each_way; i <= steps_each_way; ++i) {
    const double factor = std::pow(step, i);
    const auto fits = [&](const ReportedPick& pick) {
      const ReportedCamera& camera = *pick.click().camera;
      const Line ray = camera.ray_through(camera.matrices, camera.ndc_of(pick.click().cursor / factor));
      const auto& meant = pick.reported().meant;
      return !meant || !pick.has_object(*meant) ||
             pick.name_of(HitProgram().pick(pick.reported().objects, ray)) == *meant;
    };
    // The click that contradicts the report rules out most factors, so testing it first saves time.
    if (fits(contradicting) && std::ranges::all_of(picks, fits)) factors.push_back(factor);
  }
  if (factors.empty() || factors.back() > widest_range * factors.front()) return std::nullopt;
  return Interval{factors.front() / step, factors.back() * step};
}

bool surface_is_elsewhere(const Click& click) {
  constexpr double aiming_error = 10;  // pixels; the user aims at a known point by hand
  return click.surface && !expected_correct_ray(click, aiming_error).passes_through(*click.surface);
}

// A click on a known surface or object can confirm the projection, but only if the click is far from the
// middle of the viewport.
bool projection_is_confirmed(Clicks clicks, std::span<const ReportedPick> picks) {
  constexpr double well_off_centre = 0.3;  // in NDC
  glm::bvec2 confirmed(false);
  const auto confirm = [&](const Click& click) {
    confirmed = confirmed ||
                glm::greaterThan(glm::abs(click.camera->ndc_of(click.cursor)), glm::dvec2(well_off_centre));
  };
  for (const Click& click : clicks) {
    if (click.surface && !surface_is_elsewhere(click)) confirm(click);
  }
  for (const ReportedPick& pick : picks) {
    const auto& meant = pick.reported().meant;
    if (!meant || *meant == no_object || !pick.has_object(*meant)) continue;
    // An object that reaches the middle of the viewport too, such as a floor, would fit any aspect ratio.
    const ReportedCamera& camera = *pick.click().camera;
    const Line middle_ray = camera.ray_through(camera.matrices, {0, 0});
    if (pick.name_of(HitProgram().pick(pick.reported().objects, middle_ray)) != *meant) confirm(pick.click());
  }
  return glm::all(confirmed);
}

std::optional<FaultDescription> aspect_contradiction(const ReportedCamera& camera) {
  constexpr double visible_stretch = 0.03;
  const double viewport_aspect = camera.viewport_size.x / camera.viewport_size.y;
  const double stretch = camera.projection_aspect() / viewport_aspect;
  if (camera.is_stretched_on_purpose || !(std::abs(stretch - 1) > visible_stretch)) return std::nullopt;
  const char* line = camera.viewport_size == camera.window
                         ? "If the scene fills only part of the window, add a line"
                         : "Check the line";
  return contradiction(
      "The projection and the viewport have different aspect ratios.",
      fmt::format("The projection is for an aspect ratio of {:.4g}, but the viewport is {:g}×{:g}, which is "
                  "{:.4g}. Either the viewport size in the report is wrong, or your image is stretched.",
                  camera.projection_aspect(), camera.viewport_size.x, camera.viewport_size.y,
                  viewport_aspect),
      fmt::format("{} \"view_rect X Y WIDTH HEIGHT\". If the window was resized, update the projection, and "
                  "print the size that the window has now. If the image is meant to be stretched, add a line "
                  "\"stretched yes\".",
                  line));
}

}  // namespace

std::optional<FaultDescription> look_at_camera_contradiction(const Report& report,
                                                             std::span<const ReportedCamera> cameras) {
  for (std::size_t setup = 0; setup < cameras.size(); ++setup) {
    const LookAtCamera& look_at = report.setups[setup].look_at;
    // The eye may have been printed a click earlier or later than its matrix, so any of the cameras may fit.
    const auto fits = [&](const ReportedCamera& camera) { return difference_from(look_at, camera).empty(); };
    if (look_at.eye && std::ranges::none_of(cameras, fits))
      return contradiction("Your matrices do not belong to the camera that you describe.",
                           difference_from(look_at, cameras[setup]), stale_matrix_fix);
  }
  return std::nullopt;
}

std::optional<FaultDescription> meant_object_contradiction(std::span<const ReportedPick> picks) {
  const auto contradicting = std::ranges::find_if(picks, contradicts_meant);
  if (contradicting == picks.end()) return std::nullopt;
  const ReportedClick& click = contradicting->reported();
  std::string details = fmt::format(
      "At the cursor ({:g}, {:g}) you clicked on {}. But according to the report's own numbers, {} is under "
      "that cursor. So the report's window size or matrices are not the ones that your program draws with.",
      click.cursor.x, click.cursor.y, quoted_name(click.meant.value_or("")),
      quoted_name(contradicting->name_of(contradicting->expected())));
  if (const auto factors = picks.size() > 1 ? size_factors_that_fit(picks, *contradicting) : std::nullopt) {
    const double width = contradicting->click().camera->viewport_size.x;
    details += fmt::format(
        " Every click would fit if the viewport had the same aspect ratio, and a width between {1:.0f} and "
        "{2:.0f} instead of {0:g}.",
        width, factors->min * width, factors->max * width);
  }
  return contradiction("According to the report, what you clicked on is not under the cursor.", details,
                       "Print the window's size in the same units as the cursor, and get it directly from "
                       "the window system. If the scene fills only part of the window, add \"view_rect\". "
                       "Print the view, projection and model matrices that the shader is given. "
                       "Your picking probably uses the same wrong number as the report.");
}

std::vector<FaultDescription> viewport_contradictions(Clicks clicks, std::span<const ReportedPick> picks) {
  std::vector<FaultDescription> found;
  if (clicks.empty() || clicks.front().camera->setup_from_flags) return found;
  const auto stretched = std::ranges::find_if(
      clicks, [](const Click& click) { return aspect_contradiction(*click.camera).has_value(); });
  if (stretched != clicks.end() && !projection_is_confirmed(clicks, picks))
    found.push_back(aspect_contradiction(*stretched->camera).value_or(FaultDescription()));

  const auto elsewhere = std::ranges::find_if(clicks, surface_is_elsewhere);
  if (elsewhere != clicks.end()) {
    found.push_back(contradiction(
        "A surface that you clicked on is not under its cursor, according to the report.",
        fmt::format("The \"surface\" point {} is not on the ray that is computed from the report's window "
                    "size and matrices.",
                    short_vector_text(elsewhere->surface.value_or(RoundedVector()).value)),
        R"(Check the lines "window", "view_rect" and "cursor_from", and print the matrices that the shader is given.)"));
  }
  // A drag can leave the window, so this is reported only if at least a quarter of the clicks are outside it.
  const auto is_outside_window = [](const Click& click) {
    constexpr double edge = 0.505;  // from the middle, as a fraction of the size, with a few pixels to spare
    return glm::any(glm::greaterThan(glm::abs(click.cursor / click.camera->window - 0.5), glm::dvec2(edge)));
  };
  if (const auto outside = std::ranges::count_if(clicks, is_outside_window);
      outside > 0 && 4 * outside >= std::ssize(clicks)) {
    const Click& click = *std::ranges::find_if(clicks, is_outside_window);
    const glm::dvec2 cursor = click.camera->flip_if_from_bottom(click.cursor);
    found.push_back(contradiction(
        "Some cursors are outside the window.",
        fmt::format("The cursor ({:g}, {:g}) cannot be in a window of {:g}×{:g}.", cursor.x, cursor.y,
                    click.camera->window.x, click.camera->window.y),
        "In the line \"window\", print the size that the window system reports, in the same units as the "
        "cursor. While the pointer is locked, pick at the middle of the viewport."));
  }
  return found;
}

}  // namespace pickray
