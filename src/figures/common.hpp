// What several figures draw or say in the same way.
#pragma once

#include "figures/figure.hpp"

namespace pickray {

using Rank = Label::Rank;

inline Typeset set_note(std::string_view text, Color color = theme().dim) {
  return set_words(text, color, Face::text, px(text_em));
}

// "x", "y" or "z", for axis 0, 1 or 2.
inline std::string_view axis_name(int axis) {
  return std::string_view("xyz").substr(static_cast<std::size_t>(axis), 1);
}

// Centred, one above the other.
Typeset stacked(const Typeset& above, const Typeset& below);

// A value in its term's colour, or "?" while a lesson keeps that step secret.
Typeset set_value(const Subject& subject, StepId step, std::string_view name, const Value& value,
                  int decimals = 2);
// "name = value", for a value that the method noted.
Typeset set_noted(const Subject& subject, StepId step, std::string_view name, int decimals = 2);
// The same, for a value that the figure has worked out.
Typeset set_named(const Subject& subject, std::string_view name, const Value& value, int decimals = 2);

// Marks a wrong answer, if it is about one of `names`. `place` says where some values put the thing asked
// for.
void draw_guess(Canvas& canvas, const Subject& subject, std::initializer_list<std::string_view> names,
                const std::function<glm::vec2(const Notebook&)>& place);

// Whether a mistake has taken the ray away from the right one.
bool goes_wrong(const Subject& subject);
// The latest ray of the user's own method, and what it hits.
struct OwnPick {
  WorldRay ray;
  Pick pick;
  glm::dvec2 cursor;
  Color Theme::*ink;
};
std::optional<OwnPick> own_pick(const Subject& subject);
// For the trace's own ray, which is broken and red if it goes wrong.
Pen ray_pen(const Subject& subject, float width = 3);

// The camera's picture in `shown`, with the cursor as a handle. Returns where the cursor is.
glm::vec2 draw_live_picture(Canvas& canvas, const Subject& subject, const Rect& shown, std::string_view term);

// Moves the cursor to a place on the image window, in the units of l, r, b and t.
void drag_image_point(Actions& act, const Query& query, glm::dvec2 place);

// A world point in the camera's own terms: right, up and ahead.
glm::dvec3 seen_from(const Frustum<double>& camera, glm::dvec3 point);

// The point that slides along the right ray, at its view depth; and a drag of it to another.
double probe_depth(const Subject& subject);
void drag_probe(Actions& act, const Lens& lens, double shown_depth, double depth);
glm::dvec3 point_at_depth(const Frustum<double>& camera, const WorldRay& ray, double depth);

}  // namespace pickray
