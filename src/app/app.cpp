#include "app/app.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <imgui.h>

#include <utility>

#include "app/keys.hpp"
#include "figures/observer/camera_view.hpp"
#include "files/text.hpp"
#include "ui/interface.hpp"
#include "ui/kit/focus.hpp"

namespace pickray {
namespace {

std::string title_of(const Document& document) {
  const std::string name =
      document.file.empty() ? "" : decode_text(text_of(document.file.filename())) + " – ";
  return fmt::format("{}{}pickray", document.unsaved() ? "* " : "", name);
}

}  // namespace

App::App(const WindowRequest& request) : window_(request) {
  if (!request.visible) offscreen_target_.emplace().begin(window_.metrics().framebuffer);
}

Layout App::measure_layout() const {
  const WindowMetrics metrics = window_.metrics();
  return layout_of(workspace_, metrics.empty() ? WindowMetrics() : metrics);
}

void App::start_with(std::unique_ptr<Loading> loading, std::function<void(const Loading&)> on_loaded) {
  first_file_ = loading.get();
  first_file_arrived_ = std::move(on_loaded);
  workspace_.files.loading = std::move(loading);
  take_first_file();
}

void App::take_first_file() {
  std::unique_ptr<Loading>& loading = workspace_.files.loading;
  if (loading.get() != first_file_) first_file_ = nullptr;  // it was cancelled
  if (first_file_ == nullptr || !loading->wait(0)) return;
  first_file_ = nullptr;
  const std::unique_ptr<Loading> done = std::move(loading);
  show_loaded(workspace_, *done);
  first_file_arrived_(*done);
}

void App::handle_events() {
  for (const Event& event : input_.events()) {
    const bool press = event.action == GLFW_PRESS;
    if (event.kind == Event::Kind::button && press) ++workspace_.gesture;
    if (press) workspace_.status.clear();
    if (event.kind == Event::Kind::drop) open_file(workspace_, event.dropped);
    if (event.kind == Event::Kind::pinch) pinch(event.position.y);
    if (event.kind == Event::Kind::close) quit(workspace_);
  }
  handle_keys(input_, workspace_, trace());
  take_first_file();
  if (first_file_ == nullptr) take_loaded_file(workspace_);
}

void App::pinch(double amount) {
  const glm::vec2 place(input_.mouse().position.value_or(glm::dvec2(-1)));
  if (!layout_.camera.contains(place)) return zoom_observer(workspace_, std::exp(amount));
  constexpr double flying_seconds_per_pinch = 2;  // so that one wide pinch crosses a good part of the scene
  const glm::dvec3 direction{0, 0, amount < 0 ? -1 : 1};
  if (!workspace_.learning()) fly(workspace_, direction, flying_seconds_per_pinch * std::abs(amount));
}

void App::set_graphics(bool present) {
  if (present == (renderer_ != nullptr)) return;
  if (present) {
    Gui::make_graphics();
  } else {
    Gui::drop_graphics();
  }
  renderer_ = present ? std::make_unique<Renderer>() : nullptr;
  frames_to_draw_ = frames_to_settle;
}

void App::forget_input() {
  input_ = {};
  ImGui::GetIO().ClearInputKeys();
  hide_focus();
  frames_to_draw_ = frames_to_settle;
}

void App::fly_with_keys(double seconds) {
  constexpr double speed_with_shift = 4;
  const bool can_fly = !workspace_.has_dialog() && !workspace_.learning() && !workspace_.fixing();
  const glm::dvec3 direction = can_fly ? fly_direction(input_) : glm::dvec3(0);
  flying_ = direction != glm::dvec3(0);
  fly(workspace_, direction, seconds * (input_.shift() ? speed_with_shift : 1));
}

void App::update_trace() {
  Scene& scene = workspace_.scene();
  const Pointer pointer = camera_pointer(layout_, input_.mouse());
  const auto cursor = point_in_camera_view(workspace_, layout_, pointer, *tracer_.objects_of(scene));
  const bool is_new = tracer_.update(
      scene, layout_.screen, cursor,
      [this](const Query& query, bool emulated) { return renderer_->probe().reader(query, emulated); });
  follow_camera(workspace_, trace().query);
  check_task(workspace_, trace(), input_.button(0));
  try {
    if (is_new && log_ && first_file_ == nullptr) log_->write(trace());
  } catch (const FileError& failure) {
    workspace_.warnings.emplace_back(failure.what());
    log_.reset();
  }
}

bool App::frame(double seconds) {
  if (!renderer_) return false;
  touch_.translate(window_.events(), workspace_.has_dialog() ? Rect() : layout_.camera);
  input_.take(window_.events());
  const bool moving =
      workspace_.playback.direction != 0 || (workspace_.lesson && workspace_.lesson->transition.moving());
  const bool still = input_.events().empty() && !workspace_.files.loading && !moving;
  frames_to_draw_ = still ? frames_to_draw_ - 1 : frames_to_settle;
  handle_events();
  const WindowMetrics metrics = window_.metrics();
  if (metrics.empty()) return false;

  layout_ = layout_of(workspace_, metrics);
  gui_.apply_style({workspace_.preferences.dark, layout_.scale, metrics.steady_pixel_ratio(),
                    workspace_.presenting, touch_.is_in_use()});
  gui_.begin_frame(metrics, input_, workspace_.looking);
  fly_with_keys(seconds);
  advance_timeline(workspace_, seconds, trace().query.setup);
  advance_transition(workspace_, seconds);
  update_trace();
  follow_own_method();

  DepthProbe& probe = renderer_->probe();
  FigureInput figure_input(workspace_, trace(),
                           probe.reader(trace().query, workspace_.view().emulate_clip_control));
  const GLuint live_texture = renderer_->live_texture(camera_view_shows_ray_camera(figure_input, layout_));
  drawing_ =
      draw_interface({std::move(figure_input), workspace_, actions_, memory_, layout_, probe, live_texture});
  if (!draws_views) drawing_ = {drawing_.backdrop, {}, {}, {}};
  renderer_->draw(drawing_, target(), seconds);
  Gui::end_frame();
  if (paints_panels || workspace_.wants_screenshot) Gui::paint();
  if (std::exchange(workspace_.wants_screenshot, false)) save_screenshot();
  actions_.apply_to(workspace_);

  window_.set_title(title_of(workspace_.user_document()));
  window_.hide_pointer(workspace_.looking || workspace_.presenting);
  return true;
}

Image App::capture() const {
  return read_image(target(), layout_.window.framebuffer);
}

void App::present() {
  window_.swap();
  window_.set_full_screen(workspace_.presenting);
}

void App::follow_own_method() {
  std::optional<OwnMethod>& method = workspace_.own_method;
  if (method && method->follow({trace().query.setup, trace().query.cursor}))
    frames_to_draw_ = std::max(frames_to_draw_, 1);
  std::optional<Grader>& grader = workspace_.grader;
  if (grader && !grader->is_done() && grader->advance(0)) frames_to_draw_ = std::max(frames_to_draw_, 1);
}

bool App::needs_frame() {
  follow_own_method();
  // A key that is held down in a text field repeats only while frames are being drawn.
  const bool typing = ImGui::GetIO().WantTextInput && input_.any_held();
  return frames_to_draw_ > 0 || shows_draft() || flying_ || typing || workspace_.files.loading ||
         !window_.events().empty();
}

void App::save_screenshot() {
  std::error_code error;
  Path path;
  for (int number = 1; path.empty() || std::filesystem::exists(path, error); ++number) {
    path = std::filesystem::current_path(error) / fmt::format("pickray-{:03}.png", number);
  }
  save_bytes(workspace_, path, png_of(capture()));
}

}  // namespace pickray
