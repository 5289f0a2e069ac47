// Diagnoses a single direction that the user enters by hand, with a camera that they describe by flags.
// That is treated as a report with one click.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "files/typed_numbers.hpp"

namespace pickray {

// The direction may have any length except 0. If the ray has an origin, `what_was_checked` says whether that
// origin is correct, but the rest of the diagnosis is about the direction alone.
Diagnosis diagnose_direction(const CameraSetup& setup, glm::dvec2 cursor, const TypedRay& ray,
                             bool cursor_from_bottom = false);

}  // namespace pickray
