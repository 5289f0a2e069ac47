// The app. frame() draws one frame and does not own the loop.
#pragma once

#include "app/gui.hpp"
#include "app/tracer.hpp"
#include "render/image.hpp"
#include "render/renderer.hpp"
#include "ui/file_flow.hpp"

namespace pickray {

class App {
 public:
  App(std::optional<glm::ivec2> window_size, bool visible);

  // Input changes the workspace, the workspace gives one trace, and all else reads that trace.
  // `seconds` have passed since the frame before. Returns false if the window is minimised.
  bool frame(double seconds);
  // The frame that was just drawn, before present() shows it.
  Image capture() const;
  void present();

  // False once the picture is final, so that the loop can sleep.
  bool needs_frame();

  Window& window() { return window_; }
  Workspace& workspace() { return workspace_; }
  FileFlow& files() { return files_; }
  Tracer& tracer() { return tracer_; }
  const Layout& layout() const { return layout_; }
  const FrameDrawing& drawing() const { return drawing_; }
  // The layout that the next frame will have.
  Layout measure_layout();

  // Each holds back part of the frame: the log while a first file loads, and the views for a benchmark.
  bool logging = true;
  bool draws_views = true;

 private:
  SkinSettings skin_for(const WindowMetrics& metrics) const;
  void handle_events();
  void fly_with_keys(double seconds);
  void save_screenshot();

  Window window_;
  Gui gui_{window_};
  Renderer renderer_;
  Input input_;
  Workspace workspace_;
  FileFlow files_{workspace_};
  Tracer tracer_;
  Layout layout_{};
  FrameDrawing drawing_;
  bool flying_ = false;
  int frames_owed_;
};

}  // namespace pickray
