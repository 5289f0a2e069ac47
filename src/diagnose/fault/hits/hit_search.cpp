#include "diagnose/fault/hits/hit_search.hpp"

#include <algorithm>

#include "picking/mistakes/hit_rules.hpp"

namespace pickray {
namespace {

// Whether the report has the data that is needed to test a mistake: the ray's length, or a bounding volume.
enum class NeededData { none_needed, given, guessed, missing };

NeededData needed_data_for(Mistake mistake, const HitSearch& search) {
  const mistakes::HitRules rules = mistakes::hit_rules_for({mistake});
  if (rules.stops_at_max_distance && !search.max_distance) return NeededData::missing;
  if (rules.stops_at_max_distance)
    return search.max_distance_is_guess ? NeededData::guessed : NeededData::given;
  if (rules.has_stale_bounds()) return search.has_bounds ? NeededData::given : NeededData::missing;
  if (!rules.tests_shape) return search.has_bounds ? NeededData::given : NeededData::guessed;
  return NeededData::none_needed;
}

// The mistakes are tried in three groups:
// 1. Mistakes that need a "max_distance" or "bounds" entry, if the report has that entry.
// 2. Other mistakes in how the shapes are tested.
// 3. Mistakes in using the model matrix. These make nearly any ray miss, so they fit many reports by chance.
std::vector<Mistake> hit_mistakes_to_try(const HitSearch& search, bool with_guesses) {
  std::vector<Mistake> all;
  for (const MistakeInfo& mistake : known_mistakes) {
    if (!is_in_hit_test(mistake.key)) continue;
    const NeededData data = needed_data_for(mistake.key, search);
    if (data != NeededData::missing && (with_guesses || data != NeededData::guessed))
      all.push_back(mistake.key);
  }
  std::ranges::stable_sort(all, {}, [&](Mistake mistake) {
    const bool is_in_model_matrix = mistakes::hit_rules_for({mistake}) == mistakes::HitRules();
    return std::pair(needed_data_for(mistake, search) != NeededData::given, is_in_model_matrix);
  });
  return all;
}

void add_if_it_fits(HitProgram program, const HitSearch& search, std::vector<HitProgram>& found) {
  if (std::ranges::count(found, program.mistakes, &HitProgram::mistakes) > 0) return;
  program.max_distance = search.max_distance.value_or(HUGE_VAL);
  if (search.reproduces_picks(program)) return found.push_back(program);
  program.front_is_clockwise = true;
  if (mistakes::hit_rules_for(program.mistakes).culls_back_faces && search.reproduces_picks(program))
    found.push_back(program);
}

}  // namespace

std::vector<HitProgram> hit_programs_that_fit(const HitSearch& search) {
  // If a correct program reproduces the picks, there is no mistake to find. The search below would list every
  // mistake that has no effect on these picks.
  if (search.reproduces_picks(HitProgram())) return {};
  std::vector<HitProgram> found;
  const std::vector<Mistake> likely = hit_mistakes_to_try(search, false);
  for (const Mistake mistake : likely) add_if_it_fits({{mistake}}, search, found);
  if (!found.empty()) return found;

  for (const Mistake mistake : hit_mistakes_to_try(search, true)) {
    for (unsigned long kinds = HitProgram().faulty_shapes.to_ulong(); kinds > 0; --kinds)
      add_if_it_fits({{mistake}, kinds}, search, found);
  }
  if (!found.empty() || !search.may_try_pairs) return found;

  for (std::size_t first = 0; first < likely.size(); ++first) {
    for (std::size_t second = first + 1; second < likely.size(); ++second)
      add_if_it_fits({{likely[first], likely[second]}}, search, found);
  }
  return found;
}

std::optional<double> ray_length_between(const std::vector<double>& found,
                                         const std::vector<double>& missed) {
  if (found.empty() || missed.empty()) return std::nullopt;
  const double furthest_found = std::ranges::max(found);
  const double nearest_missed = std::ranges::min(missed);
  return furthest_found < nearest_missed ? std::optional((furthest_found + nearest_missed) / 2)
                                         : std::nullopt;
}

}  // namespace pickray
