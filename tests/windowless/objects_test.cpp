#include "geometry/mesh.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

Object random_object(Random& random, Shape shape, double reach) {
  Object object = make_object(shape, "", 0);
  object.placement = {random.point(reach), random.point(180), random.point(1.5)};
  object.placement.scale += 0.3 * glm::sign(object.placement.scale);
  return object;
}

WorldRay ray_toward(Random& random, double reach) {
  return {Point<Space::world>::from(random.point(reach)), Direction<Space::world>::from(random.direction())};
}

TEST(Objects, TheHierarchyFindsWhatTestingEachFinds) {
  Random random(12);
  std::vector<Object> list;
  while (list.size() < 400) list.push_back(random_object(random, shapes.at(list.size() % 6).key, 12));
  const ObjectSet objects(list);
  std::size_t total = 0;
  for (int i = 0; i < 200; ++i) {
    const WorldRay ray = ray_toward(random, 12);
    std::vector<double> wanted;
    for (std::size_t k = 0; k < objects.size(); ++k) {
      if (const auto hit = objects.hit(k, ray, {1, 20})) wanted.push_back(hit->distance);
    }
    std::ranges::sort(wanted);
    ASSERT_TRUE(std::ranges::equal(objects.hits(ray, {1, 20}), wanted, {}, &Hit::distance));
    total += wanted.size();
  }
  EXPECT_GT(total, 100U);
}

// With the triangles taken into the world first, no inverse transpose and no object space is involved.
TEST(Objects, HitsAndNormalsSurviveUnevenAndNegativeScales) {
  Random random(13);
  for (int i = 0; i < 60; ++i) {
    const Shape shape =
        std::array{Shape::box, Shape::plane, Shape::torus}.at(static_cast<std::size_t>(i % 3));
    const ObjectSet objects({random_object(random, shape, 1)});
    TriangleList baked = objects[0].surface->drawn(Detail::fine);
    for (glm::vec3& p : baked.positions)
      p = (objects.placed(0).world_from_object * Point<Space::object>::from(glm::dvec3(p))).vec();
    const Mesh reference(baked);
    for (int k = 0; k < 40; ++k) {
      const WorldRay ray = ray_toward(random, 1.5);  // often from inside
      const auto hit = objects.hit(0, ray, {});
      const auto wanted = reference.intersect(Transform<Space::object, Space::world>() * ray, {});
      ASSERT_EQ(hit.has_value(), wanted.has_value());
      if (!hit) continue;
      ASSERT_NEAR(hit->distance, wanted->s, 1e-4);
      ASSERT_NEAR(std::abs(glm::dot(hit->normal.vec, wanted->normal.vec)), 1, 1e-6);
      ASSERT_LE(glm::dot(hit->normal.vec, ray.direction.vec()), 0);
    }
  }
}

TEST(Objects, ASmallSphereIsHitExactlyFromFarAway) {
  const ObjectSet objects({make_object(Shape::sphere, "", 0)});
  const Hit hit = objects.hit(0, {{0.6, 0, 1e9}, {0, 0, -1}}, {}).value();
  EXPECT_TRUE(is_near(hit.point.vec(), {0.6, 0, 0.8}, 1e-6));
  EXPECT_TRUE(is_near(hit.normal.vec, {0.6, 0, 0.8}, 1e-9));
}

TEST(Objects, TheDefaultSceneStartsWithARayThroughThree) {
  EXPECT_GE(pick_with(resting_query(built_in_scene())).hits.size(), 3U);
}

}  // namespace
}  // namespace pickray::test
