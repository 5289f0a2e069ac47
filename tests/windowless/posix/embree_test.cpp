#include "support/embree.hpp"

#include "geometry/mesh.hpp"
#include "support/checks.hpp"
#include "support/scan.hpp"

namespace pickray::test {
namespace {

TEST(Mesh, AgreesWithEmbree) {
  const TriangleList list = irregular_scan(60'000);
  const Mesh mesh(list);
  EmbreeMesh embree(list, true);
  embree.build();
  int hits = 0;
  int same_triangle = 0;
  for (const ObjectRay& ray : rays_at(mesh.bounds(), 10'000)) {
    const auto ours = mesh.intersect(ray, {});
    const RTCRayHit theirs = embree.intersect(ray);
    ASSERT_EQ(ours.has_value(), std::isfinite(theirs.ray.tfar));
    if (!ours) continue;
    ++hits;
    ASSERT_NEAR(ours->s, theirs.ray.tfar, 2e-4);
    if (ours->triangle->index != theirs.hit.primID) continue;  // on an edge, either neighbour is right
    ++same_triangle;
    ASSERT_TRUE(is_near(ours->triangle->barycentric,
                        {1 - theirs.hit.u - theirs.hit.v, theirs.hit.u, theirs.hit.v}, 0.05));
    ASSERT_LT(degrees_between(ours->normal.vec, {theirs.hit.Ng_x, theirs.hit.Ng_y, theirs.hit.Ng_z}), 0.1);
  }
  EXPECT_GT(hits, 5000);
  EXPECT_GT(same_triangle, hits - 10);
}

}  // namespace
}  // namespace pickray::test
