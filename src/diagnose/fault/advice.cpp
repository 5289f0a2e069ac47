#include "diagnose/fault/advice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/fault/shapes/shapes.hpp"

namespace pickray {
namespace {

// Gives "a", "a and b", or "a, b and c".
std::string list_in_words(const std::vector<std::string_view>& items, std::string_view conjunction) {
  if (items.empty()) return "nothing";
  if (items.size() == 1) return std::string(items.front());
  return fmt::format("{} {} {}", fmt::join(items.begin(), items.end() - 1, ", "), conjunction, items.back());
}

// Of a few cursors that avoid the view's middle row and column, the one that is furthest from every click.
glm::dvec2 untried_cursor(const ReportedCamera& camera, Clicks clicks) {
  constexpr std::array<glm::dvec2, 6> fractions{
      {{0.85, 0.15}, {0.1, 0.8}, {0.2, 0.1}, {0.9, 0.9}, {0.7, 0.65}, {0.35, 0.3}}};
  const auto cursor_at = [&](glm::dvec2 fraction) { return glm::round(camera.cursor_at_fraction(fraction)); };
  const auto distance_to_nearest_click = [&](glm::dvec2 fraction) {
    double nearest = HUGE_VAL;
    for (const Click& click : clicks)
      nearest = std::min(nearest, glm::distance(click.cursor, cursor_at(fraction)));
    return nearest;
  };
  return camera.flip_if_from_bottom(
      cursor_at(*std::ranges::max_element(fractions, {}, distance_to_nearest_click)));
}

bool are_spread_out(Clicks clicks, const ReportedCamera& camera) {
  constexpr double least_fraction = 0.2;  // of the view, on both axes; a wrong scale shows over that distance
  glm::dvec2 low(HUGE_VAL);
  glm::dvec2 high(-HUGE_VAL);
  for (const Click& click : clicks) {
    low = glm::min(low, click.cursor);
    high = glm::max(high, click.cursor);
  }
  return glm::all(glm::greaterThan(high - low, least_fraction * camera.size));
}

void ask_for_click(Diagnosis& diagnosis, std::string_view reason, glm::dvec2 cursor) {
  diagnosis.suggested_cursor = cursor;
  diagnosis.advice = fmt::format("{} Click near {:g}, {:g} next.", reason, cursor.x, cursor.y);
}

std::vector<std::string_view> untried_setups(const ReportedCamera& camera) {
  constexpr double negligible = 0.01;
  const glm::dmat3 rotation(camera.matrices.view);
  const bool is_at_origin = glm::length(camera.matrices.eye()) < negligible;
  const bool rotation_is_its_own_inverse =
      glm::distance(rotation[2], glm::transpose(rotation)[2]) < negligible;
  std::vector<std::string_view> untried;
  if (is_at_origin || rotation_is_its_own_inverse) untried.emplace_back("a moved and rotated camera");
  untried.emplace_back("a resized window");
  if (camera.pixel_ratio == glm::dvec2(1)) untried.emplace_back("a HiDPI screen");
  if (camera.size == camera.window) untried.emplace_back("a panel beside the view");
  return untried;
}

// The size of an error, in pixels, that the rounding of this click's direction could hide.
double pixels_hidden_by_rounding(const Click& click) {
  // A pixel tolerance of 1 moves the cursor along each of the two axes.
  const double two_pixels =
      expected_correct_ray(click, 1).angle_tolerance() - expected_correct_ray(click, 0).angle_tolerance();
  return 2 * reported_ray(click).tolerance.angle / two_pixels;
}

}  // namespace

void note_what_is_checked(Diagnosis& diagnosis, Clicks clicks) {
  // A point shows the ray's origin under an orthographic projection, and its direction under perspective.
  const bool orthographic = diagnosis.camera.orthographic;
  Checked& checked = diagnosis.checked;
  bool has_points = false;
  for (const Click& click : clicks) {
    has_points = has_points || click.point;
    checked.direction = checked.direction || click.direction || (click.point && !orthographic);
    checked.origin = checked.origin || click.origin || (click.point && orthographic);
    checked.point = checked.point || (click.point && click.surface);
  }
  std::vector<std::string_view> done;
  std::vector<std::string_view> not_done;
  (checked.direction ? done : not_done).emplace_back("directions");
  (checked.origin ? done : not_done).emplace_back("origins");
  if (checked.point) {
    done.emplace_back("hit points");
  } else {
    not_done.emplace_back(
        has_points
            ? "the distance of each hit point (to check it, add a \"surface\" entry with the true position)"
            : "hit points");
  }
  diagnosis.what_was_checked = fmt::format("Checked: {}.", list_in_words(done, "and"));
  if (!not_done.empty())
    diagnosis.what_was_checked += fmt::format(" Not checked: {}.", list_in_words(not_done, "and"));
}

std::vector<std::string> remarks_on_clicks(Clicks clicks) {
  const auto surface_is_elsewhere = [](const Click& click) {
    constexpr double aiming_error = 10;  // pixels; the user aims at a known point by hand
    return click.surface && !expected_correct_ray(click, aiming_error).passes_through(*click.surface);
  };
  const auto is_outside_view = [](const Click& click) {
    constexpr double edge = 1.01;  // in NDC, with a few pixels to spare
    return glm::any(glm::greaterThan(glm::abs(click.camera->ndc_of(click.cursor)), glm::dvec2(edge)));
  };
  std::vector<std::string> remarks;
  if (std::ranges::any_of(clicks, surface_is_elsewhere))
    remarks.emplace_back(
        "According to your matrices, a \"surface\" point is not under its cursor. Check the \"window\", "
        "\"view_rect\" and \"cursor_from\" entries.");
  if (std::ranges::any_of(clicks, is_outside_view))
    remarks.emplace_back(
        "A cursor is outside the view. Check that \"window\" and \"view_rect\" are in the same units as the "
        "cursor.");
  return remarks;
}

void advise_on_correct_rays(Diagnosis& diagnosis, Clicks clicks) {
  const ReportedCamera& camera = diagnosis.camera;
  if (camera.orthographic && !diagnosis.checked.origin) {
    diagnosis.advice =
        "With an orthographic projection, the direction is the same for every cursor. Print the ray's "
        "\"origin\" too.";
    return;
  }
  diagnosis.description.details =
      fmt::format("Some faults show only with {}.", list_in_words(untried_setups(camera), "or"));
  if (diagnosis.separating_cursor)
    return ask_for_click(diagnosis, "However, some mistakes would not show at these cursors.",
                         *diagnosis.separating_cursor);
  if (clicks.size() < clicks_for_scale_offset || !are_spread_out(clicks, camera))
    return ask_for_click(diagnosis,
                         "However, these clicks are too few or too close together to rule out every fault.",
                         untried_cursor(camera, clicks));

  constexpr double noticeable_pixels = 3;
  const double pixels = pixels_hidden_by_rounding(clicks.front());
  if (!camera.orthographic && pixels > noticeable_pixels)
    diagnosis.advice = fmt::format(
        "Your numbers have so few digits that an error of about {:.0f} pixels would not show. Print six "
        "digits.",
        pixels);
}

void advise_on_wrong_rays(Diagnosis& diagnosis, Clicks clicks) {
  const ReportedCamera& camera = diagnosis.camera;
  if (diagnosis.separating_cursor)
    return ask_for_click(diagnosis, "More than one explanation fits these clicks.",
                         *diagnosis.separating_cursor);
  const bool shape_is_known = diagnosis.description.fault != Fault::unknown;
  const std::size_t enough = shape_is_known ? clicks_for_scale_offset : clicks_for_any_shape;
  if (clicks.size() < enough || !are_spread_out(clicks, camera))
    return ask_for_click(diagnosis, "It takes about six clicks, spread over the view, to identify a fault.",
                         untried_cursor(camera, clicks));

  if (diagnosis.explanations.size() > 1) {
    diagnosis.advice =
        "With this camera and window, no click can tell these explanations apart. Try a view of another "
        "shape or size.";
  } else if (diagnosis.explanations == std::vector{MistakeSet{Mistake::y_not_flipped}} &&
             !camera.cursor_from_bottom) {
    diagnosis.advice =
        "If your cursor is measured from the bottom, as it is in Unity, add a line \"cursor_from "
        "bottom-left\". If y points down in your view space, add a line \"ndc_y down\".";
  }
}

}  // namespace pickray
