#include "render/shot.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace pickray {

glm::dmat4 Shot::gl_from_clip() const {
  const ConventionRules& rules = rules_of(convention);
  glm::dmat4 matrix(1);
  if (!rules.ndc_y_up) matrix[1][1] = -1;
  if (rules.lowest_ndc_z == 0) {  // z becomes 2z - w
    matrix[2][2] = 2;
    matrix[3][2] = -1;
  }
  return matrix;
}

void Shot::narrow_to(glm::dvec2 low, glm::dvec2 high) {
  const glm::dvec2 centre = (low + high - 1.0) * glm::dvec2(1, rules_of(convention).ndc_y_up ? 1 : -1);
  const glm::dmat4 zoom = glm::scale(glm::dmat4(1), {1.0 / (high - low), 1});
  clip_from_picture = glm::translate(zoom, {-centre, 0}) * clip_from_picture;
}

Shot camera_shot(const CameraSetup& setup, Objects objects, glm::ivec2 size, bool emulate_clip_control) {
  const Frustum<double> frustum = frustum_of(setup);
  return {.objects = std::move(objects),
          .size = size,
          .picture_from_world = frustum.view_from_world.matrix,
          .clip_from_picture = frustum.clip_from_view.matrix,
          .origin = setup.pose.position,
          .convention = setup.convention,
          .reversed_z = setup.lens.reversed_z,
          .emulate_clip_control = emulate_clip_control};
}

}  // namespace pickray
