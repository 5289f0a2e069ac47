// Lists the programs that could make a given set of mistakes: each variant of them, in each style of program.
#pragma once

#include "diagnose/fault/simulated_program.hpp"

namespace pickray {

// The most usual ones come first. An unknown number in a mistake is estimated from the clicks.
std::vector<SimulatedProgram> programs_making(const std::vector<Mistake>& set, Clicks clicks);

// Every variant of one mistake, apart from its fitted one.
std::vector<mistakes::MistakeVariant> variants_of(Mistake mistake);

bool has_mistake_in(mistakes::Stage stage, const std::vector<Mistake>& set);

}  // namespace pickray
