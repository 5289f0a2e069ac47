// What views and panels read during one frame.
#pragma once

#include "teaching/steps.hpp"
#include "ui/layout.hpp"

namespace pickray {

struct Frame {
  Workspace& workspace;  // changes to it show in the next frame
  const Scene& scene;    // as it was when the trace was made
  Framing framing;
  const Layout& layout;
  const Trace& trace;
  const std::vector<Step>& steps;
  CameraSetup live;  // the camera view's own; it differs from the trace's after flying away from a pin
  DepthProbe& probe;
  PixelReader read_pixel;
  std::optional<StepId> hidden_from;  // a lesson is keeping this step and the later ones secret

  const Query& query() const { return trace.query; }
  const CameraSetup& setup() const { return trace.query.setup; }
  const ObjectSet& objects() const { return *trace.query.objects; }
  const Notebook& notes() const { return trace.pick.derivation.notes; }

  // True if the camera view shows just what the ray's camera sees.
  bool sees_through_ray_camera() const {
    return live.pose == setup().pose && std::abs(live.aspect() / setup().aspect() - 1) < 1e-9;
  }
  // How far along the line of sight the pictures go.
  double shown_depth() const { return framing.depth; }
};

}  // namespace pickray
