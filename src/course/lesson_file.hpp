// Reads lessons from JSON: the built-in course, and lesson files that users write.
#pragma once

#include "course/lesson.hpp"
#include "files/disk.hpp"
#include "files/json.hpp"
#include "platform/progress.hpp"

namespace pickray {

inline constexpr int lesson_version = 2;

// In teaching order.
const std::vector<Lesson>& built_in_lessons();

// Null if no built-in lesson has this name or number.
const Lesson* find_lesson(std::string_view name);

// The lesson's number in the course, counted from 1. A user's own lesson has none.
std::optional<std::size_t> number_of(const Lesson& lesson);

Lesson lesson_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress);
Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress);

}  // namespace pickray
