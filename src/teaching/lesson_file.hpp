#pragma once

#include "files/disk.hpp"
#include "files/progress.hpp"
#include "teaching/lesson.hpp"

namespace pickray {

inline constexpr int lesson_version = 1;

// In teaching order.
const std::vector<Lesson>& built_in_lessons();

// Null if no built-in lesson has this name or number.
const Lesson* find_lesson(std::string_view name);

// True for a readable JSON file that has pages.
bool is_lesson_file(const Path& path);

Lesson open_lesson(const Path& path, std::vector<std::string>& warnings, Progress& progress);

}  // namespace pickray
