// What a figure is drawn from: one trace, and what has been worked out from it for this subject.
#pragma once

#include "explain/mesh_work.hpp"
#include "explain/terrain_study.hpp"
#include "explain/working.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

struct FigureInput {
  // Both arguments must outlive this.
  FigureInput(const Workspace& workspace, const Trace& made, PixelReader reader);

  const Scene& scene;
  const Trace& trace;
  PixelReader read_pixel;
  std::vector<Step> steps;
  Framing framing;
  CameraSetup live;  // the camera view's own; it differs from the trace's after flying away from a pin
  std::optional<StepId> hidden_from;  // a lesson is keeping this step and the later ones secret
  Names asked;                        // a page is keeping these values secret
  const Notebook* guess = nullptr;    // a wrong answer to a page's question
  std::optional<Mistake> accused;     // a wrong guess at a page's mystery
  std::optional<StepId> hovered_step;
  std::string lit_term;
  std::optional<std::size_t> selected;
  std::optional<Drag> drag;
  const OwnMethod* own_method = nullptr;  // while it is the chosen one, in Explore
  std::optional<TerrainStudy> terrain;    // only while something shows it
  std::optional<MeshWork> mesh;           // likewise

  const Query& query() const { return trace.query; }
  const CameraSetup& setup() const { return trace.query.setup; }
  const ObjectSet& objects() const { return *trace.query.objects; }
  const Notebook& notes() const { return trace.pick.derivation.notes; }

  bool is_secret(StepId step) const { return hidden_from && step >= *hidden_from; }
  bool is_asked(std::string_view name) const;
  const Step* find_step(StepId id) const;

  // True if the camera view shows just what the ray's camera sees.
  bool sees_through_ray_camera() const { return live.pose == setup().pose; }
  // How far along the line of sight the pictures go.
  double shown_depth() const { return framing.depth; }
};

}  // namespace pickray
