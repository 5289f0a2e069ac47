#include "diagnose/fault/advice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/fault/hits/wrong_picks.hpp"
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

// Rays that are all off by the same half pixel or whole pixel count as correct, but the user may want to
// know.
std::string sentence_on_small_offset(Clicks clicks) {
  constexpr double greatest_error = 0.2;  // pixels
  std::optional<glm::dvec2> shared;
  for (const Click& click : clicks) {
    const auto picked = cursor_picked_by(
        {click.camera->orthographic ? reported_ray(click).line.origin : click.correct_ray().origin,
         reported_ray(click).line.direction},
        *click.camera);
    if (!picked) return "";
    const glm::dvec2 offset = *picked - click.cursor;
    if (!shared) shared = glm::round(2.0 * offset) / 2.0;
    if (!(glm::distance(offset, *shared) < greatest_error)) return "";
  }
  if (clicks.size() < clicks_for_scale_offset || !shared || *shared == glm::dvec2(0)) return "";
  if (glm::abs(*shared) == glm::dvec2(0.5))
    return "Every ray goes through the centre of a pixel, half a pixel from the cursor. That is normal.\n";
  const auto along = [](double offset, const char* positive, const char* negative) {
    return fmt::format("{:g} pixel too far {}", std::abs(offset), offset > 0 ? positive : negative);
  };
  const std::string x = along(shared->x, "right", "left");
  const std::string y = along(shared->y, "down", "up");
  const char* cause =
      *shared == glm::dvec2(0, 1)
          ? "That happens if y is flipped as height − 1 − y, and then used without adding half a pixel"
          : "Look for a 1 that is added to the cursor or to a size, or for a border of one pixel";
  return fmt::format("Every ray is exactly {}. {}. It is too small to matter for most picking.\n",
                     shared->y == 0   ? x
                     : shared->x == 0 ? y
                                      : x + " and " + y,
                     cause);
}

}  // namespace

void note_what_is_checked(Diagnosis& diagnosis, Clicks clicks, std::span<const ReportedPick> picks) {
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
  for (const ReportedPick& pick : picks) {
    const ReportedClick& click = pick.reported();
    checked.hit = checked.hit || (click.hit && (click.meant || pick.can_be_compared()));
    checked.point = checked.point || (pick.click().point && pick.can_be_compared() &&
                                      (click.hit || click.meant || !pick.is_wrong()));
  }
  std::vector<std::string_view> done;
  std::vector<std::string_view> not_done;
  (checked.direction ? done : not_done).emplace_back("directions");
  (checked.origin ? done : not_done).emplace_back("origins");
  if (checked.hit) done.emplace_back("picked objects");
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

std::vector<std::string> remarks_on_clicks(Clicks clicks, std::span<const ReportedPick> picks) {
  const auto is_outside_view = [](const Click& click) {
    constexpr double edge = 1.01;  // in NDC, with a few pixels to spare
    return glm::any(glm::greaterThan(glm::abs(click.camera->ndc_of(click.cursor)), glm::dvec2(edge)));
  };
  std::vector<std::string> remarks;
  const auto lacks_meant = std::ranges::find_if(picks, [](const ReportedPick& pick) {
    const ReportedClick& click = pick.reported();
    return click.meant && !click.objects.empty() && !pick.describes(*click.meant);
  });
  if (lacks_meant != picks.end())
    remarks.push_back(
        fmt::format("The report has no shape for {}, so the clicks on it could not be checked against one.",
                    quoted_name(lacks_meant->reported().meant.value_or(""))));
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
  std::string& details = diagnosis.description.details;
  details = sentence_on_small_offset(clicks);
  if (!diagnosis.checked.hit && !diagnosis.checked.point) {
    details += fmt::format(
        "If these clicks picked the wrong thing, the fault is probably in the hit test, or in the engine's "
        "set-up. To check the hit test, print "
        "the object that you click on, with \"object\", \"model\" and its shape. Then add \"meant\" and "
        "\"hit\" to each click.\n{}\n",
        engine_checklist);
  }
  details +=
      fmt::format("Some faults in the ray show only with {}.", list_in_words(untried_setups(camera), "or"));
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
