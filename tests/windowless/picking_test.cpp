#include <GL/glu.h>
// On Windows it brings these two as macros.
#undef near
#undef far

#include <glm/gtc/matrix_transform.hpp>

#include "picking/derive.hpp"
#include "picking/project.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

template <typename A, typename B>
concept Multiplies = requires(A a, B b) {
  a* b;
};
static_assert(!std::is_convertible_v<glm::dvec3, glm::dvec2>, "GLM must not drop a coordinate unasked");
static_assert(Multiplies<Transform<Space::world, Space::view>, Point<Space::view>>);
static_assert(!Multiplies<Transform<Space::world, Space::view>, Point<Space::world>>);
static_assert(!Multiplies<Transform<Space::clip, Space::view>, Point<Space::view>>);
static_assert(!Multiplies<Transform<Space::view, Space::world>, Transform<Space::clip, Space::view>>);

// Nothing of ours goes into this: the matrices are GLM's, and the rest is GLU's.
glm::dvec3 glu_unproject(const CameraSetup& setup, glm::dvec2 cursor, double depth) {
  const Lens& lens = setup.lens;
  const glm::dmat4 view = glm::lookAt(setup.pose.position, setup.pose.target, setup.pose.up);
  const glm::dmat4 projection =
      glm::perspective(glm::radians(lens.fov_degrees), setup.aspect(), lens.near_depth, lens.far_depth);
  const auto& [size, framebuffer, v] = setup.screen;
  const std::array viewport{v.x, v.y, v.width, v.height};
  glm::dvec3 point;
  gluUnProject(cursor.x * framebuffer.x / size.x, framebuffer.y - cursor.y * framebuffer.y / size.y, depth,
               &view[0].x, &projection[0].x, viewport.data(), &point.x, &point.y, &point.z);
  return point;
}

TEST(Picking, EveryMethodAgreesWithGluUnProject) {
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    CameraSetup setup = random.setup();
    setup.convention = Convention::opengl;
    setup.lens = {.fov_degrees = random.real(10, 150),
                  .near_depth = random.real(0.05, 3),
                  .far_depth = random.real(10, 900)};
    const glm::dvec2 cursor = random.cursor(setup);
    const glm::dvec3 near = glu_unproject(setup, cursor, 0);
    const glm::dvec3 far = glu_unproject(setup, cursor, 1);
    setup.lens = with_fov_axis(setup.lens, random.chance(0.5), setup.aspect());
    for (const Method method : ray_method_list) {
      const auto ray = derive(setup, cursor, {method}).ray.value();
      const Interval range = between_planes(setup, ray);
      ASSERT_TRUE(is_near(ray.direction.vec(), glm::normalize(far - near), 1e-9));
      ASSERT_TRUE(is_near(ray.at(range.min).vec(), near, 1e-8));
      ASSERT_TRUE(is_near(ray.at(range.max).vec(), far, 1e-5));
    }
  }
}

TEST(Picking, MatricesAreThoseOfEachConvention) {
  CameraSetup setup;
  const Pose& pose = setup.pose;
  const double fov = glm::radians(60.0);
  glm::dmat4 vulkan = glm::perspectiveRH_ZO(fov, setup.aspect(), 0.5, 40.0);
  vulkan[1][1] *= -1;
  const std::array projections{glm::perspectiveRH_NO(fov, setup.aspect(), 0.5, 40.0),
                               glm::perspectiveLH_ZO(fov, setup.aspect(), 0.5, 40.0), vulkan};
  for (const ConventionRules& rules : conventions) {
    setup.convention = rules.key;
    const glm::dmat4 view = rules.key == Convention::direct3d
                                ? glm::lookAtLH(pose.position, pose.target, pose.up)
                                : glm::lookAtRH(pose.position, pose.target, pose.up);
    for (int column = 0; column < 4; ++column) {
      EXPECT_TRUE(is_near(frustum_of(setup).view_from_world.matrix[column], view[column], 1e-12));
      EXPECT_TRUE(is_near(frustum_of(setup).clip_from_view.matrix[column],
                          projections.at(static_cast<std::size_t>(rules.key))[column], 1e-12));
    }
  }
}

