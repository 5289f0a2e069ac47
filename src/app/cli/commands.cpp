#include "app/cli/commands.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "app/window.hpp"
#include "course/built_in.hpp"
#include "course/lesson_file.hpp"
#include "course/worksheet/full_problems.hpp"
#include "course/worksheet/worksheet.hpp"
#include "explain/trace_output.hpp"
#include "render/surface_pass.hpp"
#include "scene/scene_file.hpp"

namespace pickray {
namespace {

void print_traces(const Options& options, Query query, const PixelReader& read_pixel) {
  const char* gap = "";
  for (const glm::dvec2 cursor : options.cursors) {
    query.cursor = cursor_from_top(options, cursor, query.setup.screen);
    const Trace trace = trace_of(query, read_pixel);
    if (options.json) {
      fmt::print("{}\n", trace_json(trace));
    } else {
      fmt::print("{}{}", gap, trace_text(trace));
      gap = "\n";
    }
  }
}

}  // namespace

Scene scene_for(const Options& options) {
  std::vector<std::string> warnings;
  Progress progress;
  Scene scene = options.file.empty() ? built_in_scene() : open_scene(options.file, warnings, progress);
  print_warnings(warnings);
  print_warnings(apply_overrides(options.overrides, scene));
  return scene;
}

const ConventionAlias* alias_in(const Options& options) {
  const ConventionAlias* alias = nullptr;
  for (const auto& [flag, typed] : options.overrides) {
    if (flag->flag == "--convention") alias = find_by_id(convention_aliases, lower_case(trimmed(typed)));
  }
  return alias;
}

glm::dvec2 cursor_from_top(const Options& options, glm::dvec2 cursor, const Screen& screen) {
  const ConventionAlias* alias = alias_in(options);
  return {cursor.x, alias != nullptr && alias->cursor_from_bottom ? screen.size.y - cursor.y : cursor.y};
}

void print_warnings(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) fmt::print(stderr, "pickray: warning: {}\n", warning);
}

Lesson lesson_named(const std::string& name, std::string_view asker) {
  if (const Lesson* lesson = find_lesson(name)) return *lesson;
  if (extension_of(path_from(name)) != ".json") {
    std::vector<std::string_view> names;
    for (const Lesson& lesson : built_in_lessons()) names.emplace_back(lesson.name);
    throw UsageError(
        fmt::format("{}: \"{}\" is neither a .json file nor one of {}", asker, name, fmt::join(names, ", ")));
  }
  std::vector<std::string> warnings;
  Progress progress;
  Lesson lesson = open_lesson(path_from(name), warnings, progress);
  print_warnings(warnings);
  return lesson;
}

std::vector<Lesson> lessons_for(const Options& options, std::string_view command) {
  std::vector<Lesson> lessons =
      options.lesson.empty() ? built_in_lessons() : std::vector{lesson_named(options.lesson, command)};
  const auto has_short_path = [](const Lesson& lesson) {
    return std::ranges::any_of(lesson.pages, &Page::on_short_path);
  };
  if (options.short_path && std::ranges::none_of(lessons, has_short_path))
    throw UsageError("--short-path: no page of that lesson is on the short path");
  return lessons;
}

void run_trace(const Options& options) {
  const Scene scene = scene_for(options);
  const Query query{scene.setup(scene.window.value_or(Screen())),
                    {},
                    scene.view.recipe,
                    scene.view.terrain,
                    offset_objects(scene),
                    scene.view.max_distance};
  for (const Mistake mistake : query.recipe.mistakes.members()) {
    if (belongs_to(mistake, query.recipe.method)) continue;
    print_warnings({fmt::format("{} has no effect here: it belongs to another method", info_of(mistake).id)});
  }
  if (query.recipe.method != Method::depth_buffer) return print_traces(options, query, {});

  const Window context({.visible = false});
  ObjectDrawer drawer;
  DepthProbe probe(drawer);
  print_traces(options, query, probe.reader(query, scene.view.emulate_clip_control));
  if (const std::string errors = take_gl_errors(); !errors.empty()) throw GraphicsError(errors);
}

void run_worksheet(const Options& options) {
  constexpr int basic_count = 6;
  constexpr std::uint64_t least_safe_seed = 1'000'000'000'000;  // too many to try one by one
  const std::uint64_t seed = options.seed.value_or(unguessable_seed());
  if (options.full_set && options.seed && seed < least_safe_seed)
    print_warnings(
        {"a student could find so small a seed by trying, and then make the key. For graded work, leave out "
         "--seed"});
  const std::vector<Path> files =
      options.full_set ? write_full_worksheet(seed, options.count.value_or(full_problem_kinds), options.out)
                       : write_worksheet(seed, options.count.value_or(basic_count), options.out);
  for (const Path& file : files) fmt::print("{}\n", text_of(file));
}

}  // namespace pickray
