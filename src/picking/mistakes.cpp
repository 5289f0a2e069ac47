#include "picking/mistakes.hpp"

namespace pickray {

const std::array<MistakeInfo, 17> known_mistakes{{
    {Mistake::y_not_flipped, "y-not-flipped", "The y axis is flipped once too seldom, or once too often.",
     "The pick moves down when the mouse moves up.",
     "Flip y exactly once: height − y in OpenGL, 1 − 2y/h in Direct3D, in the projection in Vulkan.",
     "a cursor halfway up the view"},
    {Mistake::window_units, "window-units", "Window units are used as pixels.",
     "Right at the top left corner and short everywhere else, on dense screens only.",
     "Multiply the cursor by framebuffer size / window size, per axis.", "a pixel density of 1"},
    {Mistake::viewport_origin_ignored, "viewport-origin-ignored", "The viewport's origin is taken as (0, 0).",
     "Off by the same distance everywhere, once a panel sits beside the view.",
     "Subtract the viewport's x and y before dividing by its size.", "a viewport that starts at (0, 0)"},
    {Mistake::aspect_ignored, "aspect-ignored", "The aspect ratio is taken as 1.",
     "Right along one axis, and drifting along the other toward the edges.",
     "Use a = width / height of the viewport, and renew it on resize.", "a square viewport"},
    {Mistake::aspect_inverted, "aspect-inverted", "The aspect ratio is taken as h / w.",
     "Right along one axis, and far out along the other.", "Use a = width / height: r = t·a, or t = r / a.",
     "a square viewport"},
    {Mistake::aspect_truncated, "aspect-truncated", "Width is divided by height in integers.",
     "Right at 1:1 and 2:1, and drifting along one axis at other shapes.",
     "Convert to floating point before dividing.", "a whole-number aspect ratio"},
    {Mistake::fov_axis_swapped, "fov-axis-swapped",
     "The vertical angle is taken for the horizontal, or the reverse.",
     "Right at the centre, and scaled about it by the aspect ratio.",
     "Use the axis that your projection uses: glm::perspective takes the vertical angle.",
     "a square viewport or an orthographic lens"},
    {Mistake::fov_not_halved, "fov-not-halved", "The tangent is taken of the whole angle.",
     "Right at the centre, and racing outward from it.", "Use tan(fov / 2).",
     "a cursor at the centre or an orthographic lens"},
    {Mistake::fov_in_degrees, "fov-in-degrees", "Degrees are given to tan.",
     "Right at the centre; elsewhere scaled or mirrored, erratically as the angle changes.",
     "Convert the angle to radians first.", "a cursor at the centre or an orthographic lens"},
    {Mistake::vertical_uses_width, "vertical-uses-width", "NDC y is mapped onto l..r.",
     "Right along the middle row, and too high or too low away from it.", "Map NDC y onto b..t.",
     "a square viewport"},
    {Mistake::forward_sign, "forward-sign", "The image plane is put behind the camera.",
     "Nothing is hit, or something behind the camera is.",
     "Look along −z in OpenGL and Vulkan, and along +z in Direct3D.", "nothing"},
    {Mistake::view_not_inverted, "view-not-inverted", "The direction is turned by V, not by V⁻¹.",
     "Right until the camera turns; then the ray turns the other way.",
     "Use the inverse of the view matrix: the camera's own transform.", "a camera that is not turned"},
    {Mistake::point_as_direction, "point-as-direction", "The world point is normalised as it is.",
     "Right with the eye at the origin, and worse the further it moves.",
     "Subtract the eye before normalising, or transform with w = 0.",
     "an eye at the origin or an orthographic lens"},
    {Mistake::no_divide, "no-divide", "The unprojected point is not divided by w.",
     "The ray ignores the mouse, and heads for the world's origin.",
     "Divide x, y and z by w after multiplying by the inverse matrix.", "an orthographic lens, where w is 1"},
    {Mistake::ortho_as_perspective, "ortho-as-perspective", "An orthographic ray is started at the eye.",
     "Right at the centre, and fanning out where the rays should be parallel.",
     "Move the origin with the cursor, and keep the direction forward.", "a perspective lens"},
    {Mistake::depth_range, "depth-range", "A 0..1 depth is used as a −1..1 one, or the reverse.",
     "The point is on the right ray, but behind or in front of the surface.",
     "Use z = 2·depth − 1 in OpenGL, and z = depth in Direct3D and Vulkan.",
     "a pixel where nothing is drawn"},
    {Mistake::depth_as_distance, "depth-as-distance", "The stored depth is treated as linear.",
     "The point is on the right ray, but much too far away.",
     "Unproject the depth: under perspective it is 1 / view depth that is linear.",
     "an orthographic lens, an infinite far plane or a pixel where nothing is drawn"},
}};

const MistakeInfo& info_of(Mistake mistake) {
  return known_mistakes.at(static_cast<std::size_t>(mistake));
}

std::vector<Mistake> MistakeSet::members() const {
  std::vector<Mistake> result;
  for (const MistakeInfo& mistake : known_mistakes) {
    if (has(mistake.key)) result.push_back(mistake.key);
  }
  return result;
}

std::vector<std::string_view> MistakeSet::ids() const {
  std::vector<std::string_view> result;
  for (const Mistake mistake : members()) result.push_back(info_of(mistake).id);
  return result;
}

}  // namespace pickray
