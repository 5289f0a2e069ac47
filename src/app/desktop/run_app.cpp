// Opens the app in a desktop window, and runs its main loop.
#include <fmt/format.h>

#include <utility>

#include "app/cli/commands.hpp"
#include "app/start.hpp"
// GLFW must be included after glad, which start.hpp includes.
#include <GLFW/glfw3.h>

#include "scene/scene_file.hpp"

namespace pickray {
namespace {

// How often to poll for an answer from the user's own program. It is well under one frame.
constexpr double poll_seconds = 0.005;

// Waits, up to a time limit, until the image stops changing and the user's own program has answered.
void take_screenshot(App& app, const Path& path) {
  constexpr double longest_wait_seconds = 30;

  const std::optional<OwnMethod>& own = app.workspace().own_method;
  const double deadline = glfwGetTime() + longest_wait_seconds;
  do {
    advance_transition(app.workspace(),
                       HUGE_VAL);  // these frames take no time, so an animation would never end
    app.frame(0);
    glFinish();  // or frames that are never shown would pile up in the driver
    while (!app.needs_frame() && own && own->is_waiting() && own->error().empty() && glfwGetTime() < deadline)
      app.window().wait_for_events(poll_seconds, {});
  } while (app.needs_frame() && glfwGetTime() < deadline);
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
  save_png(app.capture(), path);
}

// How long the loop may sleep while it waits for an event.
double seconds_to_wait(App& app, bool is_idle, bool is_shown) {
  if (is_idle) return app.is_waiting_for_program() ? poll_seconds : HUGE_VAL;
  // Few frames are drawn while minimised or loading, which leaves the CPU to the loading thread.
  constexpr double slow_frame_seconds = 0.05;
  return app.workspace().files.loading || !is_shown ? slow_frame_seconds : 0;
}

void run_loop(App& app) {
  const FileState& files = app.workspace().files;
  double last = glfwGetTime();
  bool shown = true;
  const auto draw = [&] {
    const double now = glfwGetTime();
    shown = app.frame(std::min(now - std::exchange(last, now), 1.0));
    if (shown) app.present();
    if (const std::string errors = take_gl_errors(); !errors.empty())
      fmt::print(stderr, "pickray: {}\n", errors);
  };
  while (!files.may_quit) {
    const bool idle = !app.needs_frame();
    app.window().wait_for_events(seconds_to_wait(app, idle, shown), draw);
    if (idle) last = glfwGetTime();
    if (app.needs_frame()) draw();
  }
}

}  // namespace

void run_app(const Options& options) {
  const auto lesson = lesson_asked_for(options);
  const bool interactive = options.screenshot.empty();

  // Most files are read before the window opens, so that a bad file is reported even without a display. If
  // reading takes longer, the window opens and shows the progress. A screenshot waits for as long as it
  // takes.
  auto loading = options.file.empty() ? nullptr : std::make_unique<Loading>(options.file, false);
  std::optional<StartScene> start;
  const double seconds_before_window = interactive ? 0.7 : 1e6;
  if (!loading || loading->wait(seconds_before_window))
    start = start_scene_of(options, lesson, loading.get());

  const std::string report = options.report.empty() ? "" : report_text(options);

  App app({options.window_size, interactive});
  app.host().name_own_method(options.program);
  Workspace& workspace = app.workspace();
  set_report(workspace, report);
  const Preferences kept = workspace.saved_preferences =
      load_preferences(*workspace.host, workspace.warnings);
  workspace.preferences = {options.dark.value_or(kept.dark), options.ui_scale.value_or(kept.ui_scale)};
  if (!options.log.empty()) app.log_to(TraceLog(options.log));
  if (loading) {
    app.start_with(std::move(loading), [&](const Loading& done) {
      set_up(app, options, lesson, start ? *start : start_scene_of(options, lesson, &done));
      print_warnings(workspace.warnings);
    });
  } else {
    show_document(workspace, Document(built_in_scene("start")));
    set_up(app, options, lesson, *start);
    print_warnings(workspace.warnings);
  }
  if (interactive) {
    run_loop(app);
  } else {
    take_screenshot(app, options.screenshot);
  }
}

}  // namespace pickray
