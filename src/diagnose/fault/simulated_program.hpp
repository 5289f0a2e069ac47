// A picking program with known mistakes, which can be run on a user's own window and matrices.
// The mistakes are simulated by the code in picking/mistakes/, which the Mistakes panel also uses.
#pragma once

#include "diagnose/fault/tolerance.hpp"
#include "picking/mistakes/traits.hpp"

namespace pickray {

// A program may unproject two points, and make its ray through them. These are their NDC depths.
struct UnprojectedDepths {
  std::optional<double> first;  // none if the ray starts at the eye
  double second = 0;
};

// The pairs of NDC depths that real programs commonly use.
std::vector<UnprojectedDepths> usual_unprojected_depths(const ReportedCamera& camera);

// The choices in which correct programs differ. They change the effect that a mistake has. If neither of the
// first two is set, the program flips y in its NDC formula.
struct ProgramStyle {
  bool flips_cursor_first = false;  // it flips y before anything else, in window units
  bool flips_in_pixels = false;     // it flips y after converting to pixels, as OpenGL programs do
  bool fov_is_horizontal = false;
  Method method = Method::near_plane;
  UnprojectedDepths depths{};
};

// With no mistakes, it is a correct program.
struct SimulatedProgram {
  std::vector<mistakes::MistakeVariant> variants{};
  ProgramStyle style{};
  std::optional<double> fitted_value{};  // the unknown number that one of its mistakes involves

  MistakeSet mistake_set() const;
  // False if one of the variants does not apply to this camera, or to the program's method.
  bool applies_to(const ReportedCamera& camera) const;
  // The result points to the camera, which must outlive it.
  RayFunction ray_function(const ReportedCamera& camera) const;
};

bool can_occur_with(Mistake mistake, const ReportedCamera& camera);

// The camera's projection as a Lens, which the code in picking/mistakes/ needs.
Lens lens_of(const ReportedCamera& camera, const Matrices& m, bool fov_is_horizontal);

}  // namespace pickray
