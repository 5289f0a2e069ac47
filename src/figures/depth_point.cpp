// What a stored depth means: two rulers along the ray, and the point that the depth gives.
#include <fmt/format.h>

#include <array>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

struct Strip {
  Chart chart;  // x is the view depth
  float top, middle, bottom;

  glm::vec2 at(double depth, float y) const { return {chart(depth, 0).x, y}; }
};

void draw_scales(Canvas& canvas, const Strip& strip, const Lens& lens, double end) {
  const Color stored = theme().of(Space::ndc);
  const Color view = theme().of(Space::view);
  const auto tick = [&](double depth, float y, const std::string& text, Color color, float side) {
    if (!(depth <= end * 1.0001)) return;
    canvas.line({strip.at(depth, y), strip.at(depth, y + side * px(6))}, {color, 1.5F});
    canvas.label("ticks", {set_words(text, color, Face::roman, px(0.85F * maths_em)),
                           strip.at(depth, y + side * px(2)),
                           {0, side},
                           Rank::spare,
                           true});
  };
  canvas.line({strip.at(lens.near_depth, strip.top), strip.at(end, strip.top)}, pen_of("depth"));
  const std::array marked = lens.orthographic ? std::array{0.0, 1.0, 0.5, 0.25, 0.75, 1.0}
                                              : std::array{0.0, 1.0, 0.9, 0.5, 0.8, 0.95};
  for (const double toward_far : marked) {
    const double value = lens.reversed_z ? 1 - toward_far : toward_far;
    tick(view_depth_from_stored(lens, value), strip.top, fmt::format("{:.2g}", value), stored, -1);
  }
  canvas.label("buffer_axis",
               {set_note("stored depth", stored), strip.at(end, strip.top) - glm::vec2(px(44), 0), {0, 1}});

  const double start = std::min(0.0, lens.near_depth);
  const double step = round_step((end - start) / 5);
  canvas.line({strip.at(start, strip.bottom), strip.at(end, strip.bottom)}, {view});
  for (int i = 0; i < 7; ++i) {
    const double depth = (std::ceil(start / step) + i) * step;
    tick(depth, strip.bottom, tick_text(depth, step), view, +1);
  }
  canvas.label("view_depth_axis",
               {set_note("view depth", view), strip.at(end, strip.bottom) - glm::vec2(px(40), 0), {0, -1}});
}

}  // namespace

void draw_depth_point(Canvas& canvas, const Subject& subject) {
  const Lens& lens = subject.setup().lens;
  const double end = subject.shown_depth();
  const Rect room = canvas.within(26, 40, 26, 40);
  const Strip strip{canvas.fit({{std::min(0.0, lens.near_depth), 0}, {end, 1}}, room, false), room.min.y,
                    room.centre().y, room.max.y};
  canvas.title = set_note("Along the ray: from a stored depth to a point", theme().of(Space::ndc));
  draw_scales(canvas, strip, lens, end);
  canvas.ray(strip.at(lens.orthographic ? lens.near_depth : 0, strip.middle), strip.at(end, strip.middle),
             pen_of("direction", 3));
  if (!lens.orthographic) {
    canvas.dot(strip.at(0, strip.middle), pen_of("eye"));
    canvas.label("eye", {set_note("eye", theme().text), strip.at(0, strip.middle), {0, 1}});
  }

  const double probe = probe_depth(subject);
  canvas.line({strip.at(probe, strip.top), strip.at(probe, strip.bottom)},
              {faded(theme().dim, 0.7), 1.2F, 3, "probe"});
  canvas.handle({"probe", strip.at(probe, strip.middle), pen_of("probe").color,
                 [strip, lens, end](Actions& act, glm::vec2 to) {
                   drag_probe(act, lens, end, strip.chart.inverse(to).x);
                 }});
  canvas.label("test_point",
               {set_note("test point", pen_of("probe").color), strip.at(probe, strip.middle), {0.3F, 1}});
  if (canvas.is_asked_for("ahead"))
    canvas.label("ahead", {set_named(subject, "ahead", probe), strip.at(probe, strip.middle), {0.6F, 1}});
  canvas.label("stored", {set_named(subject, "stored", stored_from_view_depth(lens, probe), 3),
                          strip.at(probe, strip.middle),
                          {-0.6F, -1}});
  draw_guess(canvas, subject, {"stored"}, [&](const Notebook& values) {
    return strip.at(view_depth_from_stored(lens, std::clamp(values["stored"].number(), -9.0, 1.01)),
                    strip.top);
  });

  const auto& point = subject.trace.pick.derivation.point;
  if (!point || !canvas.shows("p_hit")) return;
  const double stored = view_depth_from_stored(lens, subject.notes()["depth"].number());
  const glm::vec2 found = strip.at(view_depth(subject.setup(), *point), strip.middle);
  canvas.arrow(strip.at(stored, strip.top), found - glm::vec2(0, px(8)), pen_of("depth", 2.5F));
  canvas.line({found, {found.x, strip.bottom}}, {theme().of(Space::view), 1.5F, 4});
  canvas.dot(found, pen_of("p_hit"), 7);
  canvas.label("depth", {set_noted(subject, StepId::view, "depth", 3),
                         {strip.at(stored, strip.top), found},
                         {1, 0},
                         Rank::vital});
  canvas.label("p_hit", {set_maths("p_hit"), found, {1, 1}, Rank::vital});
  canvas.label("hit_view",
               {set_value(subject, StepId::world, "hit_view", view_depth(subject.setup(), *point)),
                glm::vec2(found.x, strip.bottom - px(14)),
                {1, 0}});
}

}  // namespace pickray
