// Tells the user what a report could not show, and what to print or where to click next.
#pragma once

#include "diagnose/fault/click.hpp"
#include "diagnose/fault/diagnosis.hpp"
#include "diagnose/fault/hits/reported_pick.hpp"

namespace pickray {

// Sets `checked` and `what_was_checked`.
void note_what_is_checked(Diagnosis& diagnosis, Clicks clicks, std::span<const ReportedPick> picks);

// Warnings about clicks that are outside the view, or name an object that the report lacks.
std::vector<std::string> remarks_on_clicks(Clicks clicks, std::span<const ReportedPick> picks);

// These set `advice` and `suggested_cursor`. The first also sets the details, which say where else to look.
void advise_on_correct_rays(Diagnosis& diagnosis, Clicks clicks);
void advise_on_wrong_rays(Diagnosis& diagnosis, Clicks clicks);

}  // namespace pickray
