#include "geometry/mesh.hpp"

#include "geometry/triangle.hpp"
#include "support/checks.hpp"
#include "support/scan.hpp"

namespace pickray::test {
namespace {

ObjectRay ray_through(glm::dvec3 from, glm::dvec3 to) {
  return {Point<Space::object>::from(from), Direction<Space::object>::from(to - from)};
}

TEST(Mesh, NoRayAimedAtAnEdgeOrAVertexLeaks) {
  Random random(9);
  for (const auto& [scale, shift] : {std::pair{1.0F, 0.0F}, {1e-6F, 0.0F}, {1e5F, 0.0F}, {1.0F, 3000.0F}}) {
    for (TriangleList list : {irregular_scan(1500), box_triangles(), sphere_triangles(24)}) {
      for (glm::vec3& position : list.positions) position = position * scale + shift;
      const Mesh mesh(list);
      for (const glm::uvec3& triangle : list.triangles) {
        const glm::dvec3 a(list.positions[triangle.x]);
        const glm::dvec3 b(list.positions[triangle.y]);
        for (const glm::dvec3 aim : {a, b, (a + b) / 2.0, glm::mix(a, b, random.real(0, 1))}) {
          ASSERT_TRUE(mesh.intersect(ray_through(glm::dvec3(shift), aim), {}));
          ASSERT_TRUE(
              mesh.intersect(ray_through(static_cast<double>(shift) + random.point(0.1 * scale), aim), {}));
        }
      }
    }
  }
}

TEST(Mesh, FindsWhatBruteForceFindsForAwkwardRays) {
  Random random(10);
  TriangleList list;
  for (unsigned i = 0; i < 300; ++i) {  // on a lattice, so that rays lie in the boxes' faces
    const glm::vec3 corner(glm::round(random.point(4)));
    for (int k = 0; k < 3; ++k) list.positions.push_back(corner + glm::vec3(glm::round(random.point(1.4))));
    list.triangles.emplace_back(3 * i, 3 * i + 1, 3 * i + 2);
  }
  const Mesh mesh(list);
  for (int i = 0; i < 1500; ++i) {
    const glm::dvec3 aim = glm::round(random.point(4));
    glm::dvec3 way = glm::round(random.point(1.2));
    if (way == glm::dvec3(0)) way.x = 1;
    const ObjectRay ray = ray_through(aim - way * random.among(std::array{0.25, 16.0, 0x1p20}), aim);
    const Interval range{random.real(0, 0.9), random.real(1, 9)};
    double nearest = HUGE_VAL;
    for (const glm::uvec3& t : list.triangles) {
      const auto crossing =
          ShearedRay(ray).cross(list.positions[t.x], list.positions[t.y], list.positions[t.z], range);
      if (crossing) nearest = std::min(nearest, crossing->s);
    }
    const auto hit = mesh.intersect(ray, range);
    ASSERT_EQ(hit.has_value(), std::isfinite(nearest));
    ASSERT_TRUE(!hit || std::abs(hit->s - nearest) < 1e-12);
  }
}

TEST(Mesh, SurvivesHeapsOfEqualAndWildlySizedTriangles) {
  TriangleList list{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, std::vector<glm::uvec3>(3000, {0, 1, 2})};
  for (unsigned i = 0; i < 140; ++i) {
    const float size = std::pow(1.6F, static_cast<float>(i)) * 1e-15F;
    for (const glm::vec3 corner : {glm::vec3(1, 0, -1), {1.1, 0, -1}, {1, 0.1, -1}})
      list.positions.push_back(size * corner);
    list.triangles.emplace_back(3 * i + 3, 3 * i + 4, 3 * i + 5);
  }
  const Mesh mesh(list);
  EXPECT_DOUBLE_EQ(mesh.intersect(ray_through({0.2, 0.2, 5}, {0.2, 0.2, 4}), {}).value().s, 5);
  EXPECT_FALSE(mesh.intersect(ray_through({0.2, 0.2, 5}, {0.2, 0.2, 6}), {}));  // it is behind the ray
}

TEST(Mesh, CountsFarFewerTestsThanBruteForce) {
  const Mesh mesh(irregular_scan(20'000));
  const BvhVisit visit = mesh.visit(ray_through({0.1, 0.2, 5}, {0, 0, 0}), {});
  EXPECT_THAT(visit.triangle_tests, AllOf(testing::Gt(0U), testing::Lt(60U)));
  std::size_t entered = 0;
  for (const BvhStep& step : visit.steps) entered += step.entered.size();
  EXPECT_THAT(entered, AllOf(testing::Gt(3U), testing::Lt(visit.box_tests)));
  EXPECT_LT(mesh.picking_bytes(), 100 * mesh.triangle_count());
}

}  // namespace
}  // namespace pickray::test
