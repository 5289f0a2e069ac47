#include "app/start.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>

#include "app/cli/commands.hpp"
#include "course/built_in.hpp"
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
  if (argument.empty() && options.short_path)
    return LessonStart{built_in_lessons().front(), 0, options.question - 1};
  if (argument.empty()) return std::nullopt;
  const std::size_t colon = argument.rfind(':');
  const std::string name = argument.substr(0, colon);
  // A colon can also be part of a path, as in C:\lesson.json.
  double number = 0;
  const bool has_page = colon != std::string::npos && (parse_number(argument.substr(colon + 1), number) ||
                                                       extension_of(path_from(argument)) != ".json");
  Lesson lesson = lesson_named(has_page ? name : argument, "--lesson");
  const auto page = has_page ? find_page(lesson, argument.substr(colon + 1)) : 0;
  if (!page) {
    const bool is_numbered_in_order =
        std::ranges::max(lesson.pages, {}, &Page::number).number == lesson.pages.size();
    throw UsageError(fmt::format("--lesson: that lesson has pages {}with the ids {}",
                                 is_numbered_in_order ? fmt::format("1 to {}, ", lesson.pages.size()) : "",
                                 fmt::join(ids_of(lesson.pages), ", ")));
  }
  return LessonStart{std::move(lesson), *page, options.question - 1};
}

StartScene start_scene_of(const Options& options, const std::optional<LessonStart>& lesson,
                          const Loading* loading) {
  StartScene start{first_scene(lesson, loading), {}};
  if (!options.scene_data.empty()) read_scene_data(options.scene_data, start.scene, start.warnings);
  std::ranges::move(apply_overrides(options.overrides, start.scene), std::back_inserter(start.warnings));
  return start;
}

void open_lesson_page(Workspace& workspace, const Options& options, const LessonStart& lesson,
                      const Scene& scene) {
  start_lesson(workspace, lesson.lesson, lesson.page);
  const LessonRun& run = workspace.lesson.value();
  workspace.follows_short_path = options.short_path && run.page().on_short_path;
  while (run.round < lesson.round) ask_again(workspace);
  advance_transition(workspace, HUGE_VAL);  // skip the animation, since nothing was shown before
  show_document(workspace, Document(scene));
}

void set_up(App& app, const Options& options, const std::optional<LessonStart>& lesson,
            const StartScene& start) {
  Workspace& workspace = app.workspace();
  if (options.full_text) workspace.wants_full_text = true;
  if (lesson) {
    open_lesson_page(workspace, options, *lesson, start.scene);
  } else {
    show_document(workspace, Document(start.scene, workspace.document.file));
  }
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
