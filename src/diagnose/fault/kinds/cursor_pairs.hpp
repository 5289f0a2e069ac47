// Some wrong rays are the camera's correct rays for another cursor. This measures which cursor that is.
#pragma once

#include "diagnose/fault/kinds/detectors.hpp"

namespace pickray {

// In window units, from the window's top left.
struct CursorPair {
  glm::dvec2 clicked, picked;
  double tolerance;

  double error(int axis) const { return picked[axis] - clicked[axis]; }
};

// There is no result unless every ray is the correct one for some cursor.
std::optional<std::vector<CursorPair>> cursor_pairs_of(RayPairs rays);

// The terms of a model of the error, such as (1, x, x²). The model is their sum, with a coefficient for each.
using ErrorTerms = std::function<glm::dvec3(const CursorPair&)>;

// The three coefficients that best fit the errors along one axis, by least squares.
glm::dvec3 fit_error_terms(const std::vector<CursorPair>& pairs, int axis, const ErrorTerms& terms);

}  // namespace pickray
