// The slab test. A slab is the space between two opposite faces of a box.
#include <fmt/format.h>

#include "explain/calculations/builder.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

// The part of the ray that is inside one slab. It is empty, with min > max, if there is none.
Interval add_slab(CalculationBuilder& work, const ObjectRay& ray, int axis) {
  const auto [enter, leave] = slab_ids.at(static_cast<std::size_t>(axis));
  const double o = ray.origin.vec()[axis];
  const double d = ray.direction.vec()[axis];
  if (d == 0) {  // the ray is parallel to the slab, so it is inside for every s or for none
    const double end = std::abs(o) <= 1 ? HUGE_VAL : -HUGE_VAL;
    return {work.line(enter, "", -end), work.line(leave, "", end)};
  }
  const auto add_face = [&](std::string_view id, double face) {
    const std::string formula = fmt::format("({1} − o.{0})/d.{0}", "xyz"[axis], format_number(face, 0));
    return axis == 0 ? work.line(id, formula, (face - o) / d) : work.detail(id, formula, (face - o) / d);
  };
  if (axis == 0) {
    work.given(value_id::s_low, (-1 - o) / d);
    work.given(value_id::s_high, (1 - o) / d);
  }
  const double first_face = d > 0 ? -1 : 1;
  return {add_face(enter, first_face), add_face(leave, -first_face)};
}

std::string why_slabs_miss(const std::array<Interval, 3>& slabs) {
  const auto letter = [&](const Interval* slab) { return "xyz"[slab - slabs.data()]; };
  const Interval* entered_last = &*std::ranges::max_element(slabs, {}, &Interval::min);
  const Interval* left_first = &*std::ranges::min_element(slabs, {}, &Interval::max);
  if (entered_last->min == HUGE_VAL)
    return fmt::format("Miss: the ray is parallel to the {} slab and outside it, so it never enters.",
                       letter(entered_last));
  return fmt::format(
      "Miss: the ray leaves the {} slab before it enters the {} slab, so the intervals do not overlap.",
      letter(left_first), letter(entered_last));
}

}  // namespace

Calculation calculate_slabs(CalculationBuilder& work) {
  const auto object = work.choose_object([](const Object& one) { return one.shape == Shape::box; });
  if (!object) return work.finish_without("box");
  const ObjectRay ray = work.to_object_space(*object);
  work.given(value_id::low, glm::dvec3(-1));
  work.given(value_id::high, glm::dvec3(1));
  const std::array slabs{add_slab(work, ray, 0), add_slab(work, ray, 1), add_slab(work, ray, 2)};
  const double enter = work.line(value_id::s_enter, "max(enter_x, enter_y, enter_z)",
                                 std::max({slabs[0].min, slabs[1].min, slabs[2].min}));
  const double leave = work.line(value_id::s_leave, "min(leave_x, leave_y, leave_z)",
                                 std::min({slabs[0].max, slabs[1].max, slabs[2].max}));

  const std::string remark =
      "A slab is the space between two opposite faces. In object space each runs from −1 to 1, and the ray "
      "is o + s·d. The y and z slabs work in the same way as x.";
  if (enter > leave) return work.finish(remark, why_slabs_miss(slabs), true);
  if (work.out_of_range(enter).empty()) {
    work.detail(value_id::s, "s_enter", enter);
    return work.finish(remark, fmt::format("Hit: the ray is inside {} where all three intervals overlap. The "
                                           "hit is the start of that overlap.",
                                           work.objects[*object].short_name()));
  }
  if (work.out_of_range(leave).empty()) {
    work.detail(value_id::s, "s_leave", leave);
    return work.finish(remark, fmt::format("Hit, from inside: the overlap starts {}, so the hit is its end.",
                                           work.out_of_range(enter)));
  }
  return work.finish(remark,
                     fmt::format("Miss: the overlap starts {}, and ends {}.", work.out_of_range(enter),
                                 work.out_of_range(leave)),
                     true);
}

}  // namespace pickray
