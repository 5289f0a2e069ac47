// The numbers that a page can show, ask for and check.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

// The trace's own, and those of the camera's axes, the hit and the test point.
Notebook values_of(const Scene& scene, const Trace& trace);
// With no mouse to move the cursor.
Notebook resting_values(const Scene& scene);

// As one would write it by hand: "0.5", not "0.500".
std::string short_text(const Value& value, int decimals = 3);

// Puts its value in for each "{name}" that has one.
std::string with_values(std::string_view text, const Notebook& values);

}  // namespace pickray
