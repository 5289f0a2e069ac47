#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "figures/hit/section.hpp"

namespace pickray {

// Seen along one axis, so that two of the three slabs show: the one that gave s, and its closest rival.
void draw_box_hit(Canvas& canvas, const ObjectSpaceHit& local) {
  constexpr std::array<std::string_view, 3> names{"slab_x", "slab_y", "slab_z"};
  constexpr std::array<std::string_view, 3> range_labels{"x_range", "y_range", "z_range"};
  const auto name_of_slab = [&](int axis) { return names.at(static_cast<std::size_t>(axis)); };
  const auto off_by = [&](int axis) {
    const Entry* entry = local.notes.find(name_of_slab(axis));
    return entry != nullptr ? std::abs(entry->value.number() - local.s) : HUGE_VAL;
  };
  std::array axes{0, 1, 2};
  std::ranges::stable_sort(axes, {}, off_by);
  if (axes[2] == 1 && canvas.is_asked_for("slab_y")) std::swap(axes[1], axes[2]);  // a page is about it
  const glm::dmat3 unit(1);
  const auto toward = [&](int axis) { return local.direction[axis] < 0 ? -unit[axis] : unit[axis]; };
  // The ray goes to the right, and down. If y is shown, it is upright.
  const bool runs_along_first = std::abs(local.direction[axes[0]]) >= std::abs(local.direction[axes[1]]);
  const bool first_is_across = axes[0] != 1 && (axes[1] == 1 || runs_along_first);
  const std::array shown{axes[first_is_across ? 0 : 1], axes[first_is_across ? 1 : 0]};
  SectionView section{toward(shown[0]), -toward(shown[1])};
  const Entry* rival = local.notes.find(name_of_slab(axes[1]));
  const glm::dvec2 other =
      glm::clamp(section.flat(local.at(rival != nullptr ? rival->value.number() : local.s)), -5.0, 5.0);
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
                  typeset_maths("s") + typeset_text(" = ", theme().text, Face::roman, px(maths_em)) +
                      local.noted(name_of_slab(axes[0])));
  if (rival != nullptr) {
    const glm::vec2 crossing = section(local.at(rival->value.number()));
    canvas.dot(crossing, pen_of(rival->name));
    canvas.label(rival->name, {local.noted(rival->name), crossing, {0.3F, -1}});
  }
}

}  // namespace pickray
