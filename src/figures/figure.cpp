#include "figures/figure.hpp"

#include <algorithm>

namespace pickray {
namespace {

void draw_chosen(FigureId figure, Canvas& canvas, const Subject& subject) {
  using enum FigureId;
  switch (figure) {
    case above:
    case side:
      return draw_tangent(canvas, subject, figure == above);
    case face:
      return draw_face_on(canvas, subject);
    case arrows:
      return draw_arrows(canvas, subject);
    case map:
      return draw_map(canvas, subject);
    case axes:
      return draw_camera_axes(canvas, subject);
    case way_forward:
      return draw_way_forward(canvas, subject);
    case terrain:
      return draw_march(canvas, subject);
    case inverse:
    case unproject:
      return draw_way_back(canvas, subject);
    case divide:
      return draw_division(canvas, subject);
    case pixel:
      return draw_depth_pixel(canvas, subject);
    case depth:
      return draw_depth_point(canvas, subject);
    case hit:
      return draw_hit(canvas, subject);
    default:
      return draw_round_trip(canvas, subject);
  }
}

}  // namespace

FigureId chosen_figure(const Subject& subject) {
  const std::vector<FigureId> figures = figures_of(subject.scene.view.step, subject.query());
  const FigureId wanted = subject.scene.view.figure;
  return std::ranges::count(figures, wanted) > 0 ? wanted : figures.front();
}

void draw_figure(FigureId figure, Canvas& canvas, const Subject& subject) {
  const Pick& pick = subject.trace.pick;
  if (!can_draw(figure, subject.query())) {
    canvas.title = set_words("This figure belongs to another method.", theme().wrong);
  } else if (figure <= FigureId::square && pick.derivation.ndc) {
    draw_rulers(canvas, subject, figure);
  } else if (pick.ray() && (pick.round_trip || figure != FigureId::round_trip)) {
    draw_chosen(figure, canvas, subject);
  } else {
    canvas.title = set_words(why_no_ray(subject.trace), theme().wrong);
  }
  canvas.place_labels();
  // Where a wrong answer is too close to other things for its label, the title says what its ring is.
  const auto is_guess = [](const Label& label) { return label.text.text().starts_with("your answer"); };
  const auto guess = std::ranges::find_if(canvas.labels, is_guess);
  if (guess != canvas.labels.end() && std::ranges::none_of(canvas.placed, is_guess, &PlacedLabel::label))
    canvas.title = set_words("Red ring: " + guess->text.text(), theme().wrong);
}

}  // namespace pickray
