// Lists the simulated programs to try for a set of mistakes. A mistake can take several forms, called
// variants, and a program can be written in several styles, such as with or without matrices. For a report,
// every combination that can give a different ray is listed. For a camera from flags, only the method is
// varied.
#pragma once

#include "diagnose/fault/simulated_program.hpp"

namespace pickray {

// The most usual ones come first. An unknown number in a mistake is estimated from the clicks.
std::vector<SimulatedProgram> programs_making(const std::vector<Mistake>& set, Clicks clicks);

// Every variant of one mistake, except the "fitted" one, whose unknown number is estimated from the clicks.
std::vector<mistakes::MistakeVariant> variants_of(Mistake mistake);

bool has_mistake_in(mistakes::Stage stage, const std::vector<Mistake>& set);

}  // namespace pickray
