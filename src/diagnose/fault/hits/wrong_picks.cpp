#include "diagnose/fault/hits/wrong_picks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/hits/hit_search.hpp"
#include "explain/numbers.hpp"
#include "picking/mistakes/hit_rules.hpp"

namespace pickray {
namespace {

using Picks = std::span<const ReportedPick>;

bool picked_nothing(const ReportedPick& pick) {
  return pick.reported().hit == no_object;
}

double distance_along(const ReportedPick& pick, glm::dvec3 point) {
  return glm::dot(point - pick.correct_ray().origin, pick.correct_ray().direction);
}

std::optional<double> guess_max_distance(Picks picks) {
  std::vector<double> found;
  std::vector<double> missed;
  for (const ReportedPick& pick : picks) {
    if (const auto& expected = pick.expected(); expected && pick.can_be_compared())
      (picked_nothing(pick) ? missed : found).push_back(distance_along(pick, expected->point));
  }
  return ray_length_between(found, missed);
}

std::vector<HitProgram> programs_that_pick_alike(Picks picks, std::optional<double> max_distance) {
  const auto is_known_wrong = [](const ReportedPick& pick) {
    return pick.can_be_compared() && pick.is_wrong();
  };
  if (std::ranges::none_of(picks, is_known_wrong)) return {};
  const auto has_bounds = [](const ReportedPick& pick) {
    return std::ranges::any_of(pick.reported().objects,
                               [](const auto& object) { return object->bounds.has_value(); });
  };
  constexpr std::ptrdiff_t picks_for_pairs = 5;
  return hit_programs_that_fit(
      {.reproduces_picks =
           [&](const HitProgram& program) {
             return std::ranges::all_of(picks, [&](const ReportedPick& pick) {
               return !pick.can_be_compared() || pick.is_reproduced_by(program);
             });
           },
       .max_distance = max_distance ? max_distance : guess_max_distance(picks),
       .max_distance_is_guess = !max_distance,
       .has_bounds = std::ranges::any_of(picks, has_bounds),
       .may_try_pairs = std::ranges::count_if(picks, &ReportedPick::can_be_compared) >= picks_for_pairs});
}

std::string sentence_about(const ReportedPick& pick) {
  const ReportedClick& click = pick.reported();
  const std::string where = fmt::format("At the cursor ({:g}, {:g})", click.cursor.x, click.cursor.y);
  if (!pick.can_be_compared())
    return fmt::format("{}, you meant {}, but your program picked {}.", where,
                       quoted_name(click.meant.value_or("")), quoted_name(click.hit.value_or("")));
  const auto at_distance = [&](glm::dvec3 point) {
    return " at distance " + format_number(distance_along(pick, point), 2);
  };
  const auto& expected = pick.expected();
  const bool shows_point = click.point && !picked_nothing(pick) && pick.click().is_finite();
  return fmt::format("{}, the ray hits {}{}, but your program picked {}{}.", where,
                     quoted_name(pick.name_of(expected)), expected ? at_distance(expected->point) : "",
                     click.hit ? quoted_name(*click.hit) : "a point",
                     shows_point ? at_distance(click.point->value) : "");
}

// Collects what the Fix my ray screen draws: the expected object, and the picked object if it is different.
std::optional<WrongPick> example_of(const ReportedPick& pick, const HitProgram& program) {
  const ReportedClick& click = pick.reported();
  WrongPick example{.ray = pick.correct_ray(), .mistakes = program.mistakes};
  if (const auto& expected = pick.expected()) {
    example.expected = click.objects[expected->object];
    example.expected_point = expected->point;
  }
  const auto picked =
      std::ranges::find_if(click.objects, [&](const auto& object) { return object->name == click.hit; });
  if (picked != click.objects.end()) example.picked = *picked;
  if (!example.expected && !example.picked) return std::nullopt;
  if (click.point && !picked_nothing(pick)) example.picked_point = click.point->value;

  // For a false hit, show what was tested for the picked object. For a miss, show what was tested for the
  // expected object.
  const bool misses_expected =
      example.expected && (!example.picked || !program.pick({example.expected}, pick.correct_ray()));
  example.tested =
      program.tested_for(misses_expected ? *example.expected : *example.picked, pick.correct_ray());
  if (mistakes::hit_rules_for(program.mistakes).stops_at_max_distance)
    example.max_distance = program.max_distance;
  return example;
}

// Rounded to two significant digits, and written without an exponent.
std::string rough_number_text(double value) {
  const double last_place = std::pow(10.0, std::floor(std::log10(std::abs(value))) - 1);
  return fmt::format("{:.9g}", value == 0 ? 0 : std::round(value / last_place) * last_place);
}

FaultDescription unexplained_description(Picks picks, const std::string& details) {
  const bool was_compared_with_objects = std::ranges::any_of(
      picks, [](const ReportedPick& pick) { return pick.can_be_compared() && pick.is_wrong(); });
  const bool never_hits = std::ranges::all_of(
      picks, [](const ReportedPick& pick) { return !pick.reported().hit || picked_nothing(pick); });
  const bool names_are_right = std::ranges::all_of(picks, [](const ReportedPick& pick) {
    return !pick.is_wrong() || !pick.reported().hit || pick.reported().hit == pick.name_of(pick.expected());
  });
  if (was_compared_with_objects && names_are_right) {
    return {FaultKind::hit, "Your rays are correct, but your hit points are not on the nearest surface.",
            details,
            "Compute the point as origin + distance·direction in world space. Check that the shape you test "
            "has the size of the one that you draw."};
  }
  return {FaultKind::hit,
          never_hits ? "Your rays are correct, but your program hit nothing at these clicks."
                     : "Your rays are correct, but your program picks the wrong object.",
          fmt::format("{}\n{}", details, engine_checklist),
          was_compared_with_objects ? "If you wrote the hit test, print the ray in the object's own space, "
                                      "and the distance that each test returns."
                                    : "To have the hit test checked, print the objects too: \"object\", "
                                      "\"model\" and a shape for each."};
}

}  // namespace

std::optional<PickFault> fault_in_picks(Picks picks, std::optional<double> max_distance) {
  std::vector<const ReportedPick*> wrong;
  for (const ReportedPick& pick : picks) {
    if (pick.is_wrong()) wrong.push_back(&pick);
  }
  const auto starts_beyond_surface = [](const ReportedPick* pick) {
    const auto& expected = pick->expected();
    return pick->can_be_compared() && expected && distance_along(*pick, expected->point) < 0 &&
           pick->is_reproduced_by(HitProgram());
  };
  if (!wrong.empty() && std::ranges::all_of(wrong, starts_beyond_surface))
    return PickFault{
        {FaultKind::hit, "Your rays lie on the correct lines, but start too far along them.",
         "Your ray starts beyond the nearest surface, so even a correct hit test would miss that surface.",
         "Start the ray at the eye, or on the near plane."},
        {},
        example_of(*wrong.front(), {})};

  const std::vector<HitProgram> programs = programs_that_pick_alike(picks, max_distance);
  const auto has_hit_or_meant = [](const ReportedPick* pick) {
    return pick->reported().hit || pick->reported().meant;
  };
  if (programs.empty() && std::ranges::none_of(wrong, has_hit_or_meant)) return std::nullopt;

  // A wrong object is a clearer example than a wrong point on the right object.
  const ReportedPick& clearest = **std::ranges::max_element(wrong, {}, [](const ReportedPick* pick) {
    return std::tuple(pick->can_be_compared(), pick->reported().hit != pick->name_of(pick->expected()),
                      pick->expected().has_value());
  });
  std::string details = sentence_about(clearest);
  if (picks.size() > 1)
    details += fmt::format(" {} of your {} clicks {} wrong.", wrong.size(), picks.size(),
                           wrong.size() == 1 ? "is" : "are");
  if (programs.empty())
    return PickFault{unexplained_description(picks, details), {}, example_of(clearest, {})};

  PickFault fault{{FaultKind::hit, "", "Your rays are correct, so the fault is in the hit test. " + details},
                  {},
                  example_of(clearest, programs.front())};
  for (const HitProgram& program : programs) fault.explanations.push_back(program.mistakes);
  if (fault.example && fault.example->max_distance) {
    fault.description.details += max_distance
                                     ? fmt::format(" Your ray ends at {:.4g}.", *max_distance)
                                     : fmt::format(" Nothing beyond a distance of about {} is picked.",
                                                   rough_number_text(*fault.example->max_distance));
  }
  // If every click missed, the maths may be correct. The engine may not be testing the object at all.
  if (std::ranges::all_of(picks, picked_nothing) && !max_distance)
    fault.description.details += fmt::format("\n{}", engine_checklist);
  return fault;
}

}  // namespace pickray
