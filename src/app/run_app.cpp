// Starting the app as the command line asks, and its loop.
#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "app/app.hpp"
#include "app/cli/commands.hpp"
// After the loader, which app.hpp includes.
#include <GLFW/glfw3.h>

#include "files/text.hpp"
#include "scene/scene_file.hpp"
#include "workspace/actions.hpp"

namespace pickray {
namespace {

struct LessonStart {
  Lesson lesson;
  std::size_t page;
};

struct Opening {
  Scene scene;
  Warnings warnings;
};

LessonStart lesson_start(const std::string& argument) {
  const std::size_t colon = argument.rfind(':');
  double page = 1;
  const bool has_page = colon != std::string::npos && parse_number(argument.substr(colon + 1), page);
  Lesson lesson = lesson_named(has_page ? argument.substr(0, colon) : argument, "--lesson");
  if (!(page >= 1 && page <= static_cast<double>(lesson.pages.size())) || page != std::floor(page)) {
    throw UsageError(fmt::format("--lesson: that lesson has pages 1 to {}", lesson.pages.size()));
  }
  return {std::move(lesson), static_cast<std::size_t>(page) - 1};
}

// A cursor that misses the real camera view was most likely meant for trace's default window.
void pin_start_cursor(App& app, glm::dvec2 cursor) {
  Workspace& workspace = app.workspace();
  Scene& scene = workspace.scene();
  scene.view.pin = Pin{cursor, scene.pose};
  if (scene.window) return;
  const Screen real = app.measure_layout().screen;
  if (inside_viewport(scene.setup(real), cursor) || !inside_viewport(scene.setup(Screen()), cursor)) return;
  scene.window = Screen();
  scene.view.fixed_window = true;
  workspace.status = "That cursor is outside the real camera view, so a fixed 1280×720 window is shown.";
}

// Lays the flags over the page or the scene that is to be shown first. Throws UsageError.
Opening opening_of(const Options& options, const std::optional<LessonStart>& lesson, const Loading* loading) {
  const Scene* opened = loading != nullptr ? std::get_if<Scene>(&loading->result()) : nullptr;
  const Lesson* own = loading != nullptr ? std::get_if<Lesson>(&loading->result()) : nullptr;
  Opening opening{lesson              ? scene_of(lesson->lesson.pages.at(lesson->page), 0)
                  : own != nullptr    ? scene_of(own->pages.front(), 0)
                  : opened != nullptr ? *opened
                                      : built_in_scene("start"),
                  {}};
  opening.warnings = apply_overrides(options.overrides, opening.scene);
  return opening;
}

void set_up(App& app, const Options& options, const std::optional<LessonStart>& lesson,
            const Opening& opening) {
  Workspace& workspace = app.workspace();
  if (lesson && options.file.empty()) show_document(workspace, Document(built_in_scene("start")));
  if (lesson) start_lesson(workspace, lesson->lesson, lesson->page);
  show_document(workspace, Document(opening.scene, workspace.document.file));
  if (options.present) toggle_presenting(workspace);
  if (options.present &&
      std::ranges::any_of(options.overrides, [](auto& given) { return given.first->flag == "--panel"; })) {
    workspace.view().panel_open = true;
  }
  std::ranges::copy(opening.warnings, std::back_inserter(workspace.warnings));
  if (!options.cursors.empty()) pin_start_cursor(app, options.cursors.front());
  if (options.mine) start_own_method(workspace);
  if (!options.report.empty()) show_fix_screen(workspace);
  print_warnings(workspace.warnings);
}

void take_screenshot(App& app, const Path& path) {
  const std::optional<OwnMethod>& own = app.workspace().own_method;
  do app.frame(0);
  while (app.needs_frame() || (own && own->is_waiting() && own->trouble().empty()));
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
  const auto lesson = options.lesson.empty() ? std::nullopt : std::optional(lesson_start(options.lesson));
  const bool interactive = options.screenshot.empty();

  // Most files are read before the window opens, so that a bad one needs no display to be refused.
  auto loading = options.file.empty() ? nullptr : std::make_unique<Loading>(options.file, false);
  std::optional<Opening> opening;
  if (!loading || loading->wait(interactive ? 0.7 : 1e6))
    opening = opening_of(options, lesson, loading.get());

  const std::string report = options.report.empty() ? "" : report_text(options);

  App app({options.window_size, interactive});
  app.host().own_command = options.program;
  Workspace& workspace = app.workspace();
  set_report(workspace, report);
  const Preferences kept = workspace.kept_preferences = load_preferences(*workspace.host, workspace.warnings);
  workspace.preferences = {options.dark.value_or(kept.dark), options.ui_scale.value_or(kept.ui_scale)};
  if (!options.log.empty()) app.log_to(TraceLog(options.log));
  if (loading) {
    app.start_with(std::move(loading), [&](const Loading& done) {
      set_up(app, options, lesson, opening ? *opening : opening_of(options, lesson, &done));
    });
  } else {
    set_up(app, options, lesson, *opening);
  }
  interactive ? run_loop(app) : take_screenshot(app, options.screenshot);
}

}  // namespace pickray
