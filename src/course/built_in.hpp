// The lessons that are built into the program.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

inline constexpr std::string_view course_title = "From a pixel to a ray";

// The course, in teaching order.
const std::vector<Lesson>& built_in_lessons();

// The formula sheet and the glossary. They are not a step of the course, so they have no number.
const Lesson& reference_lesson();

// Null if no built-in lesson has this name or number.
const Lesson* find_lesson(std::string_view name);

// The lesson's number in the course, counted from 1. A user's own lesson has none.
std::optional<std::size_t> number_of(const Lesson& lesson);

}  // namespace pickray
