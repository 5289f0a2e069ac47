// From the window to NDC: the rulers of the step before on two sides, and this step's on the others.
#include <fmt/format.h>

#include <array>

#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {
namespace {

struct ScreenAxes {
  StepId step;
  std::string_view name;
  Space space;
  std::array<std::string_view, 2> terms;
  Rect span;
  glm::dvec2 low, high;
  bool y_down;
};

ScreenAxes screen_axes_of(StepId step, const CameraSetup& setup, const Rect& window, const Rect& viewport) {
  const Screen& screen = setup.screen;
  const bool down = setup.rules().origin_at_top;
  switch (step) {
    case StepId::window:
      return {step,   "Window", Space::window,           {"x_win", "y_win"},
              window, {0, 0},   glm::dvec2(screen.size), true};
    case StepId::framebuffer:
      return {step,
              "Pixels",
              Space::framebuffer,
              {"x_px", "y_px"},
              window,
              {0, 0},
              glm::dvec2(screen.framebuffer),
              down};
    case StepId::viewport:
      return {step,
              "Viewport",
              Space::viewport,
              {"x_vp", "y_vp"},
              viewport,
              {0, 0},
              {screen.viewport.width, screen.viewport.height},
              down};
    default:
      return {step,     "NDC",    Space::ndc, {"x_ndc", "y_ndc"},
              viewport, {-1, -1}, {1, 1},     !setup.rules().ndc_y_up};
  }
}

Typeset title_of(const ScreenAxes& axes) {
  return typeset_caption(fmt::format("{}, y {}", axes.name, axes.y_down ? "down" : "up"),
                         theme().of(axes.space));
}

// `side` is -1 for above and left of `frame`, and +1 for below and right.
void draw_screen_axis(Canvas& canvas, const FigureInput& input, const ScreenAxes& axes, int axis,
                      const Rect& frame, float side, glm::vec2 cursor) {
  const std::string_view term = axes.terms.at(static_cast<std::size_t>(axis));
  glm::vec2 heading{0};
  heading[1 - axis] = side;
  const auto at = [&](double value) {
    const double share = (value - axes.low[axis]) / (axes.high[axis] - axes.low[axis]);
    glm::vec2 place =
        axes.span.at(glm::dvec2(std::clamp(axis == 1 && !axes.y_down ? 1 - share : share, -9.0, 9.0)));
    place[1 - axis] = (side < 0 ? frame.min : frame.max)[1 - axis] + side * px(11);
    return place;
  };
  canvas.arrow(at(axes.low[axis]), at(axes.high[axis]), pen_of(term));
  for (const double end : {axes.low[axis], axes.high[axis]}) {
    canvas.label("ticks", {typeset_maths(format_number(end, 0), px(0.85F * maths_em))
                               .in_color(faded(theme().of(axes.space), 0.85)),
                           at(end), heading, Rank::spare, true});
  }

  if (axes.step == StepId::ndc) {
    canvas.dot(at(0), {theme().of(axes.space)}, 2);
    canvas.label("ticks", {typeset_maths("0", px(0.85F * maths_em)).in_color(theme().of(axes.space)), at(0),
                           heading, Rank::spare, true});
  }

  // A secret value is marked where the cursor is, which gives nothing away.
  const double value = input.notes()[term].number();
  glm::vec2 mark = at(value);
  const bool astray = std::abs(mark[axis] - cursor[axis]) > px(1.5F) && !input.is_secret(axes.step);
  mark[axis] = astray ? std::clamp(mark[axis], canvas.rect.min[axis] + px(24),
                                   std::max(canvas.rect.max[axis] - px(24), canvas.rect.min[axis] + px(24)))
                      : cursor[axis];
  const Color color = astray ? theme().wrong : theme().of(axes.space);
  glm::vec2 from = cursor;
  from[axis] = mark[axis];
  canvas.line({from, mark}, {color, 1.5F, 4, term});
  canvas.dot(mark, {color, 1, 0, term}, 3.5F);
  const int decimals = axes.step == StepId::ndc ? 2 : std::abs(value - std::round(value)) < 0.05 ? 0 : 1;
  const Typeset number = typeset_value(input, axes.step, term, value, decimals);
  const Typeset text =
      axis == 0 ? typeset_step_value(input, axes.step, term, decimals) : stacked(typeset_maths(term), number);
  canvas.label(term, {text.in_color(color), mark, heading, Rank::vital, true});
}

glm::vec2 place_on(const ScreenAxes& axes, const Notebook& values) {
  const glm::dvec2 value{values[axes.terms[0]].number(), values[axes.terms[1]].number()};
  const glm::dvec2 share = glm::clamp((value - axes.low) / (axes.high - axes.low), -9.0, 9.0);
  return axes.span.at({share.x, axes.y_down ? share.y : 1 - share.y});
}

// The axes of `before` go above and to the left, and those of `step` on the other two sides.
void draw_screen_axes(Canvas& canvas, const FigureInput& input, StepId before, StepId step) {
  const CameraSetup& setup = input.setup();
  const glm::dvec2 size(setup.screen.size);
  const glm::dvec2 low = cursor_from_fraction(setup, {0, 0});
  const glm::dvec2 high = cursor_from_fraction(setup, {1, 1});
  const bool whole_window = before < StepId::viewport;
  const bool square = before == StepId::ndc;
  const float far_margin = step == before ? 22 : 66;
  const Rect room = canvas.within(66, 44, far_margin, std::min(far_margin, 44.0F));
  Chart chart =
      canvas.fit({whole_window ? glm::min(low, 0.0) : low, whole_window ? glm::max(high, size) : high},
                 square ? room.fitting({1, 1}) : room, !square);
  chart.scale.y = -chart.scale.y;
  const Rect window{chart(0, 0), chart(size)};
  const Rect viewport{chart(low), chart(high)};
  const Rect frame =
      whole_window ? Rect{glm::min(window.min, viewport.min), glm::max(window.max, viewport.max)} : viewport;

  if (whole_window) {
    canvas.area(corners_of(window), theme().control);
    canvas.outline(window, {theme().of(step == StepId::window ? Space::window : Space::framebuffer), 1});
  }
  const glm::vec2 cursor = draw_camera_image(canvas, input, viewport, "cursor");
  canvas.outline(viewport, {theme().of(Space::viewport), 1.5F});
  if (whole_window && step != StepId::viewport && viewport.size().y < 0.8F * window.size().y) {
    const bool room_below = window.max.y - viewport.max.y > viewport.min.y - window.min.y;
    const float edge = room_below ? viewport.max.y : viewport.min.y;
    canvas.label("viewport", {typeset_caption("viewport", theme().of(Space::viewport)),
                              {{viewport.min.x, edge}, {viewport.max.x, edge}},
                              {0, room_below ? 1 : -1}});
  }

  if (step == StepId::viewport || canvas.is_asked_for("corner")) {
    const glm::vec2 corner{viewport.min.x, setup.rules().origin_at_top ? viewport.min.y : viewport.max.y};
    const Value place(glm::dvec2(setup.screen.viewport.x, setup.screen.viewport.y));
    canvas.dot(corner, pen_of("v_y"), 4);
    canvas.label("corner", {typeset_caption("corner pixel ", pen_of("v_y").color) +
                                typeset_value(input, StepId::window, "v_y", place, 0),
                            corner,
                            {1, setup.rules().origin_at_top ? -1 : 1},
                            Rank::vital});
  }

  const ScreenAxes first = screen_axes_of(before, setup, window, viewport);
  const ScreenAxes second = screen_axes_of(step, setup, window, viewport);
  canvas.title = title_of(first);
  if (step != before) canvas.title += typeset_caption("  →  ") + title_of(second);
  for (int axis = 0; axis < 2; ++axis) {
    if (step != before) draw_screen_axis(canvas, input, second, axis, frame, +1, cursor);
    draw_screen_axis(canvas, input, first, axis, frame, -1, cursor);
  }
  draw_wrong_answer(canvas, input, {second.terms[0], second.terms[1]},
                    [&](const Notebook& values) { return place_on(second, values); });
}

}  // namespace

void draw_window_axes(Canvas& canvas, const FigureInput& input) {
  draw_screen_axes(canvas, input, StepId::window, StepId::window);
}

void draw_window_to_framebuffer(Canvas& canvas, const FigureInput& input) {
  draw_screen_axes(canvas, input, StepId::window, StepId::framebuffer);
}

void draw_framebuffer_to_viewport(Canvas& canvas, const FigureInput& input) {
  draw_screen_axes(canvas, input, StepId::framebuffer, StepId::viewport);
}

void draw_viewport_to_ndc(Canvas& canvas, const FigureInput& input) {
  draw_screen_axes(canvas, input, StepId::viewport, StepId::ndc);
}

void draw_window_to_ndc(Canvas& canvas, const FigureInput& input) {
  draw_screen_axes(canvas, input, StepId::window, StepId::ndc);
}

void draw_ndc_square(Canvas& canvas, const FigureInput& input) {
  draw_screen_axes(canvas, input, StepId::ndc, StepId::ndc);
}

}  // namespace pickray
