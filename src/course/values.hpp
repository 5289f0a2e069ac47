// The numbers that a page can show, ask for and check.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

// The values of the trace, plus those of the camera's axes, the hit and the test point. If the scene's figure
// has a calculation of its own, that has the last word.
Notebook values_of(const Scene& scene, const Trace& trace);
// The same, with the cursor where the scene puts it.
Notebook resting_values(const Scene& scene);

// As one would write it by hand: "0.5", not "0.500".
std::string short_text(const Value& value, int decimals = 3);

// Replaces each "{name}" with that value. If there is no such value, the text is left as it is.
std::string with_values(std::string_view text, const Notebook& values, int decimals = 3);

}  // namespace pickray
