#include "figures/figure_input.hpp"

#include "explain/notation.hpp"
#include "scene/figure_info.hpp"
#include "workspace/actions/answers.hpp"

namespace pickray {

FigureInput::FigureInput(const Workspace& workspace, const Trace& made, PixelReader reader)
    : scene(workspace.scene()),
      trace(made),
      read_pixel(std::move(reader)),
      steps(displayed_steps(made, scene.view.step_in_full)),
      framing(workspace.framing.value_or(Framing())),
      live(scene.setup(made.query.setup.screen)),
      hidden_from(workspace.learning() ? std::nullopt : first_secret_step(workspace, steps)),
      hovered_step(workspace.hovered_step),
      lit_term(workspace.lit_term),
      selected(workspace.document.selected()),
      drag(workspace.drag),
      ghosts(ghosts_of(made)) {
  const ViewState& view = scene.view;
  if (view.terrain.method != TerrainMethod::exact || view.shown_panel() == Panel::terrain) {
    terrain = study_terrain(trace, workspace.learning());
  }
  if (workspace.own_method && !workspace.lesson) own_method = &*workspace.own_method;
  if (view.bvh_boxes) mesh = mesh_work(trace);
  shows_id_buffer = workspace.shows_explore() && view.shown_panel() == Panel::diagrams &&
                    chosen_figure(scene) == FigureId::id_buffer;
  if (workspace.open_page() == nullptr) return;
  const LessonRun& run = *workspace.lesson;
  if (std::ranges::count(run.page().figures, FigureId::id_buffer, &PageFigure::id) > 0)
    shows_id_buffer = true;
  if (run.graded && run.graded->guess) guess = &*run.graded->guess;
  if (run.revealed) return;
  guessed_mistake = run.guessed_mistake;
  if (const auto& prediction = run.page().prediction) asked = prediction->values;
}

bool FigureInput::is_asked(std::string_view name) const {
  return std::ranges::any_of(asked, [&](std::string_view one) {
    return one == name || one == term_of(name) || term_of(one) == name;
  });
}

const Step* FigureInput::find_step(StepId id) const {
  const auto step = std::ranges::find(steps, id, &Step::id);
  return step != steps.end() ? &*step : nullptr;
}

}  // namespace pickray
