#include "diagnose/fault/mistake_search.hpp"

#include <algorithm>

#include "diagnose/fault/candidates.hpp"

namespace pickray {
namespace {

using mistakes::Stage;
using mistakes::traits_of;
using MistakeList = std::vector<Mistake>;

// There are thousands of sets of mistakes, and some of them fit any ray by chance. So the search goes in
// rounds, from the likeliest sets to the least likely, and stops after the first round that finds any.
struct SearchRound {
  std::size_t set_size;
  bool (*includes)(const MistakeList& set);
  double pixel_tolerance = exact_cursor_tolerance;
  OriginRule origin_rule = OriginRule::allow_correct;
};

std::size_t count_in_stage(Stage stage, const MistakeList& set) {
  return static_cast<std::size_t>(
      std::ranges::count_if(set, [&](Mistake one) { return traits_of(one).stage == stage; }));
}

// Some mistakes are alternatives, such as two wrong values for the aspect ratio. They have the same `group`,
// and no program can make two of them.
bool has_two_of_one_group(const MistakeList& set) {
  return std::ranges::any_of(set, [&](Mistake one) {
    const std::string_view group = traits_of(one).group;
    return !group.empty() &&
           std::ranges::count(set, group, [](Mistake other) { return traits_of(other).group; }) > 1;
  });
}

bool needs_extra_click(Mistake mistake) {
  return traits_of(mistake).needs_extra_click;
}

// Whether a few clicks are enough to distinguish this set from the other sets of its size.
bool is_identifiable(const MistakeList& set) {
  if (has_two_of_one_group(set) || std::ranges::any_of(set, needs_extra_click)) return false;
  const std::size_t ray_mistakes = count_in_stage(Stage::ray, set) + count_in_stage(Stage::axes, set);
  if (ray_mistakes == 0) return true;
  if (ray_mistakes > 1 || set.size() > 2) return false;
  // A mistake in unprojecting changes a ray so much that it would hide a second mistake in the field of view
  // or the aspect ratio.
  const auto needs_matrices = [](Mistake one) {
    return !belongs_to(one, Method::near_plane);  // the near-plane method does not use P
  };
  return !(has_mistake_in(Stage::projection, set) && std::ranges::any_of(set, needs_matrices));
}

// Some mistakes involve an unknown number, and it takes one more click to find that. True if the set is one
// such mistake, either alone or with one mistake in the cursor.
bool is_identifiable_with_extra_click(const MistakeList& set) {
  return std::ranges::any_of(set, needs_extra_click) && set.size() <= 2 &&
         count_in_stage(Stage::cursor, set) == set.size() - 1;
}

bool all_are_common(const MistakeList& set) {
  return std::ranges::all_of(set, [](Mistake one) { return traits_of(one).is_common; });
}

bool some_are_uncommon(const MistakeList& set) {
  return !all_are_common(set);
}

// The larger a set is, the more clicks and digits it takes to rule out a match by chance.
std::size_t largest_set_size(Clicks clicks) {
  constexpr std::size_t clicks_for_three = 4;
  constexpr double rounding_for_three = 0.6;  // in pixels; a report needs about five digits for this
  constexpr std::size_t clicks_for_two = 2;
  constexpr double rounding_for_two = 4;  // about four digits
  const double rounding = rounding_in_pixels(clicks);
  if (clicks.size() >= clicks_for_three && rounding < rounding_for_three) return 3;
  return clicks.size() >= clicks_for_two && rounding < rounding_for_two ? 2 : 1;
}

std::vector<SearchRound> search_rounds(Clicks clicks) {
  // If flags describe the camera, only one variant of each mistake is tried. Even one click can then
  // identify several mistakes.
  if (clicks.front().camera->setup_from_flags) {
    std::vector<SearchRound> rounds{{1, all_are_common}, {1, some_are_uncommon}};
    if (clicks.front().has_two_decimals) return rounds;
    rounds.insert(rounds.end(), {{2, all_are_common}, {2, some_are_uncommon}, {3, all_are_common}});
    return rounds;
  }
  std::vector<SearchRound> rounds;
  const std::size_t largest = largest_set_size(clicks);
  for (std::size_t size = 1; size <= largest; ++size) {
    rounds.push_back({size, is_identifiable});
    // An estimated number or a wider tolerance lets more sets fit by chance. These rounds therefore run only
    // if there are more clicks than there are mistakes in a set.
    if (size > 2 || clicks.size() <= size) continue;
    rounds.push_back({size, is_identifiable_with_extra_click});
    rounds.push_back({size, is_identifiable, one_pixel_tolerance});
    rounds.push_back({size, is_identifiable_with_extra_click, one_pixel_tolerance});
  }
  return rounds;
}

// All sets of `size` mistakes, with the likeliest mistakes first. Mistakes that do not change the ray are
// left out.
std::vector<MistakeList> sets_of_size(std::size_t size) {
  MistakeList ranked = mistakes::mistakes_by_rank();
  std::erase_if(ranked,
                [](Mistake one) { return traits_of(one).stage == Stage::depth || is_in_hit_test(one); });
  std::vector<MistakeList> sets(1);
  for (std::size_t i = 0; i < size; ++i) {
    std::vector<MistakeList> larger;
    for (const MistakeList& set : sets) {
      // Add only the mistakes that come later in `ranked`, so that no set is made twice.
      auto next = set.empty() ? ranked.begin() : std::ranges::find(ranked, set.back()) + 1;
      for (; next != ranked.end(); ++next) larger.emplace_back(set).push_back(*next);
    }
    sets = std::move(larger);
  }
  return sets;
}

std::vector<SimulatedProgram> matching_programs(const SearchRound& round, Clicks clicks) {
  std::vector<ClickMatcher> matchers;
  for (const Click& click : clicks) matchers.emplace_back(click, round.pixel_tolerance, round.origin_rule);
  const auto matches_every_click = [&](const SimulatedProgram& program) {
    return std::ranges::all_of(matchers, [&](const ClickMatcher& matcher) {
      return matcher.matches(program.ray_function(*matcher.click().camera));
    });
  };
  std::vector<SimulatedProgram> found;
  for (const MistakeList& set : sets_of_size(round.set_size)) {
    if (!round.includes(set)) continue;
    const std::vector<SimulatedProgram> programs = programs_making(set, clicks);
    const auto match = std::ranges::find_if(programs, matches_every_click);
    if (match != programs.end()) found.push_back(*match);
  }
  // Most programs have a vertical field of view.
  std::stable_partition(found.begin(), found.end(),
                        [](const SimulatedProgram& one) { return !one.style.fov_is_horizontal; });
  return found;
}

// Whether the user's next click would show that two programs differ.
bool differ_visibly(const ExpectedRay& a, const ExpectedRay& b, const ReportedCamera& camera) {
  if (camera.setup_from_flags) {  // then the user entered one direction, perhaps with three decimals
    constexpr double visible_degrees = 0.2;
    return degrees_between(a.line().direction, b.line().direction) > visible_degrees;
  }
  // Under perspective a ray's origin does not depend on the cursor, so another click says nothing new about
  // it.
  return !a.has_direction({b.line().direction}) ||
         (camera.orthographic && !a.passes_through({b.line().origin}));
}

int count_differing_pairs(const std::vector<SimulatedProgram>& programs, const Click& click) {
  constexpr double pixel_tolerance = 2 * one_pixel_tolerance;  // each of the two programs may be a pixel off
  std::vector<ExpectedRay> rays;
  int pairs = 0;
  for (const SimulatedProgram& program : programs) {
    const ExpectedRay ray(click, program.ray_function(*click.camera), pixel_tolerance);
    for (const ExpectedRay& earlier : rays) pairs += differ_visibly(earlier, ray, *click.camera) ? 1 : 0;
    rays.push_back(ray);
  }
  return pairs;
}

}  // namespace

std::vector<SimulatedProgram> programs_that_explain(Clicks clicks) {
  for (const SearchRound& round : search_rounds(clicks)) {
    if (auto found = matching_programs(round, clicks); !found.empty()) return found;
  }
  return {};
}

std::vector<SimulatedProgram> programs_with_hidden_mistake(Clicks clicks) {
  const Click& first = clicks.front();
  if (!first.camera->setup_from_flags)
    return matching_programs({1, is_identifiable, one_pixel_tolerance, OriginRule::exact_if_orthographic},
                             clicks);
  const bool is_exact = ClickMatcher(first, exact_cursor_tolerance).matches_correct_program();
  return matching_programs({1, all_are_common, is_exact ? exact_cursor_tolerance : one_pixel_tolerance},
                           clicks);
}

std::optional<glm::dvec2> separating_cursor(const std::vector<SimulatedProgram>& programs,
                                            const ReportedCamera& camera) {
  // Fractions of the viewport, away from its middle row and column. A cursor that is entered by hand can be
  // nearer a corner than one that has to be clicked.
  using Fractions = std::array<glm::dvec2, 5>;
  constexpr Fractions to_click{{{0.85, 0.15}, {0.1, 0.85}, {0.7, 0.3}, {0.95, 0.95}, {0.05, 0.05}}};
  constexpr Fractions to_type{{{0.85, 0.2}, {0.1, 0.85}, {0.97, 0.97}, {0.03, 0.03}, {0.65, 0.4}}};
  std::optional<glm::dvec2> best;
  int most_pairs = 0;
  for (const glm::dvec2 fraction : camera.setup_from_flags ? to_type : to_click) {
    const glm::dvec2 cursor = glm::round(camera.cursor_at_fraction(fraction));
    const int pairs = count_differing_pairs(programs, {&camera, cursor});
    if (pairs <= most_pairs) continue;
    best = cursor;
    most_pairs = pairs;
  }
  return best;
}

}  // namespace pickray
