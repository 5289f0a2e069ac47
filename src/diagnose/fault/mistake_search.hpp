// Searches for the known mistakes that reproduce a report's rays.
#pragma once

#include "diagnose/fault/simulated_program.hpp"

namespace pickray {

// One program for each set of mistakes that reproduces every click, with the likeliest first. The search
// tries small and likely sets first, and stops once it has found some.
std::vector<SimulatedProgram> programs_that_explain(Clicks clicks);

// For clicks whose rays are correct: the programs with one mistake that would give the same rays there.
std::vector<SimulatedProgram> programs_with_hidden_mistake(Clicks clicks);

// The cursor, from the top left, at which the most pairs of these programs give different rays.
// Five cursors are tried. There is no result if the programs agree at all five.
std::optional<glm::dvec2> separating_cursor(const std::vector<SimulatedProgram>& programs,
                                            const ReportedCamera& camera);

}  // namespace pickray
