#include "course/built_in.hpp"

#include <algorithm>

#include "course/lesson_file.hpp"
#include "files/assets.hpp"

namespace pickray {
namespace {

Lesson read_built_in_lesson(std::string_view file, std::string name) {
  Warnings warnings;
  Progress progress;
  const auto read_named = [](const std::string& named) { return std::string(asset("lessons/" + named)); };
  Lesson lesson =
      lesson_with_files(parse_json(std::string(asset(file)), file), file, read_named, warnings, progress);
  lesson.name = std::move(name);
  return lesson;
}

// A lesson's file is called NUMBER-NAME.json.
std::vector<Lesson> read_course() {
  const std::vector<Asset> files = assets_under("lessons/");
  std::vector<Lesson> lessons;
  while (true) {
    const std::string prefix = fmt::format("lessons/{}-", lessons.size() + 1);
    const auto file = std::ranges::find_if(
        files, [&](const Asset& one) { return one.name.starts_with(prefix) && one.name.ends_with(".json"); });
    if (file == files.end()) return lessons;
    const std::string_view rest = file->name.substr(prefix.size());
    lessons.push_back(read_built_in_lesson(file->name, std::string(rest.substr(0, rest.rfind('.')))));
  }
}

}  // namespace

const std::vector<Lesson>& built_in_lessons() {
  static const std::vector<Lesson> lessons = read_course();
  return lessons;
}

const Lesson& reference_lesson() {
  static const Lesson lesson = read_built_in_lesson("lessons/reference.json", "reference");
  return lesson;
}

const Lesson* find_lesson(std::string_view name) {
  int number = 0;
  for (const Lesson& lesson : built_in_lessons()) {
    if (std::to_string(++number) == name || lesson.name == name) return &lesson;
  }
  return name == reference_lesson().name ? &reference_lesson() : nullptr;
}

std::optional<std::size_t> number_of(const Lesson& lesson) {
  const std::vector<Lesson>& course = built_in_lessons();
  const auto here = std::ranges::find(course, lesson.name, &Lesson::name);
  if (here == course.end()) return std::nullopt;
  return static_cast<std::size_t>(here - course.begin()) + 1;
}

}  // namespace pickray
