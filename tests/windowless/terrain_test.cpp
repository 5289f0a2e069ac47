#include "explain/terrain_study.hpp"
#include "geometry/mesh.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

TEST(Terrain, ExactFindsTheTrianglesThatAreDrawn) {
  Random random(11);
  HeightGrid grid{17, 9, {}};  // every vertex is one that a float holds exactly
  for (int i = 0; i < 17 * 9; ++i) grid.heights.push_back(random.whole(0, 16) / 32.0);
  const Terrain terrain(grid);
  const Mesh drawn(terrain.drawn(Detail::fine));
  int hits = 0;
  for (int i = 0; i < 4000; ++i) {
    ObjectRay ray{Point<Space::object>::from(random.point(1.5)),
                  Direction<Space::object>::from(random.direction())};
    if (i % 2 == 0) {  // along the grid's lines and diagonals, or straight down
      ray = {Point<Space::object>::from(glm::round(ray.origin.vec() * 8.0) / 8.0),
             {1.0 * random.whole(-1, 1), random.real(-1, 1), 1.0 * random.whole(-1, 1)}};
      ray.origin.y += 0.01;
    }
    const auto walked = terrain.intersect(ray, {0.01, 9});
    const auto tested = drawn.intersect(ray, {0.01, 9});
    ASSERT_EQ(walked.has_value(), tested.has_value()) << i;
    if (!walked) continue;
    ++hits;
    const auto point = ray.at(walked->s);
    ASSERT_NEAR(walked->s, tested->s, 1e-9);
    ASSERT_NEAR(terrain.ground_at(point.x, point.z).height, point.y, 1e-9);
  }
  EXPECT_GT(hits, 400);
}

TEST(Terrain, MarchIsLateByUpToAStepAndBisectIsNot) {
  const Terrain flat({2, 2, {0, 0, 0, 0}});
  for (const double side : {1.0, -1.0}) {
    const ObjectRay ray{{-3, side * 3.03, 0}, {1, -side, 0}};
    const auto found = [&](TerrainMethod method, int count) {
      return search_terrain(flat, ray, {}, {method, 0.1, count});
    };
    EXPECT_NEAR(found(TerrainMethod::march, 150).hit.value().s, 3.1, 1e-12);
    EXPECT_EQ(found(TerrainMethod::march, 150).samples.size(), 31U);
    EXPECT_NEAR(found(TerrainMethod::bisect, 150).hit.value().s, 3.03, 1e-7);
    EXPECT_FALSE(found(TerrainMethod::march, 30).hit);  // running out of steps is a miss
    EXPECT_FALSE(found(TerrainMethod::bisect, 30).hit);
  }
}

TEST(Terrain, ARayThatPassesUnderTheEdgeIsNoHit) {
  const Terrain flat({2, 2, {0, 0, 0, 0}});
  for (const TerrainMethodInfo& method : terrain_methods) {
    EXPECT_FALSE(search_terrain(flat, {{-3, 0.1, 0}, {1, -0.2, 0}}, {}, {method.key, 0.1, 150}).hit);
  }
}

TEST(Terrain, ThePresetsMarchJumpsTheRidge) {
  const Scene scene = built_in_scene("ridge");
  const TerrainStudy study = study_terrain(trace_of(resting_query(scene))).value();
  EXPECT_GT(study.of(TerrainMethod::march).hit.value().s,
            study.of(TerrainMethod::exact).hit.value().s + 2 * scene.view.terrain.step);
}

}  // namespace
}  // namespace pickray::test
