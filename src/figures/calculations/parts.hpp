// What the figures of the calculations share. Each has a sentence at the top, and one or two panes below it.
#pragma once

#include "figures/common.hpp"
#include "geometry/wireframe.hpp"

namespace pickray {

// One figure while it is being drawn.
struct CalculationFigure {
  Canvas& canvas;
  const FigureInput& input;
  Calculation values;
  Rect room;  // below the sentence

  // The object that the calculation is about.
  std::size_t object() const { return values.object.value_or(0); }
  double number(std::string_view id) const { return values[id].number(); }
  glm::dvec3 vector(std::string_view id) const { return values[id].xyz(); }
  // "name = value" for a number, and the name above the value for a vector.
  Typeset named(std::string_view id, int decimals = 2) const;
};

// Runs the figure's calculation, and draws its outcome. Returns nothing if there is no more to draw.
std::optional<CalculationFigure> begin_figure(FigureId figure, Canvas& canvas, const FigureInput& input);

// Two panes, one above the other. The first gets `share` of the room.
std::array<Rect, 2> stack_panes(const Rect& room, float share);
// The same, but side by side if the room is wide.
std::array<Rect, 2> split_panes(const Rect& room, float share, float least_aspect = 1.25F);
// Writes a caption at the top of a pane, and returns the rest of the pane.
Rect name_pane(Canvas& canvas, const Rect& pane, std::string_view name, Color color = theme().dim);
// The margins are in design units.
Rect with_margins(const Rect& rect, float across, float down);

// A canvas is not clipped to its panes, so these draw only the part that is inside one.
std::optional<Segment> part_inside(const Segment& segment, const Rect& pane);
void draw_inside(Canvas& canvas, const Segment& segment, const Rect& pane, const Pen& pen);
// A wireframe with many edges, or a faint one, is drawn thin. Labels may cover it.
void draw_wireframe(Canvas& canvas, const std::vector<Edge>& edges,
                    const std::function<glm::vec2(glm::dvec3)>& place, const Rect& pane, Color color);

// A handle that moves an object. `moved_by` gives the move in world space for a position of the mouse.
void add_move_handle(const CalculationFigure& figure, std::string_view id, glm::vec2 at,
                     std::function<glm::dvec3(glm::vec2)> moved_by);

// A flat view in which the ray runs to the right from (0, 0), and x is its parameter s.
struct RayView {
  // The view's plane contains the ray and the vector `also`. The vector `up` points as nearly up as it can.
  RayView(glm::dvec3 ray_origin, glm::dvec3 direction, glm::dvec3 also, glm::dvec3 up);

  glm::dvec3 origin, along, across;  // the last two have the length of the ray's direction
  Chart chart{};

  glm::dvec2 flat_vector(glm::dvec3 v) const {
    return glm::dvec2(glm::dot(v, along), glm::dot(v, across)) / glm::dot(along, along);
  }
  glm::dvec2 flat(glm::dvec3 point) const { return flat_vector(point - origin); }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
  // The move within the view's plane that takes a point to a position on the canvas.
  glm::dvec3 step(glm::dvec3 from, glm::vec2 to) const;
};

// Marks a student's wrong answer on the ray, if the question is about one of these values of s.
void draw_wrong_distance(const CalculationFigure& figure, const RayView& view,
                         std::initializer_list<std::string_view> ids);

// Draws the ray solid as far as the calculation's hit, and dashed beyond it. If its origin is outside the
// pane, it is drawn at the edge, with a break in the line. Returns where the origin is drawn.
glm::vec2 draw_level_ray(const CalculationFigure& figure, const RayView& view, const Rect& pane,
                         std::string_view origin_id);

}  // namespace pickray
