#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "figures/hit/section.hpp"

namespace pickray {

// The box is seen along one axis, so two of its three slabs show: the one that gave s, and the one whose
// crossing is nearest to that.
void draw_box_hit(Canvas& canvas, const ObjectSpaceHit& local) {
  constexpr std::array<std::string_view, 3> names{value_id::slab_x, value_id::slab_y, value_id::slab_z};
  constexpr std::array<std::string_view, 3> range_labels{"x_range", "y_range", "z_range"};
  const auto name_of_slab = [&](int axis) { return names.at(static_cast<std::size_t>(axis)); };
  const auto off_by = [&](int axis) {
    const Entry* entry = local.notes.find(name_of_slab(axis));
    return entry != nullptr ? std::abs(entry->value.number() - local.s) : HUGE_VAL;
  };
  std::array axes{0, 1, 2};
  std::ranges::stable_sort(axes, {}, off_by);
  if (axes[2] == 1 && canvas.is_asked_for(value_id::slab_y))
    std::swap(axes[1], axes[2]);  // the lesson is about that slab
  const glm::dmat3 unit(1);
  const auto toward = [&](int axis) { return local.direction[axis] < 0 ? -unit[axis] : unit[axis]; };
  // The axes are chosen so that the ray goes to the right and down. If y is shown, it is vertical.
  const bool runs_along_first = std::abs(local.direction[axes[0]]) >= std::abs(local.direction[axes[1]]);
  const bool first_is_across = axes[0] != 1 && (axes[1] == 1 || runs_along_first);
  const std::array shown = first_is_across ? std::array{axes[0], axes[1]} : std::array{axes[1], axes[0]};
  SectionView section{toward(shown[0]), -toward(shown[1])};
  const Entry* second_slab = local.notes.find(name_of_slab(axes[1]));
  const glm::dvec2 other = glm::clamp(
      section.flat(local.at(second_slab != nullptr ? second_slab->value.number() : local.s)), -5.0, 5.0);
  section.chart =
      canvas.fit({{-3.2, -1.15}, {1.3, 1.9}, other + glm::dvec2(-1.4, 0.7)}, canvas.within(10, 10, 10, 10));

  const Rect box{section.chart(-1, 1), section.chart(1, -1)};
  const Rect room = canvas.within(0, 0, 0, 0);
  const std::array slabs{Rect{{box.min.x, room.min.y}, {box.max.x, room.max.y}},
                         Rect{{room.min.x, box.min.y}, {room.max.x, box.max.y}}};
  for (std::size_t i = 0; i < 2; ++i) {
    const Pen pen = pen_of(name_of_slab(shown.at(i)), 1.1F);
    canvas.area(corners_of(slabs.at(i)), faded(pen.color, 0.1));
    const auto corners = corners_of(slabs.at(i));
    canvas.line({corners[0], corners[i == 0 ? 3 : 1]}, pen);
    canvas.line({corners[2], corners[i == 0 ? 1 : 3]}, pen);
    const glm::vec2 end =
        i == 0 ? glm::vec2(box.centre().x, room.min.y) : glm::vec2(room.min.x + px(40), box.max.y);
    canvas.label(range_labels.at(static_cast<std::size_t>(shown.at(i))),
                 {typeset_caption(fmt::format("{} from −1 to 1", axis_name(shown.at(i))), pen.color),
                  end,
                  {0, i == 0 ? 1 : -1},
                  Rank::spare});
  }
  canvas.area(corners_of(box), faded(local.color, 0.22));
  canvas.outline(box, {local.color, 2});
  draw_ray_to_hit(canvas, local, section,
                  typeset_maths(value_id::s) + typeset_text(" = ", theme().text, Face::roman, px(maths_em)) +
                      local.noted(name_of_slab(axes[0])));
  if (second_slab != nullptr) {
    const glm::vec2 crossing = section(local.at(second_slab->value.number()));
    canvas.dot(crossing, pen_of(second_slab->name));
    canvas.label(second_slab->name, {local.noted(second_slab->name), crossing, {0.3F, -1}});
  }
}

}  // namespace pickray
