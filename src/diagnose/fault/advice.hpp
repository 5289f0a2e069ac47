// Tells the user what a report could not show, and what to print or where to click next.
#pragma once

#include "diagnose/fault/click.hpp"
#include "diagnose/fault/diagnosis.hpp"

namespace pickray {

// Sets `checked` and `what_was_checked`.
void note_what_is_checked(Diagnosis& diagnosis, Clicks clicks);

// Warnings about clicks that contradict the report's own window and matrices.
std::vector<std::string> remarks_on_clicks(Clicks clicks);

// These set `advice` and `suggested_cursor`.
void advise_on_correct_rays(Diagnosis& diagnosis, Clicks clicks);
void advise_on_wrong_rays(Diagnosis& diagnosis, Clicks clicks);

}  // namespace pickray
