// The effect of a mistake in the hit test: whether it shows, how to make it show, and what is really tested.
#pragma once

#include "geometry/wireframe.hpp"
#include "scene/scene.hpp"

namespace pickray {

// Whether this mistake alone picks another object, or another point, at the query's cursor.
bool changes_the_pick(Mistake mistake, Query query);

// A scene of simple shapes, with the cursor where the mistake shows well. It keeps the convention, the
// method, the mistakes and the layout of `from`.
Scene scene_for_hit_mistake(const Scene& from, Mistake mistake);

// For example "The ray is correct, but it picks crate instead of ball."
std::string hit_error_summary(const Trace& trace);

// What a program with mistakes really tests for one object, in world space.
struct Ghost {
  std::vector<Edge> edges;
  std::optional<Edge> ray;
  glm::dvec3 labelled_point;
  std::string label;
};

// The ghosts that explain the pick at this cursor. There are none without a mistake in the hit test.
std::vector<Ghost> ghosts_of(const Trace& trace);

}  // namespace pickray
