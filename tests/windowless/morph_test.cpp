#include "explain/morph.hpp"

#include "picking/derive.hpp"
#include "picking/project.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

const Bounds some_scene{glm::dvec3(-40), glm::dvec3(40)};

glm::dvec3 through(const glm::dmat4& matrix, glm::dvec3 point) {
  const glm::dvec4 result = matrix * glm::dvec4(point, 1);
  return glm::dvec3(result) / result.w;
}

TEST(Morph, ItsStopsAreTheRealTransforms) {
  Random random(14);
  for (int i = 0; i < 200; ++i) {
    const CameraSetup setup = random.setup();
    const Framing framing = framing_for(setup, some_scene);
    const auto point = pick_ray(setup, random.cursor(setup))->at(random.real(6, 20));
    const Projected p = project(setup, point).value();
    const std::array<glm::dvec3, 5> real{point.vec(),
                                         p.view.vec(),
                                         {p.clip.x, p.clip.y, setup.lens.orthographic ? p.clip.z : p.clip.w},
                                         p.ndc.vec(),
                                         {p.cursor, p.stored_depth}};
    for (std::size_t stop = 0; stop < real.size(); ++stop) {
      const auto timeline = static_cast<double>(stop);
      const glm::dvec3 wanted =
          through(morph_frame(timeline, setup, framing).from.picture_from_coordinates, real.at(stop));
      // Arriving and leaving, as well as at rest.
      for (const double near : {std::max(0.0, timeline - 1e-6), timeline, std::min(4.0, timeline + 1e-6)}) {
        ASSERT_TRUE(
            is_near(through(morph_frame(near, setup, framing).picture_from_world, point.vec()), wanted, 1e-7))
            << near;
      }
    }
  }
}

TEST(Morph, HitsStayOnTheRayAndTheSceneNeverTurnsInsideOut) {
  Random random(15);
  for (int i = 0; i < 100; ++i) {
    const CameraSetup setup = random.setup();
    const Framing framing = framing_for(setup, some_scene);
    const auto ray = pick_ray(setup, random.cursor(setup)).value();
    const double start = between_planes(setup, ray).min;
    const double handedness = glm::determinant(morph_frame(0, setup, framing).picture_from_world);
    for (int step = 0; step <= 80; ++step) {
      const glm::dmat4 matrix = morph_frame(step / 20.0, setup, framing).picture_from_world;
      const auto at = [&](double s) { return through(matrix, ray.at(start + s).vec()); };
      ASSERT_NEAR(glm::distance(at(0), at(7)) + glm::distance(at(7), at(20)), glm::distance(at(0), at(20)),
                  1e-9);
      ASSERT_GT((matrix * glm::dvec4(ray.at(start).vec(), 1)).w, 0);
      ASSERT_GT(glm::determinant(matrix) * handedness, 0);
      ASSERT_LT(at(20).z - at(0).z, step < 20 ? 9 : 0);  // from view space on, further is always further
    }
  }
}

TEST(Morph, RaysThatFannedOutBecomeParallel) {
  const CameraSetup setup;
  const auto spread = [&](double timeline) {
    const glm::dmat4 matrix = morph_frame(timeline, setup, framing_for(setup, some_scene)).picture_from_world;
    const auto heading = [&](glm::dvec2 cursor) {
      return through(matrix, pick_ray(setup, cursor)->at(9).vec()) -
             through(matrix, pick_ray(setup, cursor)->at(2).vec());
    };
    return degrees_between(heading({0, 360}), heading({1280, 360}));
  };
  EXPECT_GT(spread(2), spread(2.8));
  EXPECT_GT(spread(2.8), 1);
  EXPECT_LT(spread(3), 1e-9);
}

TEST(Morph, AChangeOfHandednessIsAStageOfItsOwn) {
  const auto changes = [](Convention convention, bool reversed) {
    const CameraSetup setup{.convention = convention, .lens = {.reversed_z = reversed}};
    std::vector<int> after_stop;
    for (double at = 0; at < 4;) {
      at = next_stop(at, +1, setup);
      const MorphFrame frame = morph_frame(at, setup, {});
      if (frame.changes_handedness && frame.moved < 1e-9) after_stop.push_back(static_cast<int>(at));
    }
    return after_stop;
  };
  EXPECT_THAT(changes(Convention::opengl, false), testing::ElementsAre(1, 3));
  EXPECT_THAT(changes(Convention::opengl, true), testing::ElementsAre(1, 2, 3));
  EXPECT_THAT(changes(Convention::direct3d, false), testing::ElementsAre(3));
  EXPECT_THAT(changes(Convention::vulkan, false), testing::IsEmpty());
}

}  // namespace
}  // namespace pickray::test
