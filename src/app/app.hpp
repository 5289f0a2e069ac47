// The app. frame() draws one frame and does not own the loop.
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

  // Actions change the workspace, the workspace gives one trace, and all else reads that trace.
  // `seconds` have passed since the frame before. Returns false if the window is minimised.
  bool frame(double seconds);
  // The frame that was just drawn, before present() shows it.
  Image capture() const;
  void present();

  // False once the picture is final, so that the loop can sleep.
  bool needs_frame();
  // True while something may come that is no event of the window's.
  bool is_listening() const {
    return (workspace_.own_method && workspace_.own_method->is_waiting()) ||
           (workspace_.grader && !workspace_.grader->is_done());
  }
  bool shows_draft() const { return renderer_ && renderer_->owes_full_picture(); }

  // A browser can take the context away, and give another. No frame is drawn meanwhile, and no work is lost.
  void set_graphics(bool present);

  // Runs `arrived` once the load is done and on the screen. If the load fails, frame() throws.
  void start_with(std::unique_ptr<Loading> loading, std::function<void(const Loading&)> arrived);
  // From now on each new trace is appended to the log.
  void log_to(TraceLog log) { log_ = std::move(log); }

  Host& host() { return *host_; }
  Window& window() { return window_; }
  Workspace& workspace() { return workspace_; }
  const Trace& trace() const { return tracer_.trace(); }
  const Layout& layout() const { return layout_; }
  const WidgetMemory& memory() const { return memory_; }
  const FrameDrawing& drawing() const { return drawing_; }
  // The layout that the next frame will have.
  Layout measure_layout() const;

  bool draws_views = true;  // a benchmark holds them back

 private:
  void handle_events();
  void take_first_file();
  void pinch(double amount);
  void fly_with_keys(double seconds);
  void renew_trace();
  void follow_own_method();
  void save_screenshot();
  GLuint target() const { return unseen_picture_ ? unseen_picture_->framebuffer.id() : 0; }

  Window window_;
  std::unique_ptr<Host> host_ = make_host();
  Gui gui_{window_};
  std::unique_ptr<Renderer> renderer_ = std::make_unique<Renderer>();  // none while a browser has the context
  std::optional<ColorTarget> unseen_picture_;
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
  int frames_owed_;
};

}  // namespace pickray
