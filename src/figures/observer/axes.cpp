#include <fmt/format.h>

#include <glm/gtc/matrix_transform.hpp>

#include <array>

#include "explain/numbers.hpp"
#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

// In a space's own coordinates. Each axis runs from `low` to `high`, counted from `origin`.
struct Axes {
  glm::dvec3 origin{0};
  glm::dvec3 low, high, step;
  std::array<std::string_view, 3> names{"x", "y", "z"};
};

Typeset typeset_tick(std::string_view text, Color color) {
  return typeset_text(text, color, Face::roman, px(0.8F * maths_em));
}

// The world's axes are not the subject, so they only show which way they point, in a corner.
void draw_compass(Sketch& sketch, const SpacePicture& space, double opacity) {
  Canvas& canvas = sketch.canvas();
  const glm::vec2 corner{canvas.rect.min.x + px(44), canvas.rect.max.y - px(30)};
  const Color color = faded(theme().of(Space::world), 0.85 * opacity);
  const PicturePoint middle{0, 0, 0, 1};
  std::array<glm::vec2, 3> ways{};
  float longest = 1e-6F;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const PicturePoint tip =
        middle + 0.01 * glm::normalize(space.picture_from_coordinates[static_cast<int>(axis)]);
    ways.at(axis) =
        sketch.on_screen(tip).value_or(glm::vec2(0)) - sketch.on_screen(middle).value_or(glm::vec2(0));
    longest = std::max(longest, glm::length(ways.at(axis)));
  }
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const glm::vec2 tip = corner + px(24) / longest * ways.at(axis);
    canvas.arrow(corner, tip, {color, 1.4F});
    canvas.label(axis_name(static_cast<int>(axis)),
                 {typeset_text(axis_name(static_cast<int>(axis)), color, Face::italic, px(0.8F * maths_em)),
                  tip, ways.at(axis), Rank::spare});
  }
}

// At the origin of the space if that is in the picture, and otherwise at a round place that is.
Axes axes_near(glm::dvec3 centre, double radius, double length) {
  const double step = round_step(length / 3.2);
  const glm::dvec3 origin =
      glm::length(centre) < 0.9 * radius ? glm::dvec3(0) : glm::round(centre / step) * step;
  return {origin, glm::dvec3(0), glm::dvec3(length), glm::dvec3(step)};
}

Axes axes_of(Space space, const FigureInput& input, const Bounds& object) {
  const CameraSetup& setup = input.setup();
  const Framing& framing = input.framing;
  const double depth = framing.depth;
  if (space == Space::object) return axes_near(object.centre(), 1.2 * object.radius(), 1.1 * object.radius());
  if (space == Space::view) {
    const double side = 0.13 * framing.focus;
    const bool ahead = setup.rules().forward_z > 0;
    return {{},
            {0, 0, ahead ? 0 : -framing.focus},
            {side, side, ahead ? framing.focus : 0.08 * framing.focus},
            {glm::dvec2(round_step(side)), round_step(framing.focus / 4)}};
  }
  if (space == Space::window) {
    const glm::dvec2 size(setup.screen.size);
    return {{},
            {},
            {size * 1.06, 1.15},
            {glm::dvec2(round_step(std::max(size.x, size.y) / 2.5)), 1},
            {"x", "y", "depth"}};
  }
  if (space == Space::clip && !setup.lens.orthographic) {
    return {{},
            {},
            {0.5 * depth, 0.5 * depth, 1.15 * depth},
            {depth, depth, round_step(depth / 4)},
            {"x", "y", "fourth"}};
  }
  return {{}, {-1, -1, setup.rules().lowest_ndc_z}, glm::dvec3(1.4), glm::dvec3(9)};
}

void draw_one_axis(Sketch& sketch, const Axes& axes, int axis, const glm::dmat4& picture_from_axes,
                   Color color, bool ticks) {
  const auto at = [&](double along) {
    glm::dvec4 point(axes.origin, 1);
    point[axis] += along;
    return picture_from_axes * point;
  };
  sketch.line(at(axes.low[axis]), at(0), {faded(color, 0.8), 1.2, 0.5F, 4});
  sketch.arrow(at(0), at(axes.high[axis]), {color, 1.8, 0.5F});
  const glm::vec2 heading = sketch.on_screen(at(axes.high[axis])).value_or(glm::vec2(0)) -
                            sketch.on_screen(at(0)).value_or(glm::vec2(0));
  const std::string_view name = axes.names.at(static_cast<std::size_t>(axis));
  sketch.label(name, at(axes.high[axis]), typeset_maths(name).in_color(color), heading);

  const double step = axes.step[axis];
  for (int i = -12; i <= 12 && ticks; ++i) {
    if (i == 0 || i * step < axes.low[axis] || i * step > 0.93 * axes.high[axis]) continue;
    sketch.dot(at(i * step), 1.8F, color);
    sketch.label("axis_numbers", at(i * step),
                 typeset_tick(tick_text(axes.origin[axis] + i * step, step), color), {-heading.y, heading.x},
                 Rank::spare);
  }
}