TEST(Picking, EveryPointOfARayProjectsOntoTheCursor) {
  Random random(2);
  for (int i = 0; i < 1000; ++i) {
    const CameraSetup setup = random.setup();
    const glm::dvec2 cursor = random.cursor(setup);
    const auto ray = derive(setup, cursor, {random.among(ray_method_list)}).ray.value();
    const auto point = ray.at(between_planes(setup, ray).min + random.real(0, 20));
    const Projected projected = project(setup, point).value();
    ASSERT_TRUE(is_near(projected.cursor, cursor, 1e-6));
    ASSERT_NEAR(view_depth_from_stored(setup.lens, projected.stored_depth), view_depth(setup, point), 1e-7);
    ASSERT_NEAR(stored_from_view_depth(setup.lens, view_depth(setup, point)), projected.stored_depth, 1e-9);
  }
}

TEST(Picking, AnInfiniteFarPlaneKeepsTheConventionsDepthRange) {
  CameraSetup setup{.convention = Convention::direct3d,
                    .pose = {{0, 0, 0}, {0, 0, 1}},
                    .lens = {.near_depth = 2, .far_depth = HUGE_VAL}};
  EXPECT_NEAR(project(setup, {0, 0, 2})->ndc.z, 0, 1e-12);
  EXPECT_NEAR(project(setup, {0, 0, 8})->ndc.z, 0.75, 1e-12);
  setup.lens.reversed_z = true;
  EXPECT_NEAR(project(setup, {0, 0, 8})->ndc.z, 0.25, 1e-12);
}

TEST(Picking, FarFromTheOriginFloatsBendRaysAndDoublesDoNot) {
  const CameraSetup home{.pose = {{1, 2, 6}, {0, 0, 0}}};
  CameraSetup away = home;
  away.pose = {home.pose.position + 1e6, home.pose.target + 1e6};
  const auto error = [&](Method method, Precision precision) {
    return degrees_between(derive(away, {901, 203}, {method, {}, precision}).ray->direction.vec(),
                           pick_ray(home, {901, 203})->direction.vec());
  };
  for (const Method method : ray_method_list) EXPECT_LT(error(method, Precision::double_precision), 1e-6);
  EXPECT_GT(error(Method::near_plane, Precision::single_precision), 0.2);
  EXPECT_LT(error(Method::camera_basis, Precision::single_precision), 1e-4);
}

TEST(Picking, TheViewportsEdgesAreInsideAndAMinimisedWindowHasNoRay) {
  CameraSetup setup;
  EXPECT_TRUE(pick_ray(setup, {0, 0}));
  EXPECT_TRUE(pick_ray(setup, {1280, 720}));
  EXPECT_FALSE(pick_ray(setup, {1280.01, 10}));
  EXPECT_FALSE(pick_ray(setup, {10, -0.01}));
  setup.screen = {{0, 0}, {0, 0}, {0, 0, 0, 0}};
  EXPECT_FALSE(derive(setup, {0, 0}).ray);
  EXPECT_FALSE(derive(setup, {0, 0}).ndc);
}

TEST(Picking, TheDepthBufferReadsThePixelUnderTheCursor) {
  for (const ConventionRules& rules : conventions) {
    for (const double y : {0.0, 10.0, 10.9, 719.5}) {
      glm::ivec2 read{-1};
      const Derivation derivation =
          derive({rules.key}, {20.7, y}, {Method::depth_buffer}, [&](glm::ivec2 pixel) {
            read = pixel;
            return 0.5;
          });
      const int from_top = static_cast<int>(y);
      EXPECT_EQ(read, glm::ivec2(20, rules.origin_at_top ? from_top : 719 - from_top));
      EXPECT_TRUE(
          is_near(project({rules.key}, derivation.point.value())->cursor, {20.5, from_top + 0.5}, 1e-8));
    }
  }
}

TEST(Picking, AClearedDepthMeansNothing) {
  for (const bool reversed : {false, true}) {
    const CameraSetup setup{.lens = {.reversed_z = reversed}};
    const auto point_for = [&](double depth) {
      return derive(setup, {5, 5}, {Method::depth_buffer}, [=](glm::ivec2) { return depth; }).point;
    };
    EXPECT_EQ(point_for(0).has_value(), !reversed);
    EXPECT_EQ(point_for(1).has_value(), reversed);
  }
}

}  // namespace
}  // namespace pickray::test
