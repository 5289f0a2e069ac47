// The camera values that picking needs: its axes, its rectangle on the image plane and its matrices.
#pragma once

#include "picking/camera.hpp"
#include "picking/image_window.hpp"
#include "picking/notebook.hpp"
#include "picking/spaces.hpp"

namespace pickray {

template <typename T = double>
struct Frustum {
  ConventionRules rules;
  bool orthographic;
  ImageWindow<T> window;
  T near_depth, far_depth;  // in view space, positive in front of the eye
  T near_z, far_z;          // the same two planes in NDC
  Point<Space::world, T> eye;
  Direction<Space::world, T> right, up, forward;
  Transform<Space::world, Space::view, T> world_from_view{};  // V⁻¹
  Transform<Space::view, Space::world, T> view_from_world{};  // V
  Transform<Space::clip, Space::view, T> clip_from_view{};    // P

  bool far_is_infinite() const {
    // Beyond this ratio of far to near, even doubles cannot tell the far plane's w from 0.
    constexpr double max_depth_ratio = 1e12;
    return !orthographic && far_depth > T(max_depth_ratio) * near_depth;
  }
};

// Builds the projection matrix P row by row, for any convention and projection. The rows are written in terms
// of the view depth d = forward_z · z.
template <typename T>
Transform<Space::clip, Space::view, T> projection_of(const Frustum<T>& frustum) {
  using Row = glm::vec<4, T>;
  const auto [l, r, b, t] = frustum.window;
  const T n = frustum.near_depth;
  const T f = frustum.far_depth;
  const T z_span = frustum.far_z - frustum.near_z;
  const Row d{0, 0, frustum.rules.forward_z, 0};
  const Row one{0, 0, 0, 1};

  const Row w = frustum.orthographic ? one : d;
  const Row x = (Row{2, 0, 0, 0} - (r + l) * w) / (r - l);
  const Row y = (Row{0, 2, 0, 0} - (t + b) * w) / (frustum.rules.ndc_y_up ? t - b : b - t);

  // z / w has to be near_z at d = n and far_z at d = f. The last form holds for f = ∞ too.
  const Row z = frustum.orthographic ? frustum.near_z * one + z_span * (d - n * one) / (f - n)
                                     : frustum.far_z * d + z_span * n * (d / f - one) / (1 - n / f);
  return {glm::transpose(glm::mat<4, 4, T>(x, y, z, w))};
}

// Records the camera's axes, and the up vector that they were made from. A mistake may change the axes here.
template <typename T>
void note_axes(Frustum<T>& frustum, Direction<Space::world, T> up_given, auto& note) {
  note("up_given", up_given);
  frustum.forward = note("forward_axis", frustum.forward);
  frustum.right = note("right_axis", frustum.right);
  frustum.up = note("up_axis", frustum.up);
}

template <typename T>
Frustum<T> frustum_of(const CameraSetup& setup, auto& note) {
  using Vec3 = glm::vec<3, T>;
  using Vec4 = glm::vec<4, T>;
  using Axis = Direction<Space::world, T>;
  const ConventionRules& rules = setup.rules();
  const Lens& lens = setup.lens;
  const Basis basis = basis_of(setup.pose, setup.convention);
  Frustum<T> frustum{.rules = rules,
                     .orthographic = lens.orthographic,
                     .window = image_window<T>(lens, setup.screen.viewport, note),
                     .near_depth = note("n", T(lens.near_depth)),
                     .far_depth = T(lens.far_depth),
                     .near_z = note("z_near", T(lens.reversed_z ? 1 : rules.lowest_ndc_z)),
                     .far_z = note("z_far", T(lens.reversed_z ? rules.lowest_ndc_z : 1)),
                     .eye = note("eye", Point<Space::world, T>::from(Vec3(setup.pose.position))),
                     .right = Axis::from(Vec3(basis.right)),
                     .up = Axis::from(Vec3(basis.up)),
                     .forward = Axis::from(Vec3(basis.forward))};
  note_axes(frustum, Axis::from(Vec3(usable_up(setup.pose))), note);

  // The columns of V⁻¹ are the camera's three axes and its position.
  const glm::mat<3, 3, T> axes(frustum.right.vec(), frustum.up.vec(),
                               T(rules.forward_z) * frustum.forward.vec());
  frustum.world_from_view.matrix = glm::mat<4, 4, T>(axes);
  frustum.world_from_view.matrix[3] = Vec4(frustum.eye.vec(), 1);

  // The inverse of a rotation is its transpose, so V needs no general matrix inverse.
  frustum.view_from_world.matrix = glm::mat<4, 4, T>(glm::transpose(axes));
  frustum.view_from_world.matrix[3] = Vec4(-(glm::transpose(axes) * frustum.eye.vec()), 1);

  frustum.view_from_world = note("V", frustum.view_from_world);
  frustum.world_from_view = note("V⁻¹", frustum.world_from_view);
  frustum.clip_from_view = note("P", projection_of(frustum));
  return frustum;
}

inline Frustum<double> frustum_of(const CameraSetup& setup) {
  NoNotes no_notes;
  return frustum_of<double>(setup, no_notes);
}

}  // namespace pickray
