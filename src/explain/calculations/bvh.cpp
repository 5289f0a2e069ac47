// The tests that a mesh's BVH needs for one ray.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/mesh_work.hpp"

namespace pickray {

Calculation calculate_bvh(CalculationBuilder& work) {
  const auto object =
      work.choose_object([](const Object& one) { return one.is_mesh() && one.shape != Shape::triangle; });
  if (!object) return work.finish_without("mesh, such as a torus");
  const MeshWork search = mesh_work_on(*object, work.input.trace);
  const double boxes = work.line(value_id::box_tests, "", static_cast<double>(search.visit.box_tests));
  const double triangles =
      work.line(value_id::triangle_tests, "", static_cast<double>(search.visit.triangle_tests));
  const double tests = work.line(value_id::tests, "box_tests + triangle_tests", boxes + triangles);
  const double all = work.line(value_id::triangles, "", static_cast<double>(search.triangles));
  work.line(value_id::saving, "triangles − tests", all - tests);

  const std::string remark =
      "A bounding volume hierarchy (BVH) is a tree of boxes, with a few triangles in each leaf. If the ray "
      "misses a box, everything in it is skipped. pickray's tree has up to eight boxes in a node, visits the "
      "nearest first, and pads each against rounding. The first test is of one box around the whole mesh.";
  const std::string name = work.objects[*object].short_name();
  if (search.visit.steps.empty())
    return work.finish(
        remark, fmt::format("The ray misses the box around all of {}, so one test is enough.", name), true);
  const bool hits = work.objects.hit(*object, work.ray, work.input.trace.pick.range).has_value();
  return work.finish(
      remark,
      fmt::format("The search of {}'s bounding volume hierarchy (BVH) {}. Drag the slider to follow it.",
                  name, hits ? "finds a hit" : "finds no hit"),
      !hits);
}

}  // namespace pickray
