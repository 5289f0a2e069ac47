// The app in a window of its own, and its loop.
#include <fmt/format.h>

#include <utility>

#include "app/cli/commands.hpp"
#include "app/start.hpp"
// After the loader, which start.hpp includes.
#include <GLFW/glfw3.h>

#include "scene/scene_file.hpp"

namespace pickray {
namespace {

// It waits for the picture to settle and for the user's own program to answer, but never for ever.
void take_screenshot(App& app, const Path& path) {
  constexpr double longest_wait_seconds = 30;
  constexpr double seconds_between_looks = 0.005;
  const std::optional<OwnMethod>& own = app.workspace().own_method;
  const double deadline = glfwGetTime() + longest_wait_seconds;
  do {
    advance_arrival(app.workspace(), HUGE_VAL);  // these frames take no time, so an animation would never end
    app.frame(0);
    glFinish();  // or frames that are never shown would pile up in the driver
    while (!app.needs_frame() && own && own->is_waiting() && own->error().empty() && glfwGetTime() < deadline)
      app.window().wait_for_events(seconds_between_looks, {});
  } while (app.needs_frame() && glfwGetTime() < deadline);
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
  save_png(app.capture(), path);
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
    const bool unhurried = files.loading || !shown;  // leave the cores to the loader
    const double idle_seconds = app.is_listening() ? 0.005 : HUGE_VAL;
    app.window().wait_for_events(idle ? idle_seconds : unhurried ? 0.05 : 0, draw);
    if (idle) last = glfwGetTime();
    if (app.needs_frame()) draw();
  }
}

}  // namespace

void run_app(const Options& options) {
  const auto lesson = lesson_asked_for(options);
  const bool interactive = options.screenshot.empty();

  // Most files are read before the window opens, so that a bad one needs no display to be refused.
  auto loading = options.file.empty() ? nullptr : std::make_unique<Loading>(options.file, false);
  std::optional<Opening> opening;
  if (!loading || loading->wait(interactive ? 0.7 : 1e6))
    opening = opening_of(options, lesson, loading.get());

  const std::string report = options.report.empty() ? "" : report_text(options);

  App app({options.window_size, interactive});
  app.host().name_own_method(options.program);
  Workspace& workspace = app.workspace();
  set_report(workspace, report);
  const Preferences kept = workspace.kept_preferences = load_preferences(*workspace.host, workspace.warnings);
  workspace.preferences = {options.dark.value_or(kept.dark), options.ui_scale.value_or(kept.ui_scale)};
  if (!options.log.empty()) app.log_to(TraceLog(options.log));
  if (loading) {
    app.start_with(std::move(loading), [&](const Loading& done) {
      set_up(app, options, lesson, opening ? *opening : opening_of(options, lesson, &done));
      print_warnings(workspace.warnings);
    });
  } else {
    show_document(workspace, Document(built_in_scene("start")));
    set_up(app, options, lesson, *opening);
    print_warnings(workspace.warnings);
  }
  interactive ? run_loop(app) : take_screenshot(app, options.screenshot);
}

}  // namespace pickray
