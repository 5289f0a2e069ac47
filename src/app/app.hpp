// The app. frame() draws one frame; the loop that calls it is in desktop/ or web/.
#pragma once

#include "app/gui.hpp"
#include "app/touch.hpp"
#include "app/trace_log.hpp"
#include "render/image.hpp"
#include "render/renderer.hpp"
#include "ui/frame.hpp"
#include "workspace/tracer.hpp"

namespace pickray {

class App {
 public:
  explicit App(const WindowRequest& request);

  // Handles input, computes one trace from the workspace, and draws everything from that trace. `seconds` is
  // the time since the previous frame. Returns false if the window is minimised.
  bool frame(double seconds);
  // The frame that was just drawn, before present() shows it.
  Image capture() const;
  void present();

  // False when another frame would look the same, so that the loop can sleep.
  bool needs_frame();
  // True while the user's own program may answer. That causes no window event, so the loop must poll for it.
  bool is_waiting_for_program() const {
    return (workspace_.own_method && workspace_.own_method->is_waiting()) ||
           (workspace_.grader && !workspace_.grader->is_done());
  }
  bool shows_draft() const { return renderer_ && renderer_->needs_full_frame(); }

  // Call when a browser loses or restores the WebGL context. No frame is drawn in between, and no work is
  // lost.
  void set_graphics(bool present);

  // Calls `on_loaded` once the file is loaded and shown. If loading fails, frame() throws.
  void start_with(std::unique_ptr<Loading> loading, std::function<void(const Loading&)> on_loaded);
  // From now on each new trace is appended to the log.
  void log_to(TraceLog log) { log_ = std::move(log); }

  // Call when the app is shown again after input has gone elsewhere, so that no key or button seems held.
  void forget_input();
  // Shows the hints for a touch screen, until a mouse moves.
  void expect_touch() { touch_.expect_touch(); }

  Host& host() { return *host_; }
  Renderer* renderer() { return renderer_.get(); }  // null while the WebGL context is lost
  Window& window() { return window_; }
  Workspace& workspace() { return workspace_; }
  const Trace& trace() const { return tracer_.trace(); }
  const Layout& layout() const { return layout_; }
  const WidgetMemory& memory() const { return memory_; }
  const FrameDrawing& drawing() const { return drawing_; }
  // The layout that the next frame will have.
  Layout measure_layout() const;

  bool draws_views = true;    // a benchmark turns the 3D views off, to time the rest
  bool paints_panels = true;  // a test turns this off for frames whose pixels it will not read

 private:
  void handle_events();
  void take_first_file();
  void pinch(double amount);
  void fly_with_keys(double seconds);
  void update_trace();
  void follow_own_method();
  void save_screenshot();
  GLuint target() const { return offscreen_target_ ? offscreen_target_->framebuffer.id() : 0; }

  Window window_;
  std::unique_ptr<Host> host_ = make_host();
  Gui gui_{window_};
  std::unique_ptr<Renderer> renderer_ = std::make_unique<Renderer>();  // null while the WebGL context is lost
  std::optional<ColorTarget> offscreen_target_;
  Touch touch_;
  Input input_;
  Workspace workspace_{*host_};
  Actions actions_;
  WidgetMemory memory_;
  Tracer tracer_;
  std::optional<TraceLog> log_;
  std::function<void(const Loading&)> first_file_arrived_;
  const Loading* first_file_ = nullptr;
  Layout layout_{};
  FrameDrawing drawing_;
  bool flying_ = false;
  // The frames to draw after the last input. A widget's change appears one frame later, and Dear ImGui needs
  // another frame to measure new widgets.
  static constexpr int frames_to_settle = 4;
  int frames_to_draw_ = frames_to_settle;
};

}  // namespace pickray
