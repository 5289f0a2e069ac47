// Problems on the camera: its axes, its two matrices, and the depth buffer.
#include <fmt/format.h>

#include "course/worksheet/problem_makers.hpp"
#include "explain/morph.hpp"

namespace pickray {
namespace {

// The camera looks down. If it is `oblique`, it does not look along the x or z axis either.
Pose tilted_pose(RandomChooser& random, bool oblique) {
  const auto heading = oblique
                           ? random.among<glm::dvec2>({{0.6, 0.8}, {-0.8, 0.6}, {-0.6, -0.8}, {0.8, -0.6}})
                           : random.among<glm::dvec2>({{0, -1}, {1, 0}, {-1, 0}, {0, 1}});
  const glm::dvec3 forward{0.8 * heading.x, -0.6, 0.8 * heading.y};
  const glm::dvec3 eye{random.among({-4, -2, -1, 1, 3}), random.among({2, 4}), random.among({-3, -1, 2, 4})};
  return {eye, eye + 5.0 * forward, {0, 1, 0}};
}

// The cursor is in the lower half of the window, so that its ray meets the floor.
Scene camera_scene(RandomChooser& random, bool oblique) {
  Scene scene;
  const auto size = random.among<glm::ivec2>({{800, 400}, {1200, 600}, {1600, 800}});
  scene.window = Screen{size, size, {0, 0, size.x, size.y}};
  scene.pose = tilted_pose(random, oblique);
  // With each of these tangents and heights, the ray falls by 0.8 or 1 for each unit of view depth.
  const auto [tangent, down] =
      random.among<std::pair<double, double>>({{0.5, 0.75}, {0.625, 0.9}, {0.625, 0.7}});
  scene.lens = {.fov_degrees = glm::degrees(2 * std::atan(tangent)), .near_depth = 1, .far_depth = 30};
  const glm::dvec2 fraction{random.among({0.1, 0.3, 0.7, 0.9}), down};
  scene.view.pin = Pin{glm::round(fraction * glm::dvec2(size)), scene.pose};
  Object floor = make_object(Shape::plane, "floor", 4);
  floor.placement.scale = {50, 1, 50};
  scene.objects = make_objects({floor});
  return scene;
}

// Chooses the near and far planes, and a view depth for the test point whose depth-buffer value is short.
void add_test_point(Scene& scene, RandomChooser& random) {
  const auto depths = random.among<glm::dvec3>({{1, 5, 2},
                                                {1, 5, 2.5},
                                                {1, 5, 4},
                                                {1, 3, 2},
                                                {1, 3, 2.5},
                                                {2, 10, 4},
                                                {2, 10, 5},
                                                {2, 6, 4},
                                                {2, 6, 5}});
  scene.lens.near_depth = depths.x;
  scene.lens.far_depth = depths.y;
  const double shown_depth =
      framing_for(scene.setup(scene.window.value_or(Screen())), scene.objects->bounds()).depth;
  scene.view.probe = true;
  scene.view.probe_fraction = (depths.z - depths.x) / (shown_depth - depths.x);
}

std::string angle_text(const Scene& scene) {
  return fmt::format(
      "The window is {{W_win}} by {{H_win}}. The vertical field of view is {:.1f}°, so $tan(v/2) = {{t}}$.",
      scene.lens.fov_degrees);
}

constexpr const char* pose_text =
    "A camera has $eye = {eye}$, $target = {target}$ and $up_given = {up_given}$.";

FullProblem::Part axes_part() {
  return {"Find the camera's axes $forward$, $right$ and $up$.",
          {"forward", "right", "up"},
          {"forward = (target − eye)/|target − eye|",
           "right = cross(forward, up_given)/|cross(forward, up_given)|", "up = cross(right, forward)"}};
}

}  // namespace

FullProblem tilted_camera_problem(RandomChooser& random) {
  const Scene scene = camera_scene(random, true);
  return {
      "A tilted camera",
      scene,
      fmt::format("{} {} The cursor is at ({{x_win}}, {{y_win}}).", pose_text, angle_text(scene)),
      {axes_part(),
       {"Find the cursor's point on the image plane.",
        {"x_0", "y_0"},
        {"x_ndc = 2·x_win/W_win − 1", "y_ndc = 1 − 2·y_win/H_win", "a = W_win/H_win", "r = t·a",
         "x_0 = x_ndc·r", "y_0 = y_ndc·t"}},
       {"Find the ray's direction $d_world$. You need not normalise it.",
        {"d_world"},
        {"d_world = forward + x_0·right + y_0·up"}},
       {"Where does the ray meet the floor, $y = 0$?", {"hit"}, {"hit = eye − (eye.y/d_world.y)·d_world"}}}};
}

FullProblem view_matrix_problem(RandomChooser& random) {
  Scene scene = camera_scene(random, false);
  add_test_point(scene, random);
  scene.view.figure = FigureId::view_matrix;
  return {"The view matrix",
          scene,
          pose_text,
          {axes_part(),
           {"Write out the view matrix $V$.",
            {"V"},
            {"move_x = −dot(right, eye)", "move_y = −dot(up, eye)", "move_z = dot(forward, eye)",
             "V = matrix((right.x, right.y, right.z, move_x), (up.x, up.y, up.z, move_y), (−forward.x, "
             "−forward.y, −forward.z, move_z), (0, 0, 0, 1))"}},
           {"A point is at $test_world = {test_world}$. Where is it in view space?",
            {"test_view"},
            {"test_view = V × (test_world, 1)"}}}};
}

FullProblem projection_problem(RandomChooser& random) {
  Scene scene = camera_scene(random, false);
  add_test_point(scene, random);
  scene.view.figure = FigureId::projection_matrix;
  return {"The projection matrix",
          scene,
          angle_text(scene) + " The near plane is at $n = {n}$, and the far plane is at $f = {f}$.",
          {{"Write out the projection matrix $P$.",
            {"P"},
            {"a = W_win/H_win", "r = t·a", "scale_z = −(f + n)/(f − n)", "offset_z = −2·f·n/(f − n)",
             "P = matrix((1/r, 0, 0, 0), (0, 1/t, 0, 0), (0, 0, scale_z, offset_z), (0, 0, −1, 0))"}},
           {"A point is at $test_view = {test_view}$ in view space. Find its clip coordinates.",
            {"test_clip"},
            {"test_clip = P × (test_view, 1)"}},
           {"Find its NDC.",
            {"x_ndc", "y_ndc", "z_ndc"},
            {"x_ndc = test_clip.x/test_clip.w", "y_ndc = test_clip.y/test_clip.w",
             "z_ndc = test_clip.z/test_clip.w"}}}};
}

FullProblem depth_problem(RandomChooser& random) {
  Scene scene = camera_scene(random, false);
  add_test_point(scene, random);
  return {
      "The depth buffer",
      scene,
      "A perspective camera has $eye = {eye}$, $n = {n}$ and $f = {f}$. One pixel has $d_world = {d_world}$, "
      "which goes exactly 1 along $forward$. The value that is read there is $stored = {stored}$.",
      {{"Find $z_ndc$.", {"z_ndc"}, {"z_ndc = 2·stored − 1"}},
       {"Find the view depth.", {"ahead"}, {"ahead = n·f/(f − stored·(f − n))"}},
       {"Find the visible point in world space.", {"test_world"}, {"test_world = eye + ahead·d_world"}}}};
}

}  // namespace pickray
