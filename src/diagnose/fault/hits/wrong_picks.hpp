// Diagnoses a program whose rays are correct, but which picks the wrong thing.
#pragma once

#include "diagnose/fault/diagnosis.hpp"
#include "diagnose/fault/hits/reported_pick.hpp"

namespace pickray {

struct PickFault {
  FaultDescription description;
  std::vector<MistakeSet> explanations{};
  std::optional<WrongPick> example{};
};

// There is no result if every pick is correct. If the wrong clicks have only points, and no "hit" or "meant"
// entries, there is a result only if the cause is found.
std::optional<PickFault> fault_in_picks(std::span<const ReportedPick> picks,
                                        std::optional<double> max_distance);

// What to look at in an engine, when the rays are correct but the picks may not be. It has a line for each
// item.
inline constexpr std::string_view engine_checklist =
    "If you use an engine, check its set-up:\n"
    "• Does the object have a collider that is switched on, and that has the size and place of what is "
    "drawn?\n"
    "• Does the ray's layer mask or filter include the object?\n"
    "• Does a user interface element, or an invisible object, take the click first?\n"
    "• Is the ray long enough, and is it cast after the physics and the transforms are updated?";

}  // namespace pickray
