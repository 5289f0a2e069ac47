// Tells the user what their report had enough information to check.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "diagnose/fault/hits/reported_pick.hpp"

namespace pickray {

// Sets `checked` and `what_was_checked`.
void set_what_was_checked(Diagnosis& diagnosis, Clicks clicks, std::span<const ReportedPick> picks);

// Warnings about clicks that are outside the viewport, or name an object that the report lacks.
std::vector<std::string> remarks_on_clicks(Clicks clicks, std::span<const ReportedPick> picks);

}  // namespace pickray
