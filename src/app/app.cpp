#include "app/app.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <utility>

#include "app/keys.hpp"
#include "files/text.hpp"
#include "ui/actions.hpp"
#include "ui/interface.hpp"

namespace pickray {
namespace {

// A widget's change shows a frame later, and Dear ImGui takes a frame to size what is new.
constexpr int frames_to_settle = 4;

std::string title_of(const Document& document) {
  const std::string name =
      document.file.empty() ? "" : decode_text(text_of(document.file.filename())) + " – ";
  return fmt::format("{}{}pickray", document.unsaved() ? "* " : "", name);
}

}  // namespace

App::App(std::optional<glm::ivec2> window_size, bool visible)
    : window_(window_size, visible), frames_owed_(frames_to_settle) {
  workspace_.key_name = key_name;
}

SkinSettings App::skin_for(const WindowMetrics& metrics) const {
  return {workspace_.preferences.dark, ui_scale_for(workspace_, metrics), metrics.density().x,
          workspace_.presenting};
}

Layout App::measure_layout() {
  WindowMetrics metrics = window_.metrics();
  if (metrics.empty()) metrics = {};
  gui_.wear(skin_for(metrics));
  return layout_of(workspace_, metrics);
}

void App::handle_events() {
  for (const Event& event : input_.events()) {
    const bool press = event.action == GLFW_PRESS;
    if (event.kind == Event::Kind::button && press) ++workspace_.gesture;
    if (press) workspace_.status.clear();
    if (event.kind == Event::Kind::drop) files_.open(event.dropped);
    if (event.kind == Event::Kind::close) files_.quit();
  }
  handle_keys(input_, workspace_, files_, tracer_.trace());
}

void App::fly_with_keys(double seconds) {
  const glm::dvec3 way = files_.has_dialog() ? glm::dvec3(0) : fly_direction(input_);
  flying_ = way != glm::dvec3(0);
  fly(workspace_, way, seconds * (input_.shift() ? 4 : 1));
}

bool App::frame(double seconds) {
  input_.take(window_.events());
  frames_owed_ = input_.events().empty() && !files_.loading() && workspace_.playing == 0 ? frames_owed_ - 1
                                                                                         : frames_to_settle;
  handle_events();
  files_.take_finished();
  const WindowMetrics metrics = window_.metrics();
  if (metrics.empty()) return false;

  gui_.wear(skin_for(metrics));
  gui_.begin_frame(input_, workspace_.looking);
  fly_with_keys(seconds);
  advance_timeline(workspace_, seconds, tracer_.trace().query.setup);
  layout_ = layout_of(workspace_, metrics);
  Scene& scene = workspace_.scene();
  const auto cursor = point_in_camera_view(workspace_, layout_, input_.mouse(), *tracer_.objects_of(scene));
  const Trace& trace = tracer_.update(scene, layout_.screen, cursor, renderer_.probe(), logging);
  if (std::string failure = tracer_.take_log_failure(); !failure.empty())
    workspace_.warnings.push_back(std::move(failure));

  drawing_ = draw_interface(workspace_, files_, layout_, trace, renderer_.probe());
  if (!draws_views) drawing_ = {drawing_.backdrop, {}, {}, {}};
  renderer_.draw(drawing_);
  Gui::render();
  if (std::exchange(workspace_.wants_screenshot, false)) save_screenshot();

  window_.set_title(title_of(users_document(workspace_)));
  window_.set_cursor_mode(workspace_.looking      ? GLFW_CURSOR_DISABLED
                          : workspace_.presenting ? GLFW_CURSOR_HIDDEN
                                                  : GLFW_CURSOR_NORMAL);
  return true;
}

Image App::capture() const {
  return read_image(0, layout_.window.framebuffer);
}

void App::present() {
  glfwSwapBuffers(window_.handle());
  window_.set_full_screen(workspace_.presenting);
}

bool App::needs_frame() {
  // A key that is held in a text field repeats by the frame.
  const bool typing = ImGui::GetIO().WantTextInput && input_.any_held();
  return frames_owed_ > 0 || flying_ || typing || files_.loading() || !window_.events().empty();
}

void App::save_screenshot() {
  std::error_code error;
  Path path;
  for (int number = 1; path.empty() || std::filesystem::exists(path, error); ++number) {
    path = std::filesystem::current_path(error) / fmt::format("pickray-{:03}.png", number);
  }
  try {
    save_png(capture(), path);
    workspace_.status = "Saved " + decode_text(text_of(path));
  } catch (const FileError& failure) {
    workspace_.error = failure.what();
  }
}

}  // namespace pickray
