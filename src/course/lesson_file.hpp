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

// Its place in the course, from 1; none for a user's own lesson.
std::optional<std::size_t> number_of(const Lesson& lesson);

Lesson lesson_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress);
Lesson open_lesson(const Path& path, Warnings& warnings, Progress& progress);

}  // namespace pickray
