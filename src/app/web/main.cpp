// The functions that the web page's scripts can call. web/program.d.ts declares them for the scripts.
#include <emscripten/bind.h>
#include <imgui.h>

#include "app/web/browser_app.hpp"
#include "app/web/browser_keys.hpp"
#include "app/web/page_text.hpp"
#include "app/web/read_ahead.hpp"
#include "app/web/web_page.hpp"
#include "diagnose/fault/output.hpp"
#include "workspace/reload_state.hpp"
// GLFW must be included after the OpenGL headers.
#include <GLFW/glfw3.h>

namespace pickray {
namespace {

BrowserApp* running = nullptr;  // never deleted: it lives as long as the web page
bool system_is_dark = true;
bool has_failed = false;

BrowserBook& book() {
  static BrowserBook one;
  return one;
}

std::deque<Event>& events() {
  return running->app.window().events();
}

bool has_queued_text() {
  return std::ranges::count(events(), Event::Kind::character, &Event::kind) > 0;
}

void push(const Event& event) {
  if (running != nullptr) events().push_back(event);
}

void resize(int width, int height, int pixels_across, int pixels_down, float pixel_ratio) {
  browser_state().metrics = {{width, height}, {pixels_across, pixels_down}, pixel_ratio};
  push({Event::Kind::refresh});
}

void post(const std::string& kind, double x, double y, int code, int action, int modifiers) {
  using enum Event::Kind;
  static const std::map<std::string, Event::Kind> kinds{{"move", move},     {"leave", leave},
                                                        {"button", button}, {"scroll", scroll},
                                                        {"finger", finger}, {"character", character}};
  push({kinds.at(kind), {x, y}, code, action, modifiers});
}

bool wants_text() {
  return ImGui::GetIO().WantTextInput;
}

Typing typing() {
  if (!wants_text()) return Typing::nowhere;
  const Workspace& workspace = running->app.workspace();
  const bool in_answer = workspace.open_page() != nullptr && !workspace.has_dialog();
  const bool has_begun = in_answer && (workspace.lesson->is_typing_answer || has_queued_text());
  return in_answer && !has_begun ? Typing::unstarted_answer : Typing::text;
}

int post_key(const std::string& place, const std::string& printed, int action, int modifiers) {
  static BrowserKeys keys;
  return static_cast<int>(keys.translate({place, printed, action, modifiers}, typing(), events()));
}

void paste(const std::string& text) {
  browser_state().clipboard = text;
  tap_key('V', GLFW_MOD_CONTROL, events());
}

void finish_copy(bool copied) {
  if (const auto finished = std::exchange(browser_state().finish_copy, nullptr)) finished(copied);
  push({Event::Kind::refresh});
}

// A script sees a C++ exception as an object with no message, so the message is shown from here.
template <typename Work>
void reporting_failure(const Work& work) {
  try {
    work();
  } catch (const std::exception& error) {
    web_page().call<void>("fail", std::string(error.what()));
    has_failed = true;
  }
}

void start(const std::string& link, const std::string& state_before_reload) {
  reporting_failure([&] {
    running = new BrowserApp(book(), link, system_is_dark);
    running->restore(state_before_reload);
  });
}

int frame(double milliseconds) {
  int wait = -1;
  if (running != nullptr && !has_failed) reporting_failure([&] { wait = running->frame(milliseconds); });
  if (running == nullptr) book().report();
  return wait;
}

bool open_book(const std::string& link, bool in_any_case) {
  bool is_shown = false;
  reporting_failure([&] { is_shown = show_book_without_app(book(), link, system_is_dark, in_any_case); });
  return is_shown;
}

void follow_link_of_page(const std::string& link) {
  if (running == nullptr) {
    open_book(link, true);
  } else {
    reporting_failure([&] { running->follow(link); });
  }
}

void act_in_book(std::size_t section, const std::string& action, std::size_t item, float x, float y,
                 const std::string& text) {
  reporting_failure([&] { book().act(section, action, item, {x, y}, text); });
}

emscripten::val book_figure(std::size_t section, int width, int height, float pixel_ratio, bool by_touch) {
  emscripten::val figure;
  reporting_failure([&] {
    figure = book().figure_of(section,
                              {.size = {width, height}, .pixel_ratio = pixel_ratio, .by_touch = by_touch});
  });
  return figure;
}

void act_on_finding(const std::string& action) {
  Workspace& workspace = running->app.workspace();
  if (action == "explore") explore_reported_camera(workspace);
  if (action == "back") show_snippet(workspace, false);
  if (action == "copy" && workspace.fix.diagnosis)
    copy_text(workspace, diagnosis_text(*workspace.fix.diagnosis), "the diagnosis");
  push({Event::Kind::refresh});
}

void edit_report(const std::string& text) {
  type_report(running->app.workspace(), text);
  push({Event::Kind::refresh});
}

void set_system_theme(bool dark) {
  system_is_dark = dark;
  if (running != nullptr) running->follow_system_theme(dark);
}

void left_full_screen() {
  if (running->app.workspace().presenting) toggle_presenting(running->app.workspace());
  push({Event::Kind::refresh});
}

void open_files(const std::string& names) {
  const Path all = path_from(names);
  running->open({all.begin(), all.end()});
}

void show_error(const std::string& text) {
  running->app.workspace().error = printable(text);
  push({Event::Kind::refresh});
}

void show_warning(const std::string& text) {
  running->app.workspace().warnings.push_back(printable(text));
  push({Event::Kind::refresh});
}

void restart_own_method(bool and_grade, const std::string& part) {
  start_own_method(running->app.workspace());
  // The second part has nothing to draw, so running it means grading it.
  const bool is_hits = part == id_of(AssignmentPart::hits);
  if (and_grade || is_hits)
    grade_own_method(running->app.workspace(), is_hits ? AssignmentPart::hits : AssignmentPart::rays);
  push({Event::Kind::refresh});
}

}  // namespace

EMSCRIPTEN_BINDINGS(pickray) {
  using emscripten::function;
  make_folder(files_folder);
  function("start", start);
  function("frame", frame);
  function(
      "hasEvents", +[] { return !events().empty(); });
  function(
      "stateForReload", +[] { return reload_state_text(running->app.workspace()); });
  function("finishCopy", finish_copy);
  function("showWarning", show_warning);
  function("followLink", follow_link_of_page);
  function("openBook", open_book);
  function("actInBook", act_in_book);
  function("bookFigure", book_figure);
  function(
      "bookParts", +[](std::size_t section) { return book().parts_of(section); });
  function(
      "runBookCommand", +[](const std::string& command, std::size_t section, const std::string& text) {
        reporting_failure([&] { book().run_command(command, section, text); });
      });
  function(
      "writeNotes", +[] { return book().write_notes(); });
  function(
      "stepsHtml", +[] { return steps_html(running->app); });
  function("editReport", edit_report);
  function("actOnFinding", act_on_finding);
  function(
      "setGraphics", +[](bool present) { reporting_failure([&] { running->app.set_graphics(present); }); });
  function(
      "hasUnsavedWork", +[] { return running->app.workspace().user_document().unsaved(); });
  function(
      "expectTouch", +[] { running->app.expect_touch(); });
  function("resize", resize);
  function("post", post);
  function("postKey", post_key);
  function("paste", paste);
  function("wantsText", wants_text);
  function("setSystemTheme", set_system_theme);
  function("leftFullScreen", left_full_screen);
  function("showError", show_error);
  function("openFiles", open_files);
  function("readAhead", read_ahead);
  function("reportProgress", report_progress);
  function("finishReading", finish_reading);
  function("restartOwnMethod", restart_own_method);
}

}  // namespace pickray
