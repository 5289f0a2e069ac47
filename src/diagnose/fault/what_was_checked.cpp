#include "diagnose/fault/what_was_checked.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/text.hpp"

namespace pickray {

void set_what_was_checked(Diagnosis& diagnosis, Clicks clicks, std::span<const ReportedPick> picks) {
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
    checked.point =
        checked.point || (pick.click().point && !pick.click().camera->is_2d && pick.can_be_compared() &&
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
  const auto is_outside_viewport = [](const Click& click) {
    constexpr double edge = 1.01;  // in NDC, with a few pixels to spare
    return glm::any(glm::greaterThan(glm::abs(click.camera->ndc_of(click.cursor)), glm::dvec2(edge)));
  };
  std::vector<std::string> remarks;
  const auto lacks_meant = std::ranges::find_if(picks, [](const ReportedPick& pick) {
    const ReportedClick& click = pick.reported();
    return click.meant && !click.objects.empty() && !pick.has_object(*click.meant);
  });
  if (lacks_meant != picks.end())
    remarks.push_back(
        fmt::format("The report has no shape for {}, or its model matrix has no inverse. So the clicks on it "
                    "could not be fully checked.",
                    quoted_name(lacks_meant->reported().meant.value_or(""))));
  if (std::ranges::any_of(clicks, is_outside_viewport))
    remarks.emplace_back(
        "A cursor is outside the viewport. Check that \"window\" and \"view_rect\" are in the same units as "
        "the cursor.");
  return remarks;
}

}  // namespace pickray
