#include "app/web/browser_app.hpp"

#include <imgui.h>

#include <utility>

#include "app/start.hpp"
#include "app/web/read_ahead.hpp"
#include "app/web/web_page.hpp"
#include "diagnose/fault/output.hpp"
#include "import/model_file.hpp"
#include "scene/scene_file.hpp"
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

// The code editor is an HTML element on top of the canvas. It covers the step's figure, or the bottom of the
// window if that figure is too small.
void place_editor(const Workspace& workspace, const Layout& layout) {
  const bool shown = workspace.own_method && !workspace.lesson && workspace.screen == OpenScreen::explore &&
                     workspace.view().shown_panel() == Panel::diagrams &&
                     !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  const Rect& whole = layout.content;
  constexpr glm::vec2 least_size{330, 200};  // room for the editor's buttons and a few lines of code
  constexpr float height_at_bottom = 300;
  const bool fits = layout.panel.size().x >= least_size.x && layout.panel.size().y >= least_size.y;
  const Rect bottom{{whole.min.x, std::max(whole.min.y, whole.max.y - height_at_bottom)}, whole.max};
  const Rect rect = fits ? layout.panel : bottom;
  web_page().call<void>("placeEditor", shown, rect.min.x, rect.min.y, rect.size().x, rect.size().y,
                        layout.scale, workspace.preferences.dark);
}

}  // namespace

BrowserApp::BrowserApp(const std::string& link, bool system_is_dark) {
  Workspace& workspace = app.workspace();
  workspace.preferences = workspace.saved_preferences = load_preferences(app.host(), workspace.warnings);
  theme_is_chosen_ = !web_page()["storage"].call<std::string>("get", std::string("theme chosen")).empty();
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
    workspace.error = printable(fmt::format("This link cannot be followed: {:.400}", error.what()));
  }
  place_ = place_link(workspace);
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

int BrowserApp::frame(double milliseconds) {
  constexpr int poll_milliseconds = 100;  // while waiting for a worker; often enough for a progress bar
  const double seconds = idle_ ? 0 : std::clamp((milliseconds - last_frame_) / 1000, 0.0, 1.0);
  last_frame_ = milliseconds;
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
    place_editor(app.workspace(), app.layout());
    if (const std::string news = announcement(app.workspace()); std::exchange(announced_, news) != news)
      web_page().call<void>("announce", news);
  }
  idle_ = !shown || !app.needs_frame();
  if (!idle_) return app.workspace().files.loading ? poll_milliseconds : 0;  // leave the CPU to the worker
  return app.is_waiting_for_program() ? poll_milliseconds : -1;
}

}  // namespace pickray
