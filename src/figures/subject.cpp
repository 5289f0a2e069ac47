#include "figures/subject.hpp"

#include "workspace/actions/lessons.hpp"

namespace pickray {

Subject::Subject(const Workspace& workspace, const Trace& made)
    : scene(workspace.scene()),
      trace(made),
      steps(steps_of(made)),
      framing(workspace.framing.value_or(Framing())),
      live(scene.setup(made.query.setup.screen)),
      hidden_from(first_secret_step(workspace, steps)),
      hovered_step(workspace.hovered_step),
      selected(workspace.document.selected()),
      drag(workspace.drag) {
  const ViewState& view = scene.view;
  if (view.terrain.method != TerrainMethod::exact || (view.panel_open && view.panel == Panel::terrain)) {
    terrain = study_terrain(trace);
  }
  if (view.bvh_boxes) mesh = mesh_work(trace);
}

}  // namespace pickray
