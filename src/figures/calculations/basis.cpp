// The camera from the side, with the up vector that it is given and the true one.
#include "figures/calculations/parts.hpp"
#include "figures/hit/section.hpp"

namespace pickray {

void draw_basis(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::basis, canvas, input);
  if (!figure) return;
  const glm::dvec3 eye = figure->vector(value_id::eye);
  const glm::dvec3 target = figure->vector(value_id::target);
  const glm::dvec3 upward = glm::normalize(figure->vector(value_id::up_given));
  SectionView view{perpendicular_to(upward, target - eye), upward};
  const double distance = glm::distance(eye, target);
  const Rect pane = name_pane(canvas, figure->room, "The camera, from the side", theme().of(Space::world));
  view.chart = canvas.fit(
      {distance * glm::dvec2(-0.45, -0.55), distance * glm::dvec2(1, 0.75), view.flat(target - eye)},
      with_margins(pane, 26, 30));

  // Unit vectors have a fixed length in the figure, however far away the target is.
  const glm::vec2 centre = view.chart(0, 0);
  const float unit = 0.36F * std::min(pane.size().x, pane.size().y);
  const auto way_of = [&](glm::dvec3 vector) { return glm::vec2(view.flat(vector) * glm::dvec2(1, -1)); };
  const auto draw_vector = [&](std::string_view id, Pen pen, glm::vec2 heading) {
    const glm::vec2 tip = centre + unit * way_of(glm::normalize(figure->vector(id)));
    canvas.arrow(centre, tip, pen);
    canvas.label(id, {figure->named(id), tip, heading, Rank::vital});
  };
  const glm::vec2 forward = way_of(figure->vector(value_id::forward));
  const glm::vec2 up = way_of(figure->vector(value_id::up));
  const float lean = up.x < 0 ? -1 : 1;
  canvas.line({centre, view(target - eye)}, {theme().dim, 1.5F, 3});
  canvas.line({centre + px(20) * forward, centre + px(20) * (forward + up), centre + px(20) * up},
              {theme().dim, 1.5F});
  draw_vector(value_id::up_given, pen_of(value_id::up_given, 2.5F, 5), {-lean, -0.4F});
  draw_vector(value_id::up, pen_of(value_id::up, 4.5F), {lean, -0.4F});
  draw_vector(value_id::forward, pen_of(value_id::forward, 4.5F), {-0.3F, lean});

  draw_wrong_answer(canvas, input, {value_id::up}, [&](const Notebook& values) {
    return centre + unit * way_of(values[value_id::up].xyz());
  });

  const Pen right = pen_of(value_id::right, 2.5F);
  canvas.dot(centre, right, 3.5F);
  canvas.ring(centre, right, 10);
  canvas.label(value_id::right,
               {stacked(figure->named(value_id::right), typeset_caption("points toward you", right.color)),
                centre,
                {-0.7F, 1},
                Rank::vital});

  canvas.label(value_id::target, {typeset_maths(value_id::target), view(target - eye), {0, 1}});
  canvas.handle({value_id::target, view(target - eye), theme().text, [=](Actions& act, glm::vec2 to) {
                   // Past the vertical, the camera would turn round and the figure would flip.
                   const glm::dvec2 place = view.chart.inverse(to);
                   const double least_ahead = 0.05 * std::abs(place.y);
                   act(aim_at, eye + std::max(place.x, least_ahead) * view.across + place.y * view.upward);
                 }});
}

}  // namespace pickray
