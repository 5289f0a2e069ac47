// What to draw, as plain values. A render pass reuses its last image for as long as these values stay equal.
#pragma once

#include "scene/object_set.hpp"
#include "scene/view_state.hpp"

namespace pickray {

// For the observer view: dims or cuts away whatever is outside the scene camera's frustum.
struct FrustumTrim {
  glm::dmat4 camera_from_world{1};  // to that camera's clip x and y, view depth, and clip w
  double near_depth = 0;
  double far_depth = 1;
  double cut = 0;  // from 0, which only dims, to 1, which cuts at the frustum
  bool operator==(const FrustumTrim&) const = default;
};

// The objects to draw, and the camera to draw them with.
struct Shot {
  Objects objects;
  glm::ivec2 size{1};
  glm::dmat4 picture_from_world{1};
  glm::dmat4 clip_from_picture{1};
  // Shading is done relative to this point, so that floats stay precise far from the world's origin.
  glm::dvec3 origin{0};

  Convention convention = Convention::opengl;  // of the clip space above
  bool reversed_z = false;
  bool emulate_clip_control = false;

  glm::vec3 background{0};
  std::optional<FrustumTrim> trim{};
  std::optional<std::size_t> only{};  // draw this object alone
  bool draft = false;                 // with fewer triangles

  glm::dmat4 clip_from_world() const { return clip_from_picture * picture_from_world; }
  // Converts the convention's clip space to OpenGL's, keeping the same image and depth-buffer values.
  glm::dmat4 gl_from_clip() const;
  // Zooms in on a rectangle of the image, whose corners are given as fractions from the bottom left.
  void narrow_to(glm::dvec2 low, glm::dvec2 high);
  bool operator==(const Shot&) const = default;
};

Shot camera_shot(const CameraSetup& setup, Objects objects, glm::ivec2 size, bool emulate_clip_control);

struct Decal {
  glm::dvec3 centre;
  double radius;
  bool operator==(const Decal&) const = default;
};

// What to highlight: a whole object, or one part of a model.
struct HighlightedPart {
  std::size_t object = 0;
  std::optional<std::uint32_t> part{};
  bool operator==(const HighlightedPart&) const = default;
};

// What is drawn on top of the rendered scene: highlights, the decal, or a view of the depth.
struct Highlights {
  std::vector<HighlightedPart> hit;  // nearest first
  std::optional<HighlightedPart> special;
  glm::vec3 nearest_color{1}, behind_color{1}, special_color{1};
  double outline_pixels = 2;
  Picture picture = Picture::shaded;
  std::optional<Decal> decal;
  Interval linear_depths{0, 1};  // the view depths that are shown as black and as white
  glm::dvec3 forward{0, 0, -1};
  bool operator==(const Highlights&) const = default;
};

}  // namespace pickray
