#include "geometry/mesh.hpp"

#include <algorithm>
#include <list>
#include <span>
#include <thread>

#include "geometry/bvh_walk.hpp"
#include "geometry/triangle.hpp"
#include "geometry/visibility.hpp"
#include "platform/job.hpp"

namespace pickray {
namespace {

constexpr LeafSize triangles_per_leaf{2, 8};
constexpr std::uint32_t max_prefetched_triangles = 48;

// Calls work(i) for each i below `count`, on several threads if `count` is large.
void for_each_index(std::size_t count, auto work) {
  constexpr std::size_t min_count_for_threads = 50'000;  // below this, starting threads costs too much
  constexpr unsigned max_threads = 8;
  const std::size_t parts =
      count < min_count_for_threads ? 1 : std::clamp(std::thread::hardware_concurrency(), 1U, max_threads);
  const auto run_part = [&](std::size_t part) {
    const std::size_t end = count * (part + 1) / parts;
    for (std::size_t i = count * part / parts; i < end; ++i) work(i);
  };
  std::list<Job> jobs;
  for (std::size_t part = 1; part < parts; ++part) jobs.emplace_back([&, part] { run_part(part); });
  run_part(0);
  for (const Job& job : jobs) job.finish();
}

}  // namespace

Mesh::Mesh(TriangleList list) : list_(std::move(list)), leaves_(triangle_count()) {
  const auto corners_of = [this](std::size_t index) {
    const glm::uvec3 t = list_.triangles[index];
    return LeafTriangle{list_.positions[t.x], list_.positions[t.y], list_.positions[t.z],
                        static_cast<std::uint32_t>(index)};
  };
  const BigArray<BvhItem> items(triangle_count());
  for_each_index(triangle_count(), [&](std::size_t i) {
    const auto [a, b, c, index] = corners_of(i);
    items[i] = BvhItem::make(glm::min(a, glm::min(b, c)), glm::max(a, glm::max(b, c)), index);
  });
  bvh_ = build_bvh({items.data(), triangle_count()}, triangles_per_leaf);
  for_each_index(triangle_count(), [&](std::size_t i) { leaves_[i] = corners_of(items[i].id()); });
}

Mesh::Mesh(TriangleList list, std::string_view bvh_bytes)
    : list_(std::move(list)), leaves_(triangle_count()) {
  const auto take = [&](void* items, std::size_t size) {
    bvh_bytes.remove_prefix(bvh_bytes.copy(static_cast<char*>(items), size));
  };
  take(&bvh_.bounds, sizeof bvh_.bounds);
  take(leaves_.data(), triangle_count() * sizeof(LeafTriangle));
  bvh_.node_count = bvh_bytes.size() / sizeof(BvhNode);
  bvh_.nodes = BigArray<BvhNode>(bvh_.node_count);
  take(bvh_.nodes.data(), bvh_bytes.size());
}

std::string Mesh::serialized_bvh() const {
  std::string bytes;
  const auto put = [&](const void* items, std::size_t size) {
    bytes.append(static_cast<const char*>(items), size);
  };
  put(&bvh_.bounds, sizeof bvh_.bounds);
  put(leaves_.data(), triangle_count() * sizeof(LeafTriangle));
  put(bvh_.nodes.data(), bvh_.node_count * sizeof(BvhNode));
  return bytes;
}

std::optional<SurfaceHit> Mesh::search(const ObjectRay& object_ray, Interval range, bool only_visible,
                                       auto on_node, auto on_leaf) const {
  const ObjectRay ray{Point<Space::object>::from(object_ray.origin.vec() - list_.origin),
                      object_ray.direction};
  const ShearedRay sheared(ray);
  const LeafTriangle* nearest = nullptr;
  TriangleCrossing nearest_crossing{};
  const auto test_leaf = [&](BvhLink leaf) {
    on_leaf(leaf);
    for (const LeafTriangle& triangle : std::span(&leaves_[leaf.first], leaf.count)) {
      const auto crossing = list_.precise.empty() ? sheared.cross(triangle.a, triangle.b, triangle.c, range)
                                                  : sheared.cross(corners_of(triangle), range);
      if (!crossing) continue;
      if (only_visible && !is_visible(list_, triangle.index, crossing->barycentric, ray.direction.vec()))
        continue;
      nearest = &triangle;
      nearest_crossing = *crossing;
      range.max = crossing->s;
    }
    return range.max;
  };
  walk_bvh(bvh_, ray.origin.vec(), ray.direction.vec(), range, test_leaf, on_node);
  if (nearest == nullptr) return std::nullopt;
  SurfaceHit hit = hit_on(corners_of(*nearest), nearest->index, nearest_crossing, ray);
  for (glm::dvec3& corner : hit.triangle->corners) corner += list_.origin;
  return hit;
}

Triangle Mesh::corners_of(const LeafTriangle& leaf) const {
  if (list_.precise.empty()) return {glm::dvec3(leaf.a), glm::dvec3(leaf.b), glm::dvec3(leaf.c)};
  const glm::uvec3 t = list_.triangles[leaf.index];
  return {list_.precise[t.x], list_.precise[t.y], list_.precise[t.z]};
}

std::optional<SurfaceHit> Mesh::intersect(const ObjectRay& ray, Interval range) const {
  return nearest_hit(ray, range, false);
}

std::optional<SurfaceHit> Mesh::intersect_visible(const ObjectRay& ray, Interval range) const {
  return nearest_hit(ray, range, true);
}

std::optional<SurfaceHit> Mesh::nearest_hit(const ObjectRay& ray, Interval range, bool only_visible) const {
  // On a large mesh, most of the time goes on waiting for memory, so prefetch each child that the ray
  // intersects. Near the bottom of the tree, prefetch its triangles too, so that the two waits overlap.
  const auto prefetch_children = [this](const BvhNode& node, unsigned hit_mask) {
    for (; hit_mask != 0; hit_mask &= hit_mask - 1) {
      const BvhLink link = node.children[static_cast<std::size_t>(std::countr_zero(hit_mask))];
      if (link.node != 0) prefetch(&bvh_.nodes[link.node], sizeof(BvhNode));
      if (link.count <= max_prefetched_triangles)
        prefetch(&leaves_[link.first], link.count * sizeof(LeafTriangle));
    }
  };
  return search(ray, range, only_visible, prefetch_children, [](BvhLink) {});
}

BvhVisit Mesh::visit(const ObjectRay& ray, Interval range, bool only_visible) const {
  BvhVisit visit{.steps = {}, .box_tests = 1};  // the root's own box
  const auto record_node = [&](const BvhNode& node, unsigned hit_mask) {
    BvhStep& step = visit.steps.emplace_back();
    for (std::size_t i = 0; i < BvhNode::width; ++i) {
      const Bounds box = node.child_bounds(i);
      if (box.empty()) continue;
      ++visit.box_tests;
      const bool is_entered = (hit_mask >> i & 1U) != 0;
      (is_entered ? step.entered : step.missed).push_back({box.min + list_.origin, box.max + list_.origin});
    }
  };
  const auto record_leaf = [&](BvhLink leaf) {
    BvhStep& step = visit.steps.emplace_back();
    visit.triangle_tests += leaf.count;
    for (const LeafTriangle& triangle : std::span(&leaves_[leaf.first], leaf.count))
      step.triangles.push_back(list_.corners_of(triangle.index));
  };
  search(ray, range, only_visible, record_node, record_leaf);
  return visit;
}

ModelPlace Mesh::place_of(const TriangleHit& hit) const {
  if (list_.runs.empty()) return {};
  const TriangleRun& run = list_.run_of(hit.index);
  if (!run.has_uvs) return {run.part, std::nullopt};
  return {run.part, list_.uv_at(hit.index, hit.barycentric)};
}

std::size_t Mesh::picking_bytes() const {
  return bvh_.node_count * sizeof(BvhNode) + triangle_count() * sizeof(LeafTriangle);
}

}  // namespace pickray
