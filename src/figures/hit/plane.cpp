#include "figures/hit/section.hpp"

namespace pickray {

// Edge on. Where nothing was `solved`, it is the surface's tangent plane at the hit.
void draw_plane_hit(Canvas& canvas, const ObjectSpaceHit& local, glm::dvec3 normal, bool solved) {
  const glm::dvec3 upward = glm::dot(normal, local.direction) > 0 ? -normal : normal;
  SectionView section{perpendicular_to(upward, local.direction), upward};
  const glm::dvec2 hit = section.flat(local.at(local.s));
  const glm::dvec2 origin = section.flat(local.origin);
  const double beyond = 0.2 * glm::distance(hit, origin);
  section.chart = canvas.fit({origin, hit + glm::dvec2(beyond, -beyond)},
                             canvas.within(solved ? 96 : 30, 30, 26, 22), canvas.is_asked_for("o"));

  const Rect room = canvas.within(8, 0, 8, 0);
  const float level = section.chart(hit).y;
  canvas.line({{room.min.x, level}, {room.max.x, level}}, {faded(theme().of(Space::object), 0.7), 1.5F});
  const auto within_square =
      clip_to({glm::dvec3(-1), glm::dvec3(1)}, local.at(local.s), section.across, {-9, 9});
  const Interval part = solved ? within_square.value_or(Interval{0, 0}) : Interval{-beyond / 2, beyond / 2};
  canvas.line({section.chart(hit.x + part.min, hit.y), section.chart(hit.x + part.max, hit.y)},
              {local.color, 7, 0, "object"});
  draw_ray_to_hit(canvas, local, section, local.noted("s"));
  const Segment edge{{room.min.x, level}, {section.chart(hit.x + part.min, 0).x, level}};
  if (!solved)
    return canvas.label("tangent_plane",
                        {typeset_caption("the surface there", theme().of(Space::object)), edge, {0, 1}});
  canvas.label("plane", {typeset_maths("y = 0").in_color(theme().of(Space::object)), edge, {0, 1}});
  canvas.label("object_label", {typeset_caption("the object", local.color),
                                section.chart(hit.x + (part.min + part.max) / 2, hit.y),
                                {-0.3F, 1},
                                Rank::spare});
  const Segment height{section.chart(origin), section.chart(origin.x, hit.y)};
  canvas.line({height.from, height.to}, pen_of("o", 1.5F, 3));
  canvas.label("o_y", {local.noted("o.y"), height, {-1, 0}, Rank::vital});
}

}  // namespace pickray
