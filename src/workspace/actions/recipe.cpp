#include "workspace/actions/recipe.hpp"

#include "explain/compare.hpp"

namespace pickray {

void set_method(Workspace& workspace, Method method) {
  ViewState& view = workspace.view();
  workspace.own_method.reset();
  workspace.grader.reset();
  view.recipe.method = method;
  view.figure = FigureId::usual;
  view.step = distinctive_step(method);
}

void set_precision(Workspace& workspace, Precision precision) {
  workspace.view().recipe.precision = precision;
}

void set_terrain_search(Workspace& workspace, const TerrainSearch& search) {
  workspace.view().terrain = search;
}

void set_max_distance(Workspace& workspace, double distance) {
  workspace.view().max_distance = distance;
}

void set_world_offset(Workspace& workspace, glm::dvec3 offset) {
  workspace.view().world_offset = offset;
  workspace.framing.reset();
}

void switch_mistake(Workspace& workspace, Mistake mistake, bool on) {
  workspace.view().recipe.mistakes.set(mistake, on);
}

void clear_mistakes(Workspace& workspace) {
  workspace.view().recipe.mistakes = {};
}

}  // namespace pickray
