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

// The files that the lesson names are looked for beside it, unless `read_named` is given.
Lesson lesson_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress,
                   NamedFileReader read_named = {});
Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress);

}  // namespace pickray
