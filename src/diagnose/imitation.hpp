// Programs with known mistakes, run on someone's own matrices and window.
#pragma once

#include "diagnose/evidence.hpp"
#include "picking/mistakes.hpp"

namespace pickray {

// From NDC to a ray.
using RayBuilder = std::function<Line(const TheirCamera& camera, const Matrices& m, glm::dvec2 ndc)>;

// One of the forms that a set of mistakes can take in a real program.
struct Imitation {
  MistakeSet mistakes;
  bool from_bottom = false;       // it counts y from the bottom
  bool within_view = false;       // it subtracts the view's corner before it goes wrong, not after
  bool horizontal_angle = false;  // its field of view is the horizontal one
  double stale_aspect = 1;
  RayBuilder build{};  // none for the right way

  RayMaker maker_for(const TheirCamera& camera) const;
};

// What a mistake changes. A program can make several of the first two kinds, and one of the third.
enum class Stage { cursor, lens, ray, depth };
Stage stage_of(Mistake mistake);

// The ways of building a ray that have this mistake of the third kind. `sample` sets a number that is free.
std::vector<RayBuilder> builders_with(Mistake mistake, const Evidence& sample);

// Other products of the matrices, and other treatments of w, which have no name.
struct Misproduct {
  std::string formula;
  RayBuilder build;
};
std::vector<Misproduct> misproducts(const TheirCamera& camera);

}  // namespace pickray
