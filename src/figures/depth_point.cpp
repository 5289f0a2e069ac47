// What a depth-buffer value means: one axis for it and one for the view depth, and the point that the value
// gives.
#include <fmt/format.h>

#include <array>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

struct DepthAxes {
  Chart chart;  // x is the view depth
  float top, middle, bottom;

  glm::vec2 at(double depth, float y) const { return {chart(depth, 0).x, y}; }
};

void draw_scales(Canvas& canvas, const DepthAxes& axes, const Lens& lens, double end) {
  const Color buffer_color = theme().of(Space::ndc);
  const Color view = theme().of(Space::view);
  const auto tick = [&](double depth, float y, const std::string& text, Color color, float side) {
    if (!(depth <= end * 1.0001)) return;
    canvas.line({axes.at(depth, y), axes.at(depth, y + side * px(6))}, {color, 1.5F});
    canvas.label("ticks", {typeset_text(text, color, Face::roman, px(0.85F * maths_em)),
                           axes.at(depth, y + side * px(2)),
                           {0, side},
                           Rank::spare,
                           true});
  };
  canvas.line({axes.at(lens.near_depth, axes.top), axes.at(end, axes.top)}, pen_of(value_id::depth));
  // The values that get a tick, in the order in which they are given room. Under perspective they crowd
  // near 1.
  const std::array marked = lens.orthographic ? std::array{0.0, 1.0, 0.5, 0.25, 0.75, 1.0}
                                              : std::array{0.0, 1.0, 0.9, 0.5, 0.8, 0.95};
  for (const double toward_far : marked) {
    const double value = lens.reversed_z ? 1 - toward_far : toward_far;
    tick(view_depth_from_stored(lens, value), axes.top, fmt::format("{:.2g}", value), buffer_color, -1);
  }
  canvas.label("buffer_axis", {typeset_caption("depth-buffer value", buffer_color),
                               axes.at(end, axes.top) - glm::vec2(px(64), 0),
                               {0, 1}});

  const double start = std::min(0.0, lens.near_depth);
  const double step = round_step((end - start) / 5);
  canvas.line({axes.at(start, axes.bottom), axes.at(end, axes.bottom)}, {view});
  for (int i = 0; i < 7; ++i) {
    const double depth = (std::ceil(start / step) + i) * step;
    tick(depth, axes.bottom, tick_text(depth, step), view, +1);
  }
  canvas.label(
      "view_depth_axis",
      {typeset_caption("view depth", view), axes.at(end, axes.bottom) - glm::vec2(px(40), 0), {0, -1}});
}

// The names are long, so in a small figure each goes above its value.
Typeset depth_label(const Canvas& canvas, const FigureInput& input, std::string_view name, double value) {
  if (canvas.rect.size().x > px(440)) return typeset_named_value(input, name, value, 3);
  return stacked(typeset_maths(name, px(0.85F * maths_em)),
                 typeset_value(input, StepId::view, name, value, 3));
}

}  // namespace

void draw_depth_point(Canvas& canvas, const FigureInput& input) {
  const Lens& lens = input.setup().lens;
  const double end = input.shown_depth();
  const Rect room = canvas.within(26, 40, 26, 40);
  const DepthAxes axes{canvas.fit({{std::min(0.0, lens.near_depth), 0}, {end, 1}}, room, false), room.min.y,
                       room.centre().y, room.max.y};
  canvas.title = typeset_caption("The depth-buffer value at each view depth", theme().of(Space::ndc));
  draw_scales(canvas, axes, lens, end);
  canvas.ray(axes.at(lens.orthographic ? lens.near_depth : 0, axes.middle), axes.at(end, axes.middle),
             pen_of(value_id::direction, 3));
  if (!lens.orthographic) {
    canvas.dot(axes.at(0, axes.middle), pen_of(value_id::eye));
    canvas.label(value_id::eye, {typeset_caption("eye", theme().text), axes.at(0, axes.middle), {0, 1}});
  }

  const double probe = probe_depth(input);
  canvas.line({axes.at(probe, axes.top), axes.at(probe, axes.bottom)},
              {faded(theme().dim, 0.7), 1.2F, 3, value_id::probe});
  canvas.handle({value_id::probe, axes.at(probe, axes.middle), pen_of(value_id::probe).color,
                 [axes, lens, end](Actions& act, glm::vec2 to) {
                   drag_probe(act, lens, end, axes.chart.inverse(to).x);
                 }});
  canvas.label(
      "test_point",
      {typeset_caption("test point", pen_of(value_id::probe).color), axes.at(probe, axes.middle), {0.3F, 1}});
  if (canvas.is_asked_for(value_id::view_depth))
    canvas.label(
        value_id::view_depth,
        {typeset_named_value(input, value_id::view_depth, probe), axes.at(probe, axes.middle), {0.6F, 1}});
  canvas.label(value_id::buffer_value,
               {depth_label(canvas, input, value_id::buffer_value, stored_from_view_depth(lens, probe)),
                axes.at(probe, axes.middle),
                {-0.6F, -1}});
  draw_wrong_answer(canvas, input, {value_id::buffer_value}, [&](const Notebook& values) {
    return axes.at(
        view_depth_from_stored(lens, std::clamp(values[value_id::buffer_value].number(), -9.0, 1.01)),
        axes.top);
  });
  draw_wrong_answer(canvas, input, {value_id::view_depth}, [&](const Notebook& values) {
    return axes.at(values[value_id::view_depth].number(), axes.bottom);
  });

  const auto& point = input.trace.pick.derivation.point;
  if (!point || !canvas.shows(value_id::p_hit)) return;
  const double read_depth = view_depth_from_stored(lens, input.notes()[value_id::depth].number());
  const glm::vec2 found = axes.at(view_depth(input.setup(), *point), axes.middle);
  canvas.arrow(axes.at(read_depth, axes.top), found - glm::vec2(0, px(8)), pen_of(value_id::depth, 2.5F));
  canvas.line({found, {found.x, axes.bottom}}, {theme().of(Space::view), 1.5F, 4});
  canvas.dot(found, pen_of(value_id::p_hit), 7);
  canvas.label(value_id::depth,
               {depth_label(canvas, input, value_id::depth, input.notes()[value_id::depth].number()),
                {axes.at(read_depth, axes.top), found},
                {1, 0},
                Rank::vital});
  canvas.label(value_id::p_hit, {typeset_maths(value_id::p_hit), found, {1, 1}, Rank::vital});
  canvas.label(value_id::hit_view,
               {typeset_value(input, StepId::world, value_id::hit_view, view_depth(input.setup(), *point)),
                glm::vec2(found.x, axes.bottom - px(14)),
                {1, 0}});
}

}  // namespace pickray
