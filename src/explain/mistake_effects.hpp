// Whether a mistake is visible in a given setup, how large its error is, and how to make it visible.
#pragma once

#include "scene/scene.hpp"
#include "scene/trace.hpp"

namespace pickray {

enum class Effect { shows, hidden, other_method };

// The effect of this mistake alone, at the query's cursor.
Effect effect_of(Mistake mistake, const Query& query, const PixelReader& read_pixel);

// The first method that can make all of these mistakes, or the unproject method if none can.
Method method_for(MistakeSet mistakes);

// The scene, with its window, projection, camera, method and cursor changed so that the mistake is visible.
Scene exposing(Scene scene, Mistake mistake);

// The scene with the tutorial formula's mistakes switched on, and a horizontal field of view as it has.
Scene with_tutorial_formula(Scene scene, double aspect);

// One sentence that says how far a trace with mistakes is from the correct one.
std::string error_summary(const Trace& trace);

// A fix as it is shown everywhere, with its label. It is empty if the fix is empty.
std::string fix_line(std::string_view fix);

// From a cursor to the place that is picked instead, in window units.
struct ErrorArrow {
  glm::dvec2 cursor;
  std::optional<glm::dvec2> lands;  // none if there is no ray, or if it points behind the camera
};
std::vector<ErrorArrow> error_arrows(const Query& query);

}  // namespace pickray
