#include "app/web/browser_app.hpp"

#include <imgui.h>

#include <utility>

#include "app/start.hpp"
#include "app/web/page_text.hpp"
#include "app/web/read_ahead.hpp"
#include "app/web/web_page.hpp"
#include "diagnose/fault/output.hpp"
#include "import/model_file.hpp"
#include "scene/scene_file.hpp"
#include "ui/kit/focus.hpp"
#include "workspace/link.hpp"
#include "workspace/reload_state.hpp"

namespace pickray {
namespace {

Options options_in(const std::string& link) {
  const auto options = parse_options(arguments_in(link));
  if (!options || options->mine || !options->screenshot.empty() || !options->report.empty() ||
      (!options->log.empty() && options->log != "console") || options->lesson.find('.') != std::string::npos)
    throw UsageError("it asks for something that only the command line can do");
  return *options;
}

std::string link_error(const std::exception& error) {
  return printable(fmt::format("This link cannot be followed: {:.400}", error.what()));
}

bool is_theme_chosen() {
  return !web_page()["storage"].call<std::string>("get", std::string("theme chosen")).empty();
}

// Messages and dialogs are drawn on the canvas, so the book waits until they are dismissed.
bool belongs_in_book(const Workspace& workspace) {
  return workspace.learning() && !workspace.presenting && !workspace.has_dialog() &&
         !workspace.files.loading && workspace.warnings.empty();
}

// The most important message on the canvas, as text for screen readers.
std::string announcement(const Workspace& workspace) {
  if (!workspace.error.empty()) return workspace.error;
  if (workspace.files.loading) return "Reading " + text_of(workspace.files.loading->path().filename());
  if (!workspace.warnings.empty()) return workspace.warnings.back();
  if (workspace.fixing() && workspace.status.empty())
    return workspace.fix.diagnosis ? diagnosis_text(*workspace.fix.diagnosis) : workspace.fix.error;
  if (workspace.grader && workspace.grader->is_done()) return results_text(workspace.grader->results());
  if (workspace.own_method && !workspace.own_method->error().empty()) return workspace.own_method->error();
  const Page* shown = workspace.open_page();
  if (shown == nullptr || !workspace.status.empty()) return workspace.status;
  return shown->title + (shown->asks_something() && workspace.lesson->finished() ? ": done" : "");
}

}  // namespace

bool show_book_without_app(BrowserBook& book, const std::string& link, bool system_is_dark,
                           bool in_any_case) {
  Workspace& workspace = book.workspace();
  bool is_for_book = false;
  try {
    const Options options = options_in(link);
    const auto lesson = lesson_asked_for(options);
    is_for_book = (lesson || options.screen == "contents") && !options.present;
    if (!is_for_book && !in_any_case) return false;
    workspace.preferences.dark =
        options.dark.value_or(is_theme_chosen() ? workspace.preferences.dark : system_is_dark);
    show_contents(workspace);
    if (lesson) open_lesson_page(workspace, options, *lesson, start_scene_of(options, lesson, nullptr).scene);
  } catch (const std::runtime_error& error) {
    if (!in_any_case) return false;  // the app will report it
    workspace.error = link_error(error);
  }
  book.show();
  return true;
}

BrowserApp::BrowserApp(BrowserBook& book, const std::string& link, bool system_is_dark) : book_(&book) {
  Workspace& workspace = app.workspace();
  workspace.preferences = workspace.saved_preferences = load_preferences(app.host(), workspace.warnings);
  workspace.preferences.reduces_motion |= web_page().call<bool>("prefersReducedMotion");
  book.attach(app);
  theme_is_chosen_ = is_theme_chosen();
  follow_system_theme(system_is_dark);
  show_document(workspace, Document(built_in_scene("start")));
  follow(link);
}

void BrowserApp::follow_system_theme(bool dark) {
  Preferences& preferences = app.workspace().preferences;
  if (!theme_is_chosen_) preferences.dark = dark;
  dark_ = preferences.dark;
  app.window().events().push_back({Event::Kind::refresh});
}

void BrowserApp::follow(const std::string& link) {
  Workspace& workspace = app.workspace();
  try {
    const Options options = options_in(link);
    const auto lesson = lesson_asked_for(options);
    StartScene start = start_scene_of(options, lesson, nullptr);
    dismiss_dialog(workspace);
    workspace.status.clear();
    if (!lesson) show_explore_screen(workspace);
    // The user's own scene stays unless the link has a scene. If that replaces unsaved work, Undo brings it
    // back.
    const Document own = workspace.document;
    const bool has_scene =
        !options.scene_data.empty() || !options.overrides.empty() || !options.cursors.empty();
    set_up(app, options, lesson, start);
    if (!lesson && (!has_scene || own.unsaved())) {
      const Scene linked = workspace.scene();
      show_document(workspace, own);
      if (has_scene) replace_scene(workspace, linked);
    }
    kept_flags_.clear();
    if (options.dark) {
      workspace.preferences.dark = dark_ = *options.dark;
      theme_is_chosen_ = true;
      kept_flags_ += dark_ ? "&theme=dark" : "&theme=light";
    }
    if (options.ui_scale) workspace.preferences.ui_scale = *options.ui_scale;
    if (!options.log.empty()) {
      app.log_to(TraceLog([](const std::string& line) { web_page().call<void>("log", line); }));
      kept_flags_ += "&log=console";
    }
  } catch (const std::runtime_error& error) {
    workspace.error = link_error(error);
  }
  place_ = place_link(workspace);
  if (belongs_in_book(workspace)) book_->show();
  app.window().events().push_back({Event::Kind::refresh});
}

void BrowserApp::restore(const std::string& state) {
  if (!state.empty()) restore_reload_state(app.workspace(), state);
}

void BrowserApp::open(const std::vector<Path>& files) {
  if (files.empty()) return;
  // A scene or lesson is preferred to a model, and a model to a height map.
  const auto rank = [](const Path& file) {
    if (extension_of(file) == ".json") return 0;
    if (is_model_file(file)) return 1;
    return can_open(file) ? 2 : 3;
  };
  const Path chosen = files_folder / *std::ranges::min_element(files, {}, rank);
  if (std::exchange(browser_state().choosing_for_scene, false)) {
    take_chosen_file(app.workspace(), chosen);
  } else {
    open_file(app.workspace(), chosen);
  }
  app.window().events().push_back({Event::Kind::refresh});
}

void BrowserApp::keep_address_and_theme() {
  const Workspace& workspace = app.workspace();
  if (const std::string place = place_link(workspace); std::exchange(place_, place) != place) {
    const std::string link = place + kept_flags_;
    web_page().call<void>("goTo", link.substr(link.starts_with('&') ? 1 : 0));
  }
  if (std::exchange(dark_, workspace.preferences.dark) == workspace.preferences.dark) return;
  theme_is_chosen_ = true;
  web_page()["storage"].call<void>("set", std::string("theme chosen"), std::string("yes"));
}

bool BrowserApp::follow_book() {
  const bool wanted = belongs_in_book(app.workspace());
  if (wanted || book_->is_shown()) {
    app.window().events().clear();  // they were meant for the screen that is being left
    keep_address_and_theme();
    app.window().set_full_screen(app.workspace().presenting);
  }
  if (wanted && !book_->is_shown()) book_->show();
  if (!wanted && book_->is_shown()) {
    book_->hide();
    app.forget_input();
  }
  book_->report();
  idle_ = idle_ || wanted;
  return wanted;
}

int BrowserApp::frame(double milliseconds) {
  constexpr int poll_milliseconds = 100;  // while waiting for a worker; often enough for a progress bar
  const double seconds = idle_ ? 0 : std::clamp((milliseconds - last_frame_) / 1000, 0.0, 1.0);
  last_frame_ = milliseconds;
  if (follow_book()) return -1;
  bool shown = true;
  if (app.needs_frame()) {
    // Resizing a canvas clears it, so it is resized only just before drawing.
    const glm::ivec2 pixels = browser_state().metrics.framebuffer;
    if (std::exchange(pixels_, pixels) != pixels) web_page().call<void>("setPixels", pixels.x, pixels.y);
    shown = app.frame(seconds);
    app.present();
    if (const auto path = std::exchange(browser_state().save_as, std::nullopt))
      take_chosen_file(app.workspace(), *path);
    stop_reading_if_cancelled();
    keep_address_and_theme();
    place_text_overlays(app);
    if (const std::string name = focused_name(); std::exchange(announced_focus_, name) != name)
      web_page().call<void>("announceFocus", name);
    if (const std::string news = announcement(app.workspace()); std::exchange(announced_, news) != news)
      web_page().call<void>("announce", news);
    if (follow_book()) return -1;
  }
  idle_ = !shown || !app.needs_frame();
  if (!idle_) return app.workspace().files.loading ? poll_milliseconds : 0;  // leave the CPU to the worker
  return app.is_waiting_for_program() ? poll_milliseconds : -1;
}

}  // namespace pickray
