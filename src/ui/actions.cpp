#include "ui/actions.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <array>
#include <utility>

#include "teaching/lesson_file.hpp"

namespace pickray {
namespace {

void let_go(Workspace& workspace) {
  workspace.follows_mouse = false;
  workspace.drag.reset();
  workspace.framing.reset();
  workspace.steps_scrolled_for.reset();
  workspace.playing = 0;
}

void open_page(Workspace& workspace, LessonRun& run, std::size_t index) {
  run = {std::move(run.lesson), std::move(run.users), index};
  show_document(workspace, Document(run.page().scene));
}

}  // namespace

void show_document(Workspace& workspace, Document document) {
  workspace.document = std::move(document);
  let_go(workspace);
}

void stage_scene(Workspace& workspace, Scene scene) {
  workspace.document.replace_scene(std::move(scene));
  let_go(workspace);
  workspace.status = "The set-up was changed. Ctrl+Z brings yours back.";
}

void toggle_pin(Workspace& workspace, const Query& query) {
  if (!workspace.view().pin) return pin_cursor_at(workspace, query, query.cursor);
  workspace.view().cursor_fraction = glm::clamp(fraction_from_cursor(query.setup, query.cursor), 0.0, 1.0);
  workspace.view().pin.reset();
}

void pin_cursor_at(Workspace& workspace, const Query& query, glm::dvec2 cursor) {
  const Scene& scene = workspace.scene();
  std::optional<Pin>& pin = workspace.view().pin;
  if (!pin)
    pin = {cursor, scene.pose, scene.shows_fixed_window() ? std::nullopt : std::optional(query.setup.screen)};
  pin->cursor = cursor;
}

void set_orthographic(Lens& lens, bool orthographic) {
  if (orthographic) set_infinite_far(lens, false);
  lens.orthographic = orthographic;
  if (orthographic || lens.near_depth > 0) return;
  lens.near_depth = Lens().near_depth;
  lens.far_depth = std::max(lens.far_depth, 4 * lens.near_depth);
}

void set_infinite_far(Lens& lens, bool infinite) {
  if (infinite == std::isinf(lens.far_depth)) return;
  lens.far_depth = infinite ? HUGE_VAL : std::max(lens.near_depth + 15, 2 * lens.near_depth);
}

void set_fixed_window(Workspace& workspace, bool fixed) {
  Scene& scene = workspace.scene();
  if (!scene.window) scene.window = Screen{{800, 600}, {800, 600}, {0, 0, 800, 600}};
  scene.view.fixed_window = fixed;
  scene.view.pin.reset();  // its cursor was in the other window's units
}

void show_panel(Workspace& workspace, Panel panel) {
  ViewState& view = workspace.view();
  view.panel = panel;
  view.panel_open = true;
  view.filling = Filling::none;
}

void toggle_filling(Workspace& workspace, Filling filling) {
  workspace.view().filling = workspace.view().filling == filling ? Filling::none : filling;
}

void toggle_presenting(Workspace& workspace) {
  workspace.presenting = !workspace.presenting;
  if (workspace.lesson) return;  // each page chooses its own panels
  bool& open = workspace.view().panel_open;
  if (workspace.presenting) workspace.panel_was_open = open;
  open = !workspace.presenting && workspace.panel_was_open;
}

void reframe(Workspace& workspace) {
  workspace.view().orbit = {};
  workspace.framing.reset();
}

void show_space(Workspace& workspace, Space space) {
  workspace.playing = 0;
  workspace.view().space = space;
  workspace.view().morph = 0;
}

void show_step(Workspace& workspace, StepId step, Space space) {
  ViewState& view = workspace.view();
  view.step_in_full = view.step != step || !view.step_in_full;
  view.step = step;
  show_space(workspace, space == Space::framebuffer || space == Space::viewport ? Space::window : space);
}

void scrub_to(Workspace& workspace, double timeline) {
  constexpr std::array step_at_stop{StepId::world, StepId::view, StepId::round_trip, StepId::ndc,
                                    StepId::window};
  workspace.view().set_timeline(timeline);
  workspace.view().step_in_full = false;
  workspace.view().step = step_at_stop.at(static_cast<std::size_t>(std::round(workspace.view().timeline())));
}

void toggle_play(Workspace& workspace, int direction) {
  workspace.playing = workspace.playing == direction ? 0 : direction;
  workspace.play_until = direction > 0 ? timeline_end : 0;
  workspace.dwell = 0;
  if (workspace.playing != 0 && workspace.view().timeline() == workspace.play_until) {
    scrub_to(workspace, timeline_end - workspace.play_until);
  }
}

void step_timeline(Workspace& workspace, int direction, const CameraSetup& setup) {
  workspace.playing = direction;
  workspace.play_until = next_stop(workspace.view().timeline(), direction, setup);
  workspace.dwell = 0;
}

void advance_timeline(Workspace& workspace, double seconds, const CameraSetup& setup) {
  constexpr double seconds_per_space = 2.6;
  constexpr double seconds_at_stop = 0.7;
  if (workspace.playing == 0 || (workspace.dwell -= seconds) > 0) return;
  const double stop = next_stop(workspace.view().timeline(), workspace.playing, setup);
  const double next = workspace.view().timeline() + workspace.playing * seconds / seconds_per_space;
  const bool arrived = (next - stop) * workspace.playing >= -1e-6;
  scrub_to(workspace, arrived ? stop : next);
  workspace.dwell = arrived ? seconds_at_stop : 0;
  if (arrived && (stop - workspace.play_until) * workspace.playing >= 0) workspace.playing = 0;
}

void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page) {
  leave_lesson(workspace);
  open_page(workspace, workspace.lesson.emplace(LessonRun{std::move(lesson), workspace.document}), page);
}

void turn_page(Workspace& workspace, int direction) {
  const std::vector<Lesson>& course = built_in_lessons();
  if (!workspace.lesson) {
    if (direction > 0) start_lesson(workspace, course.front());
    return;
  }
  LessonRun& run = *workspace.lesson;
  // A remote has only these two buttons, so going on reveals an answer before it turns the page.
  if (direction > 0 && run.page().prediction && !std::exchange(run.revealed, true)) return;
  const std::size_t next = direction > 0 ? run.page_index + 1 : run.page_index - 1;
  if (next < run.lesson.pages.size()) return open_page(workspace, run, next);

  const auto here = std::ranges::find(course, run.lesson.name, &Lesson::name);
  if (direction > 0 && (here == course.end() || here + 1 == course.end())) {
    leave_lesson(workspace);
    workspace.status = "That was the last page. Your own scene is back.";
  } else if (direction > 0) {
    start_lesson(workspace, here[1]);
  } else if (here != course.end() && here != course.begin()) {
    start_lesson(workspace, here[-1], here[-1].pages.size() - 1);
  }
}

void leave_lesson(Workspace& workspace) {
  if (!workspace.lesson) return;
  show_document(workspace, std::move(workspace.lesson->users));
  workspace.lesson.reset();
}

const Document& users_document(const Workspace& workspace) {
  return workspace.lesson ? workspace.lesson->users : workspace.document;
}

void copy_text(Workspace& workspace, const std::string& text, std::string_view what) {
  ImGui::SetClipboardText(text.c_str());
  workspace.status = fmt::format("Copied {}.", what);
}

}  // namespace pickray
