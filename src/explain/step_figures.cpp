#include "explain/step_figures.hpp"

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

}  // namespace

std::vector<FigureId> figures_of(StepId step, const Query& query) {
  using enum FigureId;
  const Method method = query.recipe.method;
  if (step < StepId::ndc) return {std::array{window, pixels, viewport}.at(static_cast<std::size_t>(step))};
  if (step == StepId::ndc) return {ndc, rulers, square};
  if (step == StepId::view) return view_figures(query);
  if (step == StepId::direction) return {map};
  if (step == StepId::round_trip) return {round_trip, way_forward};
  if (step == StepId::hit)
    return query.terrain.method == TerrainMethod::exact ? std::vector{hit} : std::vector{hit, terrain};
  if (method == Method::unproject) return {divide};
  if (method == Method::depth_buffer) return {depth};
  return {arrows, map, axes};
}

bool can_draw(FigureId figure, const Query& query) {
  return std::ranges::any_of(step_ids, [&](const Choice<StepId>& step) {
    return std::ranges::count(figures_of(step.key, query), figure) > 0;
  });
}

}  // namespace pickray
