// Tells the user what to print or where to click next.
#pragma once

#include "diagnose/fault/click.hpp"
#include "diagnose/fault/diagnosis.hpp"

namespace pickray {

// These set `advice` and `suggested_cursor`. The first also adds sentences to the description's details.
void advise_on_correct_rays(Diagnosis& diagnosis, Clicks clicks);
void advise_on_wrong_rays(Diagnosis& diagnosis, Clicks clicks);

}  // namespace pickray
