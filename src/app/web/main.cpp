// What the page may call. web/program.d.ts lists it for the scripts.
#include <emscripten/bind.h>
#include <imgui.h>

#include "app/web/page.hpp"
#include "app/web/page_app.hpp"
#include "app/web/page_keys.hpp"
#include "app/web/read_ahead.hpp"
// After the loader.
#include <GLFW/glfw3.h>

namespace pickray {
namespace {

PageApp* running = nullptr;  // it lives as long as the page
bool system_is_dark = true;

void push(const Event& event) {
  if (running != nullptr) running->app.window().events().push_back(event);
}

void resize(int width, int height, int pixels_across, int pixels_down, float density) {
  page_state.metrics = {{width, height}, {pixels_across, pixels_down}, density};
  push({Event::Kind::refresh});
}

void post(const std::string& kind, double x, double y, int code, int action, int modifiers) {
  using enum Event::Kind;
  static const std::map<std::string, Event::Kind> kinds{{"move", move},     {"leave", leave},
                                                        {"button", button}, {"scroll", scroll},
                                                        {"finger", finger}, {"character", character}};
  push({kinds.at(kind), {x, y}, code, action, modifiers});
}

void tap(Event key) {
  push(key);
  key.action = GLFW_RELEASE;
  key.mods = 0;
  push(key);
}

bool wants_text() {
  return ImGui::GetIO().WantTextInput;
}

// Returns false for a key that is the browser's.
bool post_key(const std::string& place, const std::string& printed, int action, int modifiers) {
  const auto event = key_event(place, printed, action, modifiers, wants_text());
  if (!event) return false;
  // The browser will report the release of the key that was really pressed, not of what it stood in for.
  const bool stands_in =
      action == GLFW_PRESS && event->letter == 0 && printed.size() == 1 && std::isalpha(printed[0]) != 0;
  stands_in ? tap(*event) : push(*event);
  return true;
}

void paste(const std::string& text) {
  page_state.clipboard = text;
  tap({Event::Kind::key, {}, 'V', GLFW_PRESS, GLFW_MOD_CONTROL});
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

void restart_own_method(bool and_mark) {
  start_own_method(running->app.workspace());
  if (and_mark) mark_own_method(running->app.workspace());
  push({Event::Kind::refresh});
}

}  // namespace

EMSCRIPTEN_BINDINGS(pickray) {
  using emscripten::function;
  make_folder(files_folder);
  function(
      "start", +[](const std::string& link) { running = new PageApp(link, system_is_dark); });
  function(
      "frame", +[](double milliseconds) { return running != nullptr ? running->frame(milliseconds) : -1; });
  function(
      "followLink", +[](const std::string& link) { running->follow(link); });
  function(
      "setGraphics", +[](bool present) { running->app.set_graphics(present); });
  function(
      "hasUnsavedWork", +[] { return running->app.workspace().users_document().unsaved(); });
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
