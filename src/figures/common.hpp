// What several figures draw or say in the same way.
#pragma once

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

// Centred, one above the other.
Typeset stacked(const Typeset& above, const Typeset& below);

// A value in its term's colour, or "?" while a lesson keeps that step secret.
Typeset typeset_value(const FigureInput& input, StepId step, std::string_view name, const Value& value,
                      int decimals = 2);
// "name = value", for a value that the method noted.
Typeset typeset_step_value(const FigureInput& input, StepId step, std::string_view name, int decimals = 2);
// The same, for a value that the figure has worked out.
Typeset typeset_named_value(const FigureInput& input, std::string_view name, const Value& value,
                            int decimals = 2);

// Marks a wrong answer, if it is about one of `names`. `place` says where some values put the thing asked
// for.
void draw_wrong_answer(Canvas& canvas, const FigureInput& input,
                       std::initializer_list<std::string_view> names,
                       const std::function<glm::vec2(const Notebook&)>& place);

// Whether a mistake has taken the ray away from the right one.
bool ray_is_wrong(const FigureInput& input);
// The latest ray of the user's own method, and what it hits.
struct OwnPick {
  WorldRay ray;
  Pick pick;
  glm::dvec2 cursor;
  Color Theme::*ink;
};
std::optional<OwnPick> own_pick(const FigureInput& input);
// For the trace's own ray, which is broken and red if it goes wrong.
Pen ray_pen(const FigureInput& input, float width = 3);

// The camera's picture in `shown`, with the cursor as a handle. Returns where the cursor is.
glm::vec2 draw_camera_image(Canvas& canvas, const FigureInput& input, const Rect& shown,
                            std::string_view term);

// Moves the cursor to a place on the image window, in the units of l, r, b and t.
void drag_image_point(Actions& act, const Query& query, glm::dvec2 place);

// A world point in the camera's own terms: right, up and ahead.
glm::dvec3 in_camera_axes(const Frustum<double>& camera, glm::dvec3 point);

// The point that slides along the right ray, at its view depth; and a drag of it to another.
double probe_depth(const FigureInput& input);
void drag_probe(Actions& act, const Lens& lens, double shown_depth, double depth);
glm::dvec3 point_at_depth(const Frustum<double>& camera, const WorldRay& ray, double depth);

}  // namespace pickray
