// Diagnoses rays that are wrong. It finds the kind of fault, and the known mistakes that reproduce the rays.
#pragma once

#include "diagnose/fault/click.hpp"
#include "diagnose/fault/diagnosis.hpp"

namespace pickray {

// `all` are the clicks that have rays, and some of them are wrong.
void diagnose_wrong_rays(Diagnosis& diagnosis, Clicks all);

// The kind of fault can be found only from clicks that share one camera. This chooses the camera with the
// most wrong rays, and returns all of its clicks. Ties go to the camera with the most clicks.
std::vector<Click> clicks_of_worst_camera(Clicks clicks);

// If known mistakes explain the fault, this rewrites the description to name the likeliest ones. It may also
// change the kind of fault to the one that those mistakes cause. It does not change the description of
// reversed rays.
void set_description_from_mistakes(Diagnosis& diagnosis);

}  // namespace pickray
