// Searches for the mistakes in the hit test that reproduce a program's picks.
#pragma once

#include <functional>

#include "diagnose/fault/hits/hit_program.hpp"

namespace pickray {

// What the search needs to know about the user's program.
struct HitSearch {
  std::function<bool(const HitProgram&)> reproduces_picks;
  std::optional<double> max_distance{};
  bool max_distance_is_guess = false;
  bool has_bounds = false;
  bool may_try_pairs = false;  // with few picks, some pair of mistakes would fit by chance
};

// One program for each set of mistakes that reproduces the picks, with the likeliest first. The search tries
// small and likely sets first, and stops once it has found some.
std::vector<HitProgram> hit_programs_that_fit(const HitSearch& search);

// A length that reaches every distance in `found`, and none in `missed`. There is no result if either list is
// empty, or if some missed distance is not beyond all the found ones.
std::optional<double> ray_length_between(const std::vector<double>& found, const std::vector<double>& missed);

}  // namespace pickray
