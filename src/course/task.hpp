// Decides whether the student has done a page's task.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

// `start` is the scene as the page set it up.
Facts facts_of(const Scene& scene, const Trace& trace, const Scene& start);
bool is_done(const Task& task, const Facts& facts);

}  // namespace pickray
