// Gives the frame's one trace, and makes it again only when something that it depends on has changed.
#pragma once

#include "scene/scene.hpp"

namespace pickray {

class Tracer {
 public:
  using DepthSource = std::function<PixelReader(const Query& query, bool emulate_clip_control)>;

  // The scene's objects at their world offset.
  const Objects& objects_of(const Scene& scene);

  // `mouse_cursor` is the cursor if the mouse is setting it; the scene then remembers the place.
  // Returns true if the trace is a new one.
  bool update(Scene& scene, const Screen& screen, std::optional<glm::dvec2> mouse_cursor,
              const DepthSource& depths);

  const Trace& trace() const { return trace_; }

 private:
  Trace trace_;
  bool emulated_ = false;
  glm::dvec2 fraction_{-1};  // of the viewport, for the trace's cursor

  Objects unmoved_, moved_;
  glm::dvec3 offset_{0};
};

}  // namespace pickray
