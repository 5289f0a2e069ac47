// Makes the camera part of a report from one of pickray's own cameras.
#include "diagnose/report/report.hpp"
#include "picking/cursor.hpp"
#include "picking/frustum.hpp"

namespace pickray {

ReportedSetup reported_setup_of(const CameraSetup& setup) {
  const Frustum<double> frustum = frustum_of(setup);
  const glm::dvec2 corner = cursor_from_fraction(setup, {0, 0});
  return {.window = glm::dvec2(setup.screen.size),
          .framebuffer = glm::dvec2(setup.screen.framebuffer),
          .view_rect = glm::dvec4(corner, cursor_from_fraction(setup, {1, 1}) - corner),
          .view = RoundedMatrix{frustum.view_from_world.matrix},
          .projection = RoundedMatrix{frustum.clip_from_view.matrix},
          .lowest_ndc_z = setup.rules().lowest_ndc_z,
          .forward_z = setup.rules().forward_z};
}

}  // namespace pickray
