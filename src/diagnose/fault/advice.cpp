#include "diagnose/fault/advice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/hits/wrong_picks.hpp"
#include "diagnose/fault/kinds/kinds.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// Chooses a place for the user's next click, far from their earlier clicks. It avoids the viewport's middle
// row and column, where many mistakes have no effect.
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
  // The clicks must span this fraction of the viewport on both axes, or a wrong scale would not show.
  constexpr double least_fraction = 0.2;
  glm::dvec2 low(HUGE_VAL);
  glm::dvec2 high(-HUGE_VAL);
  for (const Click& click : clicks) {
    low = glm::min(low, click.cursor);
    high = glm::max(high, click.cursor);
  }
  return glm::all(glm::greaterThan(high - low, least_fraction * camera.viewport_size));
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
  if (camera.viewport_size == camera.window) untried.emplace_back("a panel beside the viewport");
  return untried;
}

// A ray on the correct line still misses whatever is nearer than its origin.
std::string sentence_on_distant_origin(Clicks clicks) {
  constexpr double harmless_fraction = 0.1;  // of the way to the far plane
  const Click& click = clicks.front();
  const ReportedCamera& camera = *click.camera;
  const bool eye_is_unknown = camera.orthographic && camera.source == CameraSource::product;
  if (!click.origin || camera.is_2d || eye_is_unknown || !camera.has_clipping_planes) return "";
  const double depth = camera.view_depth_of(click.origin->value);
  const double far = camera.far_depth();
  // If the NDC depth range is unknown, assume 0..1, which puts the near plane further away than −1..1 does.
  // Doubling the distance allows for rounding.
  const double well_beyond_near_plane = 2 * camera.near_depth(camera.lowest_ndc_z.value_or(0));
  if (!(far > 0 && depth > harmless_fraction * far && depth > well_beyond_near_plane)) return "";
  return fmt::format(
      "But the rays start at a view depth of {:.3g}, so they miss everything that is nearer. Start them at "
      "the eye, or on the near plane.\n",
      depth);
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
    return fmt::format("{:g} px too far {}", std::abs(offset), offset > 0 ? positive : negative);
  };
  const std::string x = along(shared->x, "right", "left");
  const std::string y = along(shared->y, "down", "up");
  const char* cause =
      *shared == glm::dvec2(0, 1)
          ? "That happens if y is flipped as height − 1 − y, and then used without adding half a pixel"
          : "Look for a 1 that is added to the cursor or to a size, or for a border of one pixel";
  return fmt::format("Every ray is exactly {}. {}. This error is too small to matter for most picking.\n",
                     shared->y == 0   ? x
                     : shared->x == 0 ? y
                                      : x + " and " + y,
                     cause);
}

}  // namespace

void advise_on_correct_rays(Diagnosis& diagnosis, Clicks clicks) {
  const ReportedCamera& camera = diagnosis.camera;
  if (camera.orthographic && !diagnosis.checked.origin) {
    diagnosis.advice =
        "With an orthographic projection, the direction is the same for every cursor. Print the ray's "
        "\"origin\" too.";
    return;
  }
  std::string& details = diagnosis.description.details;
  details += sentence_on_distant_origin(clicks) + sentence_on_small_offset(clicks);
  if (!diagnosis.checked.hit && !diagnosis.checked.point) {
    details += fmt::format(
        "If these clicks picked the wrong thing, the fault is probably in the hit test, or in the engine's "
        "set-up. To check the hit test, print the object that you click on, with \"object\", \"model\" and "
        "its shape. Then add \"meant\" and \"hit\" to each click.\n{}\n",
        engine_checklist);
  }
  details += fmt::format("Some faults in the ray show only with {}. Test those cases too.",
                         list_in_words(untried_setups(camera), "or"));
  const bool has_enough_clicks = clicks.size() >= clicks_for_scale_offset && are_spread_out(clicks, camera);
  constexpr double noticeable_pixels = 3;
  const double pixels = has_enough_clicks && !camera.orthographic ? rounding_in_pixels(clicks) : 0;
  // Coarse numbers hide some mistakes at every cursor, so another click would not help.
  if (pixels > noticeable_pixels) {
    diagnosis.advice = fmt::format(
        "Your numbers have so few digits that an error of about {:.0f} pixels would not show. Print at least "
        "six significant digits.",
        pixels);
  } else if (diagnosis.separating_cursor) {
    ask_for_click(diagnosis, "However, some mistakes would not show at these cursors.",
                  *diagnosis.separating_cursor);
  } else if (!has_enough_clicks) {
    ask_for_click(diagnosis,
                  "However, these clicks are too few or too close together to rule out every fault.",
                  untried_cursor(camera, clicks));
  }
}

void advise_on_wrong_rays(Diagnosis& diagnosis, Clicks clicks) {
  const ReportedCamera& camera = diagnosis.camera;
  if (diagnosis.separating_cursor)
    return ask_for_click(diagnosis, "More than one explanation fits these clicks.",
                         *diagnosis.separating_cursor);
  const bool kind_is_known = diagnosis.description.kind != FaultKind::unknown;
  const std::size_t enough = kind_is_known ? clicks_for_scale_offset : clicks_for_any_kind;
  if (clicks.size() < enough || !are_spread_out(clicks, camera))
    return ask_for_click(diagnosis,
                         "It takes about six clicks, spread over the viewport, to identify a fault.",
                         untried_cursor(camera, clicks));

  constexpr double misleading_pixels = 20;  // with this much rounding, a wrong explanation may fit by chance
  if (rounding_in_pixels(clicks) > misleading_pixels) {
    diagnosis.advice =
        "Your numbers have so few digits that this diagnosis may be wrong. Print at least six significant "
        "digits.";
  } else if (diagnosis.explanations.size() > 1) {
    diagnosis.advice =
        "With this camera and window, pickray found no click that would tell these explanations apart. Try a "
        "viewport of another "
        "shape or size.";
  } else if (diagnosis.explanations == std::vector{MistakeSet{Mistake::y_not_flipped}} &&
             !camera.cursor_from_bottom) {
    diagnosis.advice =
        "If your cursor is measured from the bottom, as it is in Unity, add a line \"cursor_from "
        "bottom-left\". If your camera's y axis points down the image, as in computer vision, add a line "
        "\"ndc_y down\".";
  }
}

}  // namespace pickray
