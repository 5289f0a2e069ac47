// The Möller–Trumbore test of one triangle, which gives its barycentric coordinates and s together.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "geometry/visibility.hpp"

namespace pickray {
namespace {

// The triangle that is held, or else the one that is hit, or else one that the ray passes close to.
std::uint32_t choose_triangle(const CalculationBuilder& work, std::size_t object, const ObjectRay& ray) {
  const TriangleList& list = work.objects[object].surface->drawn(Detail::coarse);
  const ViewState& view = work.input.view;
  if (std::cmp_equal(view.selected, object) && view.triangle >= 0 &&
      std::cmp_less(view.triangle, list.triangles.size()))
    return static_cast<std::uint32_t>(view.triangle);
  if (const auto hit = work.objects.hit(object, work.ray, work.input.trace.pick.range); hit && hit->triangle)
    return hit->triangle->index;

  constexpr std::size_t most_compared = 10'000;  // so that a large mesh does not slow the frame
  const std::size_t stride = list.triangles.size() / most_compared + 1;
  std::size_t closest = 0;
  double least_gap = HUGE_VAL;
  for (std::size_t index = 0; index < list.triangles.size(); index += stride) {
    const auto [a, b, c] = list.corners_of(index);
    const double gap = glm::length(glm::cross((a + b + c) / 3.0 - ray.origin.vec(), ray.direction.vec()));
    if (gap >= least_gap) continue;
    least_gap = gap;
    closest = index;
  }
  return static_cast<std::uint32_t>(closest);
}

Calculation test_triangle(CalculationBuilder& work, const Object& object, const ObjectRay& ray,
                          std::uint32_t index) {
  const Triangle corners = object.surface->drawn(Detail::coarse).corners_of(index);
  const glm::dvec3 a = work.detail(value_id::vertex_a, "", corners[0]);
  const glm::dvec3 b = work.detail(value_id::vertex_b, "", corners[1]);
  const glm::dvec3 c = work.detail(value_id::vertex_c, "", corners[2]);
  const glm::dvec3 d = ray.direction.vec();
  const glm::dvec3 e_1 = work.detail(value_id::e_1, "B − A", b - a);
  const glm::dvec3 e_2 = work.detail(value_id::e_2, "C − A", c - a);
  const glm::dvec3 m = work.detail(value_id::m, "o − A", ray.origin.vec() - a);
  const glm::dvec3 k_1 = work.line(value_id::k_1, "cross(d, e_2)", glm::cross(d, e_2));
  const glm::dvec3 k_2 = work.line(value_id::k_2, "cross(m, e_1)", glm::cross(m, e_1));
  const double determinant = work.line(value_id::determinant, "dot(e_1, k_1)", glm::dot(e_1, k_1));

  const std::string remark =
      "The Möller–Trumbore test, for the ray o + s·d in object space. The edges e₁ and e₂ run from A to B "
      "and to C, and m from A to o. pickray itself uses a watertight test, so that no ray slips between two "
      "triangles.";
  if (determinant == 0)
    return work.finish(remark, "Miss: the ray is parallel to the triangle, so the determinant is 0.", true);
  const double beta = work.line(value_id::beta, "dot(m, k_1)/det", glm::dot(m, k_1) / determinant);
  const double gamma = work.line(value_id::gamma, "dot(d, k_2)/det", glm::dot(d, k_2) / determinant);
  const double alpha = work.line(value_id::alpha, "1 − beta − gamma", 1 - beta - gamma);
  const double s = work.line(value_id::s, "dot(e_2, k_2)/det", glm::dot(e_2, k_2) / determinant);

  if (const double lowest = std::min({alpha, beta, gamma}); lowest < 0) {
    const char* what = lowest == alpha  ? "α is negative, so the point is beyond the edge BC"
                       : lowest == beta ? "β is negative, so the point is beyond the edge AC"
                                        : "γ is negative, so the point is beyond the edge AB";
    return work.finish(remark, fmt::format("Miss on this triangle: {}.", what), true);
  }
  if (const std::string_view where = work.out_of_range(s); !where.empty())
    return work.finish(remark, fmt::format("Miss: the point is inside the triangle, but it is {}.", where),
                       true);
  if (object.own_visibility &&
      !is_visible(object.surface->drawn(Detail::coarse), index, {alpha, beta, gamma}, d))
    return work.finish(
        remark, "Miss: the point is inside the triangle, but the model's file hides that part or that side.",
        true);
  return work.finish(
      remark,
      fmt::format("Hit on triangle {} of {}: none of the barycentric coordinates α, β and γ is negative.",
                  index, object.short_name()));
}

}  // namespace

Calculation calculate_triangle(CalculationBuilder& work) {
  const auto object = work.choose_object([](const Object& one) { return one.is_mesh(); });
  if (!object) return work.finish_without("triangle or mesh");
  const ObjectRay ray = work.to_object_space(*object);
  const std::uint32_t index = choose_triangle(work, *object, ray);
  Calculation calculation = test_triangle(work, work.objects[*object], ray, index);
  calculation.triangle = index;
  return calculation;
}

}  // namespace pickray
