#include "workspace/actions/recipe.hpp"

namespace pickray {

void set_method(Workspace& workspace, Method method) {
  ViewState& view = workspace.view();
  workspace.own_method.reset();
  workspace.grader.reset();
  view.recipe.method = method;
  view.figure = FigureId::usual;
  // The other steps are the same in every method, and would not show the change.
  if (view.step < StepId::view || view.step > StepId::world) view.step = StepId::view;
}

void set_precision(Workspace& workspace, Precision precision) {
  workspace.view().recipe.precision = precision;
}

void set_terrain_search(Workspace& workspace, const TerrainSearch& search) {
  workspace.view().terrain = search;
}

void set_world_offset(Workspace& workspace, glm::dvec3 offset) {
  workspace.view().world_offset = offset;
  workspace.framing.reset();
}

void switch_mistake(Workspace& workspace, Mistake mistake, bool on) {
  workspace.view().recipe.mistakes.set(mistake, on);
  workspace.last_mistake = mistake;
}

void clear_mistakes(Workspace& workspace) {
  workspace.view().recipe.mistakes = {};
}

}  // namespace pickray
