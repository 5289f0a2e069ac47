// Everything that a figure is drawn from: one trace, its steps, and what the user or the lesson is doing.
#pragma once

#include "explain/calculations/calculation.hpp"
#include "explain/hit_mistakes.hpp"
#include "explain/mesh_work.hpp"
#include "explain/steps.hpp"
#include "explain/terrain_study.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

struct FigureInput {
  // The workspace and the trace must outlive this.
  FigureInput(const Workspace& workspace, const Trace& made, PixelReader reader);

  const Scene& scene;
  const Trace& trace;
  PixelReader read_pixel;
  std::vector<Step> steps;
  Framing framing;
  CameraSetup live;  // the camera view's set-up; it differs from the trace's after flying away from a pin
  std::optional<StepId> hidden_from;       // a lesson is hiding the numbers of this step and the later ones
  Names asked;                             // the values that a lesson page is asking for, and so is hiding
  const Notebook* guess = nullptr;         // a wrong answer to a page's question
  std::optional<Mistake> guessed_mistake;  // a wrong guess at a page's mystery
  std::optional<StepId> hovered_step;
  std::string lit_term;
  std::optional<std::size_t> selected;
  std::optional<Drag> drag;
  const OwnMethod* own_method = nullptr;  // set while it is the chosen method in Explore
  std::optional<TerrainStudy> terrain;    // set only while something shows it
  std::optional<MeshWork> mesh;           // likewise
  std::vector<Ghost> ghosts;
  bool shows_id_buffer = false;  // a figure needs the camera's image in ID colours

  const Query& query() const { return trace.query; }
  const CameraSetup& setup() const { return trace.query.setup; }
  const ObjectSet& objects() const { return *trace.query.objects; }
  const Notebook& notes() const { return trace.pick.derivation.notes; }

  bool is_secret(StepId step) const { return hidden_from && step >= *hidden_from; }
  bool is_asked(std::string_view name) const;
  const Step* find_step(StepId id) const;
  std::optional<Calculation> calculation(FigureId figure) const {
    return calculation_for(figure, {trace, scene.view, read_pixel, drag});
  }

  // True if the camera view shows just what the ray's camera sees.
  bool sees_through_ray_camera() const { return live.pose == setup().pose; }
  // The greatest view depth that the figures show.
  double shown_depth() const { return framing.depth; }
};

}  // namespace pickray
