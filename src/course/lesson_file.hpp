// Reads a lesson from its JSON file, and from the Markdown file that holds its prose.
#pragma once

#include "course/book/chapter.hpp"
#include "course/lesson.hpp"
#include "files/disk.hpp"
#include "files/json.hpp"
#include "platform/progress.hpp"

namespace pickray {

inline constexpr int lesson_version = 3;

// False for a scene.
bool is_lesson(const Json& json);

// The files that the lesson names are looked for beside it.
Lesson lesson_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress);
// The same, but the files that it names come from `read_named`.
Lesson lesson_with_files(const Json& json, const Path& path, const NamedFileReader& read_named,
                         Warnings& warnings, Progress& progress);
Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress);

}  // namespace pickray
