#include "figures/figure.hpp"

#include <algorithm>

namespace pickray {
namespace {

std::vector<FigureId> view_figures(const Query& query) {
  using enum FigureId;
  const Lens& lens = query.setup.lens;
  const bool across = lens.fov_is_horizontal && !lens.orthographic;
  switch (query.recipe.method) {
    case Method::near_plane:
      return {across ? above : side, across ? side : above, face};
    case Method::camera_basis:
      return {face, above, side};
    case Method::inverse_projection:
      return {inverse};
    case Method::unproject:
      return {unproject};
    default:
      return {pixel};
  }
}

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

std::vector<FigureId> figures_of(StepId step, const Query& query) {
  using enum FigureId;
  const Method method = query.recipe.method;
  if (step <= StepId::ndc)
    return {std::array{window, pixels, viewport, ndc}.at(static_cast<std::size_t>(step))};
  if (step == StepId::view) return view_figures(query);
  if (step == StepId::direction) return {map};
  if (step != StepId::world) return {step == StepId::hit ? hit : round_trip};
  if (method == Method::unproject) return {divide};
  if (method == Method::depth_buffer) return {depth};
  return {arrows, map};
}

FigureId chosen_figure(const Subject& subject) {
  const std::vector<FigureId> figures = figures_of(subject.scene.view.step, subject.query());
  const FigureId wanted = subject.scene.view.figure;
  return std::ranges::count(figures, wanted) > 0 ? wanted : figures.front();
}

void draw_figure(FigureId figure, Canvas& canvas, const Subject& subject) {
  const Pick& pick = subject.trace.pick;
  if (figure <= FigureId::ndc && pick.derivation.ndc) {
    draw_rulers(canvas, subject,
                static_cast<StepId>(static_cast<int>(figure) - static_cast<int>(FigureId::window)));
  } else if (pick.ray() && (pick.round_trip || figure != FigureId::round_trip)) {
    draw_chosen(figure, canvas, subject);
  } else {
    canvas.title = set_words(why_no_ray(subject.trace), theme().wrong);
  }
  canvas.place_labels();
}

}  // namespace pickray
