// Helpers that several figures share.
#pragma once

#include "explain/value_ids.hpp"
#include "figures/figure.hpp"

namespace pickray {

using Rank = Label::Rank;

inline Typeset typeset_caption(std::string_view text, Color color = theme().dim) {
  return typeset_text(text, color, Face::text, px(text_em));
}

// "x", "y" or "z", for axis 0, 1 or 2.
inline std::string_view axis_name(int axis) {
  return std::string_view("xyz").substr(static_cast<std::size_t>(axis), 1);
}

// The axis along which a vector is largest.
int largest_component(glm::dvec3 vector);

// Draws the test point's label.
void label_test_point(Canvas& canvas, std::string_view id, glm::vec2 at, glm::vec2 heading);

// A lens shift can bring an edge of the image plane close to the view axis. Dragging that edge would then
// change the field of view too fast, so it gets no handle. This is its least distance, as a fraction of the
// half size.
inline constexpr double nearest_draggable_edge = 0.2;

// Centred, one above the other.
Typeset stacked(const Typeset& above, const Typeset& below);

// In two rows, so that it fits beside the frustum.
Typeset typeset_image_plane_label();

// A value in its own colour, or "?" while a lesson hides it.
Typeset typeset_value(const FigureInput& input, StepId step, std::string_view name, const Value& value,
                      int decimals = 2);
// "name = value", for a value that the method noted.
Typeset typeset_step_value(const FigureInput& input, StepId step, std::string_view name, int decimals = 2);
// The same, for a value that the figure has computed itself.
Typeset typeset_named_value(const FigureInput& input, std::string_view name, const Value& value,
                            int decimals = 2);

// Marks a student's wrong answer, if the question is about one of `names`. `place` gives the position in the
// figure that a set of values leads to.
void draw_wrong_answer(Canvas& canvas, const FigureInput& input,
                       std::initializer_list<std::string_view> names,
                       const std::function<glm::vec2(const Notebook&)>& place);

// True if a mistake has moved the ray visibly away from the correct one.
bool ray_is_wrong(const FigureInput& input);
// The latest ray of the user's own method, and what it hits.
struct OwnPick {
  WorldRay ray;
  Pick pick;
  glm::dvec2 cursor;
  Color Theme::*ink;
};
std::optional<OwnPick> own_pick(const FigureInput& input);
// The pen for the trace's ray. It is dashed and red if the ray is wrong.
Pen ray_pen(const FigureInput& input, float width = 3);

// Draws the camera's image in `shown`, with the cursor as a handle. Returns the position of that handle.
glm::vec2 draw_camera_image(Canvas& canvas, const FigureInput& input, const Rect& shown,
                            std::string_view term);

// Moves the cursor to a point on the image plane, given in the units of l, r, b and t.
void drag_image_point(Actions& act, const Query& query, glm::dvec2 place);

// A world point's coordinates along the camera's right, up and forward vectors.
glm::dvec3 in_camera_axes(const Frustum<double>& camera, glm::dvec3 point);

// The probe is the test point that slides along the correct ray. These get and set its view depth.
double probe_depth(const FigureInput& input);
void drag_probe(Actions& act, const Lens& lens, double shown_depth, double depth);

// The distance along a ray at which it reaches a view depth, and the point there.
double distance_to_depth(const Frustum<double>& camera, const WorldRay& ray, double depth);
glm::dvec3 point_at_depth(const Frustum<double>& camera, const WorldRay& ray, double depth);

}  // namespace pickray
