#include "figures/subject.hpp"

#include "workspace/actions/lessons.hpp"

namespace pickray {

Subject::Subject(const Workspace& workspace, const Trace& made, PixelReader reader)
    : scene(workspace.scene()),
      trace(made),
      read_pixel(std::move(reader)),
      steps(working_of(made, scene.view.step_in_full)),
      framing(workspace.framing.value_or(Framing())),
      live(scene.setup(made.query.setup.screen)),
      hidden_from(first_secret_step(workspace, steps)),
      hovered_step(workspace.hovered_step),
      lit_term(workspace.lit_term),
      selected(workspace.document.selected()),
      drag(workspace.drag) {
  const ViewState& view = scene.view;
  if (view.terrain.method != TerrainMethod::exact || view.shown_panel() == Panel::terrain) {
    terrain = study_terrain(trace);
  }
  if (view.bvh_boxes) mesh = mesh_work(trace);
}

const Step* Subject::find_step(StepId id) const {
  const auto step = std::ranges::find(steps, id, &Step::id);
  return step != steps.end() ? &*step : nullptr;
}

}  // namespace pickray
