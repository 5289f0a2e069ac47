// Diagnoses rays that are wrong: it combines their shape with the known mistakes that reproduce them.
#pragma once

#include "diagnose/fault/click.hpp"
#include "diagnose/fault/diagnosis.hpp"

namespace pickray {

// `all` are the clicks that have rays, and some of them are wrong.
void diagnose_wrong_rays(Diagnosis& diagnosis, Clicks all);

// A shape can be seen only among the clicks of one camera. These are the clicks of the camera that has the
// most wrong ones. Ties go to the camera with the most clicks.
std::vector<Click> clicks_that_show_fault(Clicks clicks);

// Replaces the general description of the shape with that of the likeliest explanation, if there is one.
void set_description_from_mistakes(Diagnosis& diagnosis);

}  // namespace pickray
