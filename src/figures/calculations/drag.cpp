// A drag from the side: the plane that the grabbed point stays in, and the offset to the object's position.
#include "figures/calculations/parts.hpp"
#include "figures/hit/section.hpp"

namespace pickray {

void draw_drag_figure(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::drag, canvas, input);
  if (!figure || !figure->values.drag) return;
  const Drag drag = *figure->values.drag;
  const Rect pane = name_pane(canvas, figure->room,
                              canvas.allows_handle(value_id::on_plane)
                                  ? "From the side. Drag the ringed point along the plane"
                                  : "From the side",
                              theme().of(Space::world));
  const Object& object = input.objects()[drag.object];
  const ObjectSet::Placed& placed = input.objects().placed(drag.object);
  const glm::dvec3 eye = input.setup().pose.position;
  const glm::dvec3 upward = glm::normalize(usable_up(input.setup().pose));
  SectionView view{perpendicular_to(upward, drag.ray.direction.vec()), upward};
  const auto flat = [=](glm::dvec3 point) { return view.flat(point - eye); };
  const double radius = placed.bounds.radius();
  const glm::dvec2 centre = flat(placed.bounds.centre());
  view.chart = canvas.fit({centre - radius * glm::dvec2(1.5, 1), centre + radius, flat(drag.position())},
                          with_margins(pane, 10, 20));
  const auto place = [&](glm::dvec3 point) { return view.chart(flat(point)); };

  const std::vector<Edge> wireframe = wireframe_of(*object.surface);
  const auto draw_object = [&](glm::dvec3 moved_by, Color color) {
    const auto place_local = [&](glm::dvec3 point) {
      return place(glm::dvec3(placed.world_from_object.matrix * glm::dvec4(point, 1)) + moved_by);
    };
    draw_wireframe(canvas, wireframe, place_local, pane, color);
  };
  if (drag.now != drag.grabbed) {
    draw_object(drag.grabbed - drag.now, faded(theme().dim, 0.35));
  }
  canvas.dot(place(drag.grabbed), pen_of(value_id::grabbed));
  canvas.label(value_id::grabbed, {typeset_maths(value_id::grabbed), place(drag.grabbed), {-1, 0.6F}});
  draw_object(glm::dvec3(0), Color(object.color, 1));

  // The figure's plane meets the drag plane in a line.
  const glm::dvec3 along_plane =
      glm::normalize(glm::cross(drag.normal, glm::cross(view.across, view.upward)));
  const glm::vec2 grip = place(drag.now);
  const glm::vec2 way = glm::normalize(glm::vec2(view.flat(along_plane) * glm::dvec2(1, -1)));
  const float diagonal = glm::length(canvas.rect.size());
  if (const auto line = part_inside({grip - diagonal * way, grip + diagonal * way}, pane)) {
    canvas.line({line->from, line->to}, {theme().accent, 2.5F});
    const bool ends_first = line->from.x - line->from.y > line->to.x - line->to.y;
    canvas.label("drag_plane", {typeset_caption("drag plane", theme().accent),
                                glm::mix(line->from, line->to, ends_first ? 0.08F : 0.92F),
                                {0.3F, -1},
                                Rank::vital});
  }
  if (const auto ray = part_inside({place(drag.ray.origin.vec()), grip}, pane.inset(px(4)))) {
    canvas.ray(ray->from, ray->to, pen_of(value_id::direction, 3));
    canvas.label(value_id::eye, {typeset_caption("the ray", theme().ray), ray->from, {0.6F, -1}});
  }

  const Segment offset{grip, place(drag.position())};
  canvas.arrow(offset.from, offset.to, pen_of(value_id::grab_offset, 3.5F));
  canvas.dot(offset.to, pen_of(value_id::position));
  canvas.label(value_id::grab_offset, {typeset_maths(value_id::grab_offset), offset, {-1, 1}, Rank::vital});
  canvas.label(value_id::position, {figure->named(value_id::position), offset.to, {1, 1}, Rank::vital});
  canvas.label(value_id::on_plane, {figure->named(value_id::on_plane), grip, {-1, -1}, Rank::vital});
  draw_wrong_answer(canvas, input, {value_id::grab_offset}, [&](const Notebook& values) {
    return place(drag.now + values[value_id::grab_offset].xyz());
  });
  canvas.handle(
      {value_id::on_plane, grip, theme().ray, [=, query = input.query()](Actions& act, glm::vec2 to) {
         const double distance = glm::dot(view.chart.inverse(to) - flat(drag.now), view.flat(along_plane));
         act(drag_toward, query, drag, drag.now + distance * along_plane);
       }});
}

}  // namespace pickray
