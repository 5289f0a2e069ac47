// A sentence or two for each written step, which say what its new symbols are.
#include "explain/working.hpp"

namespace pickray {
namespace {

std::string view_remark(const Query& query) {
  const Lens& lens = query.setup.lens;
  const std::string angle = lens.fov_is_horizontal ? "u is the angle of view from side to side"
                                                   : "v is the angle of view from bottom to top";
  switch (query.recipe.method) {
    case Method::inverse_projection:
      return lens.orthographic ? "P is the projection. P⁻¹ takes the cursor back to q, on the near plane."
                               : "P is the projection. P⁻¹ gives q, a far point before its division by w. "
                                 "That would only lengthen it, so it serves as a direction.";
    case Method::unproject:
      return frustum_of(query.setup).far_is_infinite()
                 ? "M undoes the projection P and the view V. An infinite far plane has w = 0, so the second "
                   "depth is halfway."
                 : "M undoes the projection P and the view V, at the near plane's NDC depth and at the far "
                   "one's.";
    case Method::depth_buffer:
      return "Each pixel stores how deep its surface is, from 0 to 1. In NDC, the centre of this one is c.";
    default:
      return lens.orthographic
                 ? "r and t are the picture's right and top edges. All rays are parallel, so it has one size "
                   "at any depth."
                 : "r and t are the picture's right and top edges, at distance 1. " + angle + ".";
  }
}

std::string world_remark(const Step& step, const Query& query) {
  const bool backward = query.setup.rules().forward_z < 0;
  std::string axes = backward ? "V⁻¹ holds the camera's axes and its eye. Forward is minus back."
                              : "V⁻¹ holds the camera's axes and its eye.";
  switch (query.recipe.method) {
    case Method::near_plane:
      return axes + " A point ends in 1, so the eye is added.";
    case Method::inverse_projection:
      return axes + " A direction ends in 0, so the eye is not added.";
    case Method::unproject:
      return "w is the fourth number of h. The projection divided by it, so this must too.";
    case Method::depth_buffer:
      return step.notes->find("p_hit") != nullptr
                 ? "With its depth, the pixel is one point. M undoes P and V."
                 : step.remark;
    default:
      return axes;
  }
}

}  // namespace

std::string remark_on(const Step& step, const Query& query) {
  const bool top = query.setup.rules().origin_at_top;
  switch (step.id) {
    case StepId::window:
      return "Where the system says that the mouse is, from the window's top left.";
    case StepId::framebuffer:
      return std::string("A dense screen has more pixels than the window has units. ") +
             (top ? "Pixels count from the top." : "Pixels count from the bottom.");
    case StepId::viewport:
      return "The viewport is the part of the window that shows the scene. Count from its corner.";
    case StepId::ndc:
      return "Normalised device coordinates. " + step.remark;
    case StepId::view:
      return view_remark(query);
    case StepId::world:
      return world_remark(step, query);
    default:
      return step.remark;
  }
}

}  // namespace pickray
