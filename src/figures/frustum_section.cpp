// A section of the frustum through its view axis. It shows the right triangle whose far side is r or t.
#include <fmt/format.h>

#include "figures/common.hpp"

namespace pickray {
namespace {

// A recorded value that is further than this from the correct one was changed by a mistake, and not by the
// rounding of single precision.
constexpr double float_tolerance = 1e-4;

// `axis` is the one that runs across the frustum. 0 is x, seen from above with forward pointing up. 1 is y,
// seen from the side with forward pointing right.
struct FrustumSection {
  int axis;
  Chart chart;

  glm::vec2 at(double across, double depth) const {
    return axis == 0 ? chart(across, depth) : chart(depth, across);
  }
  double across_at(glm::vec2 place) const { return chart.inverse(place)[axis]; }
  double depth_at(glm::vec2 place) const { return chart.inverse(place)[1 - axis]; }
  glm::vec2 forward() const { return axis == 0 ? glm::vec2(0, -1) : glm::vec2(1, 0); }
  glm::vec2 outward() const { return axis == 0 ? glm::vec2(1, 0) : glm::vec2(0, -1); }
};

// A near plane beyond distance 1 is drawn closer than it is, behind a gap in the axis.
constexpr double room_beyond = 0.45;

double drawn_near(double near) {
  return near <= 1 ? near : 1 + room_beyond * (1 - 1 / near);
}

double near_from_drawn(double drawn) {
  constexpr double least_near = 0.02;  // these limits keep the handle where it can be grabbed again
  constexpr double greatest_near = 100;
  if (drawn <= 1) return std::max(drawn, least_near);
  return 1 / std::max(1 - (drawn - 1) / room_beyond, 1 / greatest_near);
}

void draw_near_plane(Canvas& canvas, const FigureInput& input, const FrustumSection& section,
                     Interval edges) {
  const Lens& lens = input.setup().lens;
  const double depth = drawn_near(lens.near_depth);
  const glm::vec2 end = section.at(edges.min * depth, depth);
  canvas.line({end, section.at(edges.max * depth, depth)}, {theme().dim, 2, 0, value_id::n});
  if (depth > 1.05 && canvas.shows(value_id::n))
    canvas.gap_in_line(section.at(0, (1 + depth) / 2), section.forward(), theme().dim);
  canvas.handle({value_id::n, end, theme().dim, [section](Actions& act, glm::vec2 to) {
                   act(move_near_plane, near_from_drawn(section.depth_at(to)));
                 }});
  canvas.label(value_id::n, {with_term(typeset_caption(fmt::format("near plane, at {:.2g}", lens.near_depth)),
                                       value_id::n),
                             end, -section.outward() - 0.4F * section.forward()});
}

void draw_half_angle(Canvas& canvas, const FigureInput& input, const FrustumSection& section) {
  const double half = glm::radians(input.setup().lens.fov_degrees) / 2;
  const double radius = std::min(0.26, px(44) / std::abs(section.chart.scale.x));
  std::vector<glm::vec2> arc;
  for (int i = 0; i <= 12; ++i)
    arc.push_back(section.at(radius * std::sin(half * i / 12), radius * std::cos(half * i / 12)));
  const Pen pen = pen_of(section.axis == 0 ? value_id::u : value_id::v, 2.5F);
  const std::string text = fmt::format("{}/2 = {}°", pen.term, fmt::format("{:.3g}", glm::degrees(half)));
  canvas.line(arc, pen);
  canvas.label(pen.term, {typeset_maths(text).in_color(pen.color), arc.back(),
                          section.outward() - 0.3F * section.forward(), Rank::vital});
}

void draw_edge(Canvas& canvas, const FigureInput& input, const FrustumSection& section, double edge) {
  const std::string_view name = section.axis == 0 ? value_id::r : value_id::t;
  const double noted = input.notes()[name].number();
  const bool wrong = std::abs(noted - edge) > float_tolerance * std::abs(edge);
  const Segment half{section.at(0, 1), section.at(noted, 1)};
  const Color color = wrong ? theme().wrong : theme().of(Space::view);
  canvas.line({half.from + px(3) * section.forward(), half.to + px(3) * section.forward()},
              {color, 5, 0, name});
  canvas.label(name, {typeset_step_value(input, StepId::view, name).in_color(color), half.to,
                      section.forward() + 0.6F * section.outward(), Rank::vital});

  // The edge's position, as a multiple of the half size.
  const double share = 1 + 2 * input.setup().lens.shift[section.axis];
  if (std::abs(share) < nearest_draggable_edge) return;
  canvas.handle({name, section.at(edge, 1), theme().of(Space::view),
                 [section, share, aspect = input.setup().aspect()](Actions& act, glm::vec2 to) {
                   act(set_half_height, section.across_at(to) / share / (section.axis == 0 ? aspect : 1),
                       aspect);
                 }});
}

void draw_point(Canvas& canvas, const FigureInput& input, const FrustumSection& section, double reach) {
  const bool parallel = input.setup().lens.orthographic;
  const std::string_view name = section.axis == 0 ? value_id::x_0 : value_id::y_0;
  const Notebook& right = input.trace.right_pick().derivation.notes;
  const glm::dvec2 place{right[value_id::x_0].number(), right[value_id::y_0].number()};
  const double noted = input.notes()[name].number();
  const bool wrong = std::abs(noted - place[section.axis]) > float_tolerance;
  const auto ray_through = [&](double across, const Pen& pen) {
    if (parallel) return canvas.ray(section.at(across, 1), section.at(across, reach), pen);
    canvas.ray(section.at(0, 0), section.at(across * reach, reach), pen);
  };
  ray_through(place[section.axis], pen_of(value_id::direction, 3));
  canvas.line({section.at(0, 1) - px(3) * section.forward(),
               section.at(place[section.axis], 1) - px(3) * section.forward()},
              pen_of(name, 3));
  canvas.handle({name, section.at(place[section.axis], 1), theme().ray,
                 [section, place, query = input.query()](Actions& act, glm::vec2 to) {
                   glm::dvec2 moved = place;
                   moved[section.axis] = section.across_at(to);
                   drag_image_point(act, query, moved);
                 }});
  if (wrong) {
    canvas.label("correct_ray", {typeset_caption("correct ray", theme().ray),
                                 section.at(parallel ? place[section.axis] : 0.8 * place[section.axis],
                                            parallel ? 1.3 : 0.8),
                                 -section.outward()});
    ray_through(noted, {theme().wrong, 3, 7});
    canvas.dot(section.at(noted, 1), {theme().wrong, 1, 0, name});
  }
  canvas.label(name,
               {typeset_step_value(input, StepId::view, name).in_color(wrong ? theme().wrong : theme().ray),
                section.at(noted, 1), section.forward() - section.outward(), Rank::vital});
}

void draw_view_axes(Canvas& canvas, const FigureInput& input, const FrustumSection& section) {
  const glm::vec2 eye = section.at(0, 0);
  const auto z_way = static_cast<float>(input.setup().rules().forward_z) * section.forward();
  for (const auto& [name, way] :
       {std::pair{section.axis == 0 ? "x" : "y", section.outward()}, {"z", z_way}}) {
    canvas.arrow(eye, eye + px(52) * way, {theme().of(Space::view), 2.5F});
    const Typeset letter = typeset_text(name, theme().of(Space::view), Face::italic, px(maths_em));
    canvas.label("axes", {with_term(letter, "axes"), eye + px(48) * way, section.outward()});
  }
}

void draw_wrong_answers(Canvas& canvas, const FigureInput& input, const FrustumSection& section) {
  const Lens& lens = input.setup().lens;
  const std::string_view name = section.axis == 0 ? value_id::r : value_id::t;
  draw_wrong_answer(canvas, input, {name},
                    [&](const Notebook& values) { return section.at(values[name].number(), 1); });
  draw_wrong_answer(canvas, input, {value_id::p_view}, [&](const Notebook& values) {
    const glm::dvec3 point = values[value_id::p_view].xyz();
    const double depth = input.setup().rules().forward_z * point.z;
    return section.at(point[section.axis], lens.orthographic ? 1 + (depth - lens.near_depth) / 4 : depth);
  });
}

void draw_frustum_section(Canvas& canvas, const FigureInput& input, bool from_above) {
  const Lens& lens = input.setup().lens;
  const auto [l, r, b, t] = frustum_of(input.setup()).window;
  const Interval edges = from_above ? Interval{l, r} : Interval{b, t};

  // How far the ray is drawn: just past the image plane, and past the near plane if that is further.
  const double reach = lens.orthographic ? 1.6 : std::max(1.24, drawn_near(lens.near_depth) + 0.06);
  const double spread = lens.orthographic ? 1 : std::max(1.0, drawn_near(lens.near_depth));
  const std::string_view edge_name = from_above ? value_id::r : value_id::t;
  const double to_spare = canvas.is_asked_for(edge_name) && canvas.allows_handle(edge_name)
                              ? 0.9
                              : 0;  // room to drag the edge into
  const double low = std::min(spread * edges.min, -to_spare);
  const double noted = input.notes()[edge_name].number();  // a mistake can put it further out
  const double high = std::max({to_spare, spread * edges.max, std::min(noted, 2.2 * edges.max)});
  const bool with_axes = canvas.is_asked_for("axes");
  const float behind = with_axes ? 64 : 30;
  const FrustumSection section{
      from_above ? 0 : 1,
      from_above
          ? canvas.fit({{low, 0}, {high, reach}}, canvas.within(46, 8, 56, behind), !lens.orthographic)
          : canvas.fit({{0, low}, {reach, high}}, canvas.within(behind + 4, 34, 60, 34), !lens.orthographic)};
  canvas.title = typeset_caption(from_above ? "View space, from above" : "View space, from the side",
                                 theme().of(Space::view));

  const glm::vec2 eye = section.at(0, 0);
  if (!lens.orthographic && canvas.shows(edge_name))
    canvas.area({eye, section.at(0, 1), section.at(edges.max, 1)}, faded(theme().of(Space::view), 0.16));
  for (const double edge : {edges.min, edges.max}) {
    const glm::vec2 start =
        lens.orthographic ? section.at(edge, reach) : eye;  // a box starts at its near plane
    canvas.line({start, section.at(edge * spread, spread)}, {faded(theme().dim, 0.8), 1.5F});
  }
  if (lens.orthographic)
    canvas.area({section.at(edges.min, 1), section.at(edges.max, 1), section.at(edges.max, reach),
                 section.at(edges.min, reach)},
                faded(theme().of(Space::view), 0.1));
  canvas.line({eye, section.at(0, spread)}, {theme().text, 1.5F, 3});
  canvas.line({section.at(edges.min, 1), section.at(edges.max, 1)}, {faded(theme().of(Space::view), 0.6), 2});
  draw_edge(canvas, input, section, edges.max);
  draw_point(canvas, input, section, reach);
  if (lens.orthographic) {
    canvas.label("near_plane", {typeset_caption("near plane"), section.at(edges.min, 1),
                                section.forward() - 0.3F * section.outward()});
  } else {
    if (lens.fov_is_horizontal == from_above && lens.shift[section.axis] == 0)
      draw_half_angle(canvas, input, section);
    draw_near_plane(canvas, input, section, edges);
    canvas.label("distance_1",
                 {typeset_maths("1"), {section.at(0, 0.5), section.at(0, 0.75)}, -section.outward()});
    canvas.label("image_plane", {typeset_image_plane_label(), section.at(edges.min, 1),
                                 section.forward() - 0.3F * section.outward(), Rank::spare});
  }
  if (with_axes) draw_view_axes(canvas, input, section);
  if (canvas.is_asked_for(value_id::p_view))
    canvas.label(value_id::p_view,
                 {typeset_maths(value_id::p_view),
                  section.at(input.notes()[from_above ? value_id::x_0 : value_id::y_0].number(), 1),
                  section.outward() - section.forward()});
  draw_wrong_answers(canvas, input, section);
  canvas.dot(eye, pen_of(value_id::eye));
  canvas.label(value_id::eye,
               {typeset_caption("eye", theme().text), eye, -section.forward() - section.outward()});
}

}  // namespace

void draw_frustum_from_above(Canvas& canvas, const FigureInput& input) {
  draw_frustum_section(canvas, input, true);
}

void draw_frustum_from_the_side(Canvas& canvas, const FigureInput& input) {
  draw_frustum_section(canvas, input, false);
}

}  // namespace pickray
