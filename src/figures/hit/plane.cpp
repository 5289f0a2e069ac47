#include "figures/hit/section.hpp"

namespace pickray {

// Edge on. Where nothing was `solved`, it is the surface's tangent plane at the hit.
void draw_plane_hit(Canvas& canvas, const Meeting& meeting, glm::dvec3 normal, bool solved) {
  const glm::dvec3 upward = glm::dot(normal, meeting.direction) > 0 ? -normal : normal;
  Section page{square_to(upward, meeting.direction), upward};
  const glm::dvec2 hit = page.flat(meeting.at(meeting.s));
  const glm::dvec2 origin = page.flat(meeting.origin);
  const double beyond = 0.2 * glm::distance(hit, origin);
  page.chart = canvas.fit({origin, hit + glm::dvec2(beyond, -beyond)},
                          canvas.within(solved ? 96 : 30, 30, 26, 22), canvas.is_asked_for("o"));

  const Rect room = canvas.within(8, 0, 8, 0);
  const float level = page.chart(hit).y;
  canvas.line({{room.min.x, level}, {room.max.x, level}}, {faded(theme().of(Space::object), 0.7), 1.5F});
  const auto within_square =
      clip_to({glm::dvec3(-1), glm::dvec3(1)}, meeting.at(meeting.s), page.across, {-9, 9});
  const Interval part = solved ? within_square.value_or(Interval{0, 0}) : Interval{-beyond / 2, beyond / 2};
  canvas.line({page.chart(hit.x + part.min, hit.y), page.chart(hit.x + part.max, hit.y)},
              {meeting.color, 7, 0, "object"});
  draw_approach(canvas, meeting, page, meeting.noted("s"));
  const Segment edge{{room.min.x, level}, {page.chart(hit.x + part.min, 0).x, level}};
  if (!solved)
    return canvas.label("tangent_plane",
                        {set_note("the surface there", theme().of(Space::object)), edge, {0, 1}});
  canvas.label("plane", {set_maths("y = 0").in_color(theme().of(Space::object)), edge, {0, 1}});
  canvas.label("object_label", {set_note("the object", meeting.color),
                                page.chart(hit.x + (part.min + part.max) / 2, hit.y),
                                {-0.3F, 1},
                                Rank::spare});
  const Segment height{page.chart(origin), page.chart(origin.x, hit.y)};
  canvas.line({height.from, height.to}, pen_of("o", 1.5F, 3));
  canvas.label("o_y", {meeting.noted("o.y"), height, {-1, 0}, Rank::vital});
}

}  // namespace pickray