// `flips` is -1 for each axis that swings round, by `turned` of a half turn.
void draw_space_axes(Sketch& sketch, const Axes& axes, const SpacePicture& space, double opacity,
                     glm::dvec3 flips, double turned) {
  if (space.space == Space::world) return draw_compass(sketch, space, opacity);
  const Color color = faded(theme().of(space.space), opacity);
  const glm::dvec3 pivot(space.picture_from_coordinates * glm::dvec4(axes.origin, 1));
  const glm::dmat4 swing = glm::translate(
      glm::rotate(glm::translate(glm::dmat4(1), pivot), -glm::pi<double>() * turned, {1, 0, 0}), -pivot);
  for (int axis = 0; axis < 3; ++axis) {
    const bool swings = flips[axis] < 0 && turned > 0;
    Axes shown = axes;
    if (swings && space.space == Space::view) {  // short while it swings, to stay in the picture
      const double shortest = glm::mix(axes.high[axis], 0.7 * axes.high.x, std::min(1.0, 4 * turned));
      shown.high[axis] =
          glm::mix(shortest, std::max(-axes.low[axis], shortest), glm::smoothstep(0.9, 1.0, turned));
      shown.low[axis] *= 1 - std::min(1.0, 4 * turned);
    }
    draw_one_axis(sketch, shown, axis,
                  swings ? swing * space.picture_from_coordinates : space.picture_from_coordinates, color,
                  !swings);
  }
  if (axes.origin != glm::dvec3(0))
    sketch.label("axis_numbers", PicturePoint(pivot, 1), typeset_tick(format_vector(axes.origin, 0), color),
                 {1, 1}, Rank::spare);
}

void label_cube_corners(Sketch& sketch, const FigureInput& input, const SpacePicture& space, double opacity) {
  const Bounds cube{{-1, -1, input.setup().rules().lowest_ndc_z}, glm::dvec3(1)};
  const Color color = faded(theme().of(space.space), opacity);
  sketch.box(cube, space.picture_from_coordinates, {color, 1.8, 0.45F});
  const glm::vec2 centre = sketch.on_screen({0, 0, 0, 1}).value_or(glm::vec2(0));
  for (const int i : {0, 7}) {
    const PicturePoint corner = space.picture_from_coordinates * glm::dvec4(cube.corner(i), 1);
    sketch.label("axis_numbers", corner, typeset_tick(format_vector(cube.corner(i), 0), color),
                 sketch.on_screen(corner).value_or(centre) - centre, Rank::spare);
  }
}

void draw_outline(Sketch& sketch, const FigureInput& input, const SpacePicture& space, double opacity) {
  if (space.space == Space::ndc || (space.space == Space::clip && input.setup().lens.orthographic)) {
    label_cube_corners(sketch, input, space, opacity);
  } else if (space.space == Space::window) {
    const double nearest = input.setup().lens.reversed_z ? 1 : 0;
    const Bounds window{{0, 0, nearest}, {input.setup().screen.size, nearest}};
    const Color color = faded(theme().of(Space::window), opacity);
    sketch.box(window, space.picture_from_coordinates, {color, 1.6, 0.6F});
    sketch.label("window", space.picture_from_coordinates * glm::dvec4(window.max, 1),
                 typeset_caption("window", color), {-1, -1});
  }
}

}  // namespace

void draw_axes(Sketch& sketch, const FigureInput& input, const MorphFrame& morph, const Bounds& object) {
  // Ticks are true only at the ends of a move, so each set of axes fades away from its own end.
  const double leaving = 1 - glm::smoothstep(0.0, 0.35, morph.moved);
  const double arriving = glm::smoothstep(0.65, 1.0, morph.moved);
  if (leaving > 0) {
    draw_outline(sketch, input, morph.from, leaving * (1 - morph.turned));
    draw_space_axes(sketch, axes_of(morph.from.space, input, object), morph.from, leaving,
                    morph.from.axis_signs * morph.to.axis_signs, morph.turned);
  }
  if (arriving > 0) {
    draw_outline(sketch, input, morph.to, arriving);
    draw_space_axes(sketch, axes_of(morph.to.space, input, object), morph.to, arriving, glm::dvec3(1), 0);
  }
}

}  // namespace pickray
