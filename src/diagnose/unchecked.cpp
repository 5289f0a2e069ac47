#include "diagnose/unchecked.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace pickray {
namespace {

// "a", "a and b", or "a, b and c".
std::string listed(std::vector<std::string_view> words) {
  if (words.size() < 2) return words.empty() ? "nothing" : std::string(words.front());
  return fmt::format("{} and {}", fmt::join(words.begin(), words.end() - 1, ", "), words.back());
}

// Of some places well off both axes, the one that is farthest from every click so far.
glm::dvec2 fresh_cursor(const TheirCamera& camera, std::span<const Evidence> clicks) {
  const std::array<glm::dvec2, 6> fractions{
      {{0.85, 0.15}, {0.1, 0.8}, {0.2, 0.1}, {0.9, 0.9}, {0.7, 0.65}, {0.35, 0.3}}};
  const auto place = [&](glm::dvec2 fraction) { return glm::round(camera.corner + fraction * camera.size); };
  return place(*std::ranges::max_element(fractions, {}, [&](glm::dvec2 fraction) {
    double nearest = HUGE_VAL;
    for (const Evidence& click : clicks)
      nearest = std::min(nearest, glm::distance(click.cursor, place(fraction)));
    return nearest;
  }));
}

bool are_spread(std::span<const Evidence> clicks, const TheirCamera& camera) {
  glm::dvec2 low(HUGE_VAL);
  glm::dvec2 high(-HUGE_VAL);
  for (const Evidence& click : clicks) {
    low = glm::min(low, click.cursor);
    high = glm::max(high, click.cursor);
  }
  return glm::all(glm::greaterThan(high - low, 0.2 * camera.size));
}

void ask_for_click(Finding& finding, std::string_view why, glm::dvec2 from_top_left) {
  const glm::dvec2 cursor = finding.camera.from_top(from_top_left);
  finding.diagnosis.better_cursor = cursor;
  finding.diagnosis.advice = fmt::format("{} Click near {:g}, {:g} next.", why, cursor.x, cursor.y);
}

std::vector<std::string_view> untried_setups(const TheirCamera& camera) {
  std::vector<std::string_view> untried;
  const glm::dmat3 turn(camera.printed.view);
  if (glm::length(camera.printed.eye()) < 0.01 || glm::distance(turn[2], glm::transpose(turn)[2]) < 0.01)
    untried.emplace_back("a moved and turned camera");
  untried.emplace_back("a resized window");
  if (camera.density == glm::dvec2(1)) untried.emplace_back("a dense screen");
  if (camera.size == camera.window) untried.emplace_back("a panel beside the view");
  return untried;
}

}  // namespace

void note_what_is_checked(Finding& finding, std::span<const Evidence> clicks, std::size_t camera_count) {
  const auto any = [&](auto has) { return std::ranges::any_of(clicks, has); };
  const bool parallel = finding.camera.orthographic;
  const bool points = any([](const Evidence& click) { return click.point.has_value(); });
  const bool surfaces = any([](const Evidence& click) { return click.point && click.surface; });
  const bool origins =
      any([](const Evidence& click) { return click.origin.has_value(); }) || (parallel && points);
  const bool directions =
      any([](const Evidence& click) { return click.direction.has_value(); }) || (!parallel && points);
  std::vector<std::string_view> done;
  std::vector<std::string_view> left;
  const auto sort = [&](bool checked, std::string_view id, std::string_view words, std::string_view if_not) {
    if (checked) finding.checked.push_back(id);
    checked ? done.push_back(words) : left.push_back(if_not);
  };
  sort(directions, "direction", "directions", "directions");
  sort(origins, "origin", "origins", "origins");
  sort(surfaces, "point", "hit points",
       points ? "how far along its ray each point is, which \"surface\" would show" : "hit points");
  finding.limits = fmt::format("Checked: {}.{}", listed(done),
                               left.empty() ? "" : fmt::format(" Not checked: {}.", listed(left)));
  finding.read_as.push_back(
      fmt::format("{} click{}{}", clicks.size(), clicks.size() == 1 ? "" : "s",
                  camera_count > 1 ? fmt::format(", with {} cameras or windows", camera_count) : ""));

  const auto surface_is_elsewhere = [](const Evidence& click) {
    return click.surface && !right_forecast(click, 10).passes_through(*click.surface);
  };
  if (any(surface_is_elsewhere))
    finding.remarks.emplace_back(
        "By your matrices, a \"surface\" is not under its cursor. Check \"window\", \"view_rect\" and "
        "\"cursor_from\".");
  const auto is_outside = [](const Evidence& click) {
    return glm::any(glm::greaterThan(glm::abs(click.camera->ndc_of(click.cursor)), glm::dvec2(1.01)));
  };
  if (any(is_outside))
    finding.remarks.emplace_back(
        R"(A cursor is outside the view. Check that "window" and "view_rect" are in the cursor's units.)");
}

void advise_on_right_rays(Finding& finding, std::span<const Evidence> clicks) {
  const TheirCamera& camera = finding.camera;
  if (camera.orthographic && std::ranges::count(finding.checked, "origin") == 0) {
    finding.diagnosis.advice =
        "All orthographic rays have this direction, so it shows nothing of the cursor. Print \"origin\" too.";
    return;
  }
  finding.shape.details = fmt::format("Some faults show only with {}.",
                                      replace_all(listed(untried_setups(camera)), " and a ", " or a "));
  std::vector<Imitation> rivals = hidden_mistakes(clicks);
  rivals.emplace_back();
  if (const auto cursor = telling_cursor(rivals, camera))
    return ask_for_click(finding, "But some mistakes would not show at these places.", *cursor);
  if (clicks.size() < 3 || !are_spread(clicks, camera))
    return ask_for_click(finding, "But these clicks are too few, or too close, to show much.",
                         fresh_cursor(camera, clicks));
  const Evidence& first = clicks.front();
  const double pixels =
      their_ray(first).turn / (right_forecast(first, 1).turn() - right_forecast(first, 0).turn()) * 2;
  if (!camera.orthographic && pixels > 3)
    finding.diagnosis.advice =
        fmt::format("With so few digits, an error of about {:.0f} pixels would not show. Print six.", pixels);
}

void advise_on_wrong_rays(Finding& finding, std::span<const Evidence> clicks,
                          const std::vector<Imitation>& rivals) {
  const TheirCamera& camera = finding.camera;
  if (const auto cursor = telling_cursor(rivals, camera))
    return ask_for_click(finding, "These clicks do not tell the explanations apart.", *cursor);
  const std::size_t enough = finding.shape.fault == Fault::unknown ? 6 : 3;
  if (clicks.size() < enough || !are_spread(clicks, camera))
    return ask_for_click(finding, "A fault's shape shows in six or so clicks, spread over the view.",
                         fresh_cursor(camera, clicks));
  if (rivals.size() > 1) {
    finding.diagnosis.advice =
        "No click tells the explanations apart in this set-up. A view of another shape or size may.";
  } else if (!rivals.empty() && rivals.front().mistakes == MistakeSet{Mistake::y_not_flipped} &&
             !camera.cursor_from_bottom) {
    finding.diagnosis.advice =
        "If your cursor counts from the bottom, as Unity's does, add \"cursor_from bottom-left\". "
        "If your view space has y pointing down the picture, add \"ndc_y down\".";
  }
}

}  // namespace pickray
