// Computes the trace for each frame, and reuses the last one if none of its inputs has changed.
#pragma once

#include "scene/scene.hpp"

namespace pickray {

class Tracer {
 public:
  using DepthSource = std::function<PixelReader(const Query& query, bool emulate_clip_control)>;

  // The scene's objects at their world offset.
  const Objects& objects_of(const Scene& scene);

  // `mouse_cursor` is set if the cursor follows the mouse, and its position is then stored in the scene.
  // Returns true if the trace was computed again.
  bool update(Scene& scene, const Screen& screen, std::optional<glm::dvec2> mouse_cursor,
              const DepthSource& depths);

  const Trace& trace() const { return trace_; }

 private:
  Trace trace_;
  bool emulated_ = false;
  glm::dvec2 fraction_{-1};  // the trace's cursor, as a fraction of the viewport

  Objects unmoved_, moved_;
  glm::dvec3 offset_{0};
};

}  // namespace pickray
