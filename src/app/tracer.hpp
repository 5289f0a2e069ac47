// Gives the frame's one trace, and makes it again only when something that it depends on has changed.
#pragma once

#include <fstream>
#include <utility>

#include "files/disk.hpp"
#include "render/surface_pass.hpp"
#include "scene/scene.hpp"

namespace pickray {

class Tracer {
 public:
  // From now on each new trace is appended to this file.
  void log_to(const Path& path);

  // The scene's objects at their world offset.
  const Objects& objects_of(const Scene& scene);

  // `mouse_cursor` is the cursor if the mouse is setting it; the scene then remembers the place.
  const Trace& update(Scene& scene, const Screen& screen, std::optional<glm::dvec2> mouse_cursor,
                      DepthProbe& probe, bool logged);

  const Trace& trace() const { return trace_; }
  // Says so, once, if the log has had to stop.
  std::string take_log_failure() { return std::exchange(log_failure_, {}); }

 private:
  Trace trace_;
  bool emulated_ = false;
  glm::dvec2 fraction_{-1};  // of the viewport, for the trace's cursor

  Objects unmoved_, moved_;
  glm::dvec3 offset_{0};

  Path log_path_;
  std::ofstream log_;
  std::string last_line_;
  std::string log_failure_;
};

}  // namespace pickray
