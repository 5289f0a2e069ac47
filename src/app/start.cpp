#include "app/start.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "app/cli/commands.hpp"
#include "scene/scene_file.hpp"
#include "workspace/link.hpp"

namespace pickray {
namespace {

// A cursor outside the real camera view was probably meant for the default window of `pickray trace`.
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

Scene first_scene(const std::optional<LessonStart>& lesson, const Loading* loading) {
  // This comes first, so that a file that failed to load throws even if a lesson was named too.
  const Loading::Result* loaded = loading != nullptr ? &loading->result() : nullptr;
  if (lesson) return scene_of(lesson->lesson.pages.at(lesson->page), lesson->round);
  if (const auto* own_lesson = std::get_if<Lesson>(loaded)) return scene_of(own_lesson->pages.front(), 0);
  if (const auto* scene = std::get_if<Scene>(loaded)) return *scene;
  return built_in_scene("start");
}

}  // namespace

std::optional<LessonStart> lesson_asked_for(const Options& options) {
  const std::string& argument = options.lesson;
  if (argument.empty()) return std::nullopt;
  const std::size_t colon = argument.rfind(':');
  double page = 1;
  const bool has_page = colon != std::string::npos && parse_number(argument.substr(colon + 1), page);
  Lesson lesson = lesson_named(has_page ? argument.substr(0, colon) : argument, "--lesson");
  if (!(page >= 1 && page <= static_cast<double>(lesson.pages.size())) || page != std::floor(page)) {
    throw UsageError(fmt::format("--lesson: that lesson has pages 1 to {}", lesson.pages.size()));
  }
  return LessonStart{std::move(lesson), static_cast<std::size_t>(page) - 1, options.question - 1};
}

StartScene start_scene_of(const Options& options, const std::optional<LessonStart>& lesson,
                          const Loading* loading) {
  StartScene start{first_scene(lesson, loading), {}};
  if (!options.scene_data.empty()) read_scene_data(options.scene_data, start.scene, start.warnings);
  std::ranges::move(apply_overrides(options.overrides, start.scene), std::back_inserter(start.warnings));
  return start;
}

void set_up(App& app, const Options& options, const std::optional<LessonStart>& lesson,
            const StartScene& start) {
  Workspace& workspace = app.workspace();
  if (lesson) start_lesson(workspace, lesson->lesson, lesson->page);
  while (lesson && workspace.lesson->round < lesson->round) ask_again(workspace);
  advance_transition(workspace, HUGE_VAL);  // skip the animation, since nothing was shown before
  show_document(workspace, Document(start.scene, workspace.document.file));
  if (options.present && !workspace.presenting) toggle_presenting(workspace);
  if (options.present &&
      std::ranges::any_of(options.overrides, [](auto& given) { return given.first->flag == "--panel"; })) {
    workspace.view().panel_open = true;
  }
  std::ranges::copy(start.warnings, std::back_inserter(workspace.warnings));
  if (!options.cursors.empty()) pin_start_cursor(app, options.cursors.front());
  if (options.mine) start_own_method(workspace);
  if (!options.report.empty() || options.screen == "fix") show_fix_screen(workspace);
  if (options.screen == "contents") show_contents(workspace);
}

}  // namespace pickray
