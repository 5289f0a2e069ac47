// What a mistake does in a given set-up, and how to make it show.
#pragma once

#include "scene/scene.hpp"
#include "scene/trace.hpp"

namespace pickray {

enum class Effect { shows, hidden, other_method };

// Of this mistake alone, at the query's cursor.
Effect effect_of(Mistake mistake, const Query& query, const PixelReader& read_pixel);

// The first method that can make the mistake.
Method home_of(Mistake mistake);

// The scene with its window, lens, camera, method and cursor changed as far as the mistake needs.
Scene exposing(Scene scene, Mistake mistake);

// The scene with the tutorial's mistakes on, and its field of view stated horizontally as there.
Scene with_tutorial_formula(Scene scene, double aspect);

// How far off a mistaken trace is, in a sentence.
std::string error_summary(const Trace& trace);

// In window units. A pick that goes behind the camera, or gives no ray, lands nowhere.
struct ErrorArrow {
  glm::dvec2 cursor;
  std::optional<glm::dvec2> lands;
};
std::vector<ErrorArrow> error_arrows(const Query& query);

}  // namespace pickray
