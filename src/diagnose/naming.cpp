#include "diagnose/naming.hpp"

#include <algorithm>
#include <array>

namespace pickray {
namespace {

bool has_stage(MistakeSet set, Stage stage) {
  return std::ranges::count(set.members(), stage, stage_of) > 0;
}

// Beside one of these, a mistake in the lens could hardly be told from none.
bool garbles_matrices(Mistake mistake) {
  return stage_of(mistake) == Stage::ray && !belongs_to(mistake, Method::near_plane);
}

bool could_be_told(MistakeSet set) {
  using enum Mistake;
  constexpr MistakeSet of_aspect{aspect_ignored, aspect_inverted, aspect_truncated, aspect_stale};
  const std::vector<Mistake> members = set.members();
  return std::ranges::count_if(members, [&](Mistake one) { return of_aspect.has(one); }) < 2 &&
         !(has_stage(set, Stage::lens) && std::ranges::any_of(members, garbles_matrices));
}

// Every set of one more mistake that a program could make, each once.
std::vector<MistakeSet> larger_sets(const std::vector<MistakeSet>& sets, const TheirCamera& camera) {
  using enum Mistake;
  constexpr MistakeSet of_angles{fov_axis_swapped, fov_not_halved, fov_in_degrees, projection_left_out};
  std::vector<MistakeSet> larger;
  for (const MistakeSet set : sets) {
    for (const MistakeInfo& mistake : known_mistakes) {
      const Stage stage = stage_of(mistake.key);
      if (!set.empty() && mistake.key <= set.members().back()) continue;
      if (stage == Stage::depth || (stage == Stage::ray && has_stage(set, stage))) continue;
      if (camera.orthographic && of_angles.has(mistake.key)) continue;
      larger.emplace_back(set).set(mistake.key, true);
      if (!could_be_told(larger.back())) larger.pop_back();
    }
  }
  return larger;
}

// The click that is farthest from the middle shows a free number best.
const Evidence& outermost(std::span<const Evidence> clicks) {
  return *std::ranges::max_element(
      clicks, {}, [](const Evidence& click) { return std::abs(click.camera->ndc_of(click.cursor).x); });
}

// The aspect ratio that would send the sample's ray where it goes. None if no window has such a shape.
std::optional<double> stale_aspect_for(Imitation form, const Evidence& sample) {
  const TheirCamera& camera = *sample.camera;
  const int axis = form.horizontal_angle ? 1 : 0;
  const auto across = [&](const Line& ray) {
    const glm::dvec4 seen = camera.printed.view *
                            (camera.orthographic ? glm::dvec4(ray.origin, 1) : glm::dvec4(ray.direction, 0));
    return camera.orthographic ? seen[axis] : seen[axis] / seen.z;
  };
  form.stale_aspect = 1;
  const double ratio =
      across(their_ray(sample).line) / across(form.maker_for(camera)(camera.printed, sample.cursor));
  const double aspect = form.horizontal_angle ? 1 / ratio : ratio;
  return aspect > 0.3 && aspect < 4 ? std::optional(aspect) : std::nullopt;
}

std::vector<Imitation> forms_of(MistakeSet set, const Evidence& sample) {
  std::vector<RayBuilder> builders{RayBuilder()};
  for (const Mistake mistake : set.members()) {
    if (stage_of(mistake) == Stage::ray) builders = builders_with(mistake, sample);
  }
  const int cursor_forms = has_stage(set, Stage::cursor) ? 4 : 1;
  const int lens_forms = has_stage(set, Stage::lens) && !sample.camera->orthographic ? 2 : 1;
  std::vector<Imitation> forms;
  for (int i = 0; i < cursor_forms * lens_forms; ++i) {
    Imitation form{set, i % cursor_forms % 2 == 1, i % cursor_forms >= 2, i >= cursor_forms};
    const auto aspect = set.has(Mistake::aspect_stale) ? stale_aspect_for(form, sample) : 1;
    for (const RayBuilder& build : aspect ? builders : std::vector<RayBuilder>()) {
      form.stale_aspect = aspect.value_or(1);
      form.build = build;
      forms.push_back(form);
    }
  }
  return forms;
}

std::vector<Imitation> fitting_forms(const std::vector<MistakeSet>& sets, std::span<const Evidence> clicks,
                                     double pixels) {
  std::vector<Imitation> found;
  for (const MistakeSet set : sets) {
    const std::vector<Imitation> forms = forms_of(set, outermost(clicks));
    const auto fit = std::ranges::find_if(forms, [&](const Imitation& form) {
      return std::ranges::all_of(clicks, [&](const Evidence& click) {
        return agrees(click, form.maker_for(*click.camera), pixels);
      });
    });
    if (fit != forms.end()) found.push_back(*fit);
  }
  std::ranges::stable_sort(found, {}, &Imitation::horizontal_angle);
  return found;
}

// The sets that are worth trying at one size, in turn. A free number fits much, so it comes last, and needs
// more clicks.
std::vector<std::vector<MistakeSet>> rounds_of(const std::vector<MistakeSet>& sets, std::size_t click_count) {
  std::vector<std::vector<MistakeSet>> rounds(2);
  for (const MistakeSet set : sets) {
    const std::vector<Mistake> members = set.members();
    const auto beyond_cursor =
        std::ranges::count_if(members, [](Mistake one) { return stage_of(one) != Stage::cursor; });
    if (members.size() > 2 && has_stage(set, Stage::ray)) continue;
    if (!set.has(Mistake::aspect_stale)) {
      rounds[0].push_back(set);
    } else if (click_count > members.size() && beyond_cursor == 1 && members.size() < 3) {
      rounds[1].push_back(set);
    }
  }
  return rounds;
}

double coarsest_rounding(std::span<const Evidence> clicks) {
  double pixels = 0;
  for (const Evidence& click : clicks) {
    const TheirRay ray = their_ray(click);
    const glm::dvec3 ahead = click.right_ray().at(1);
    const double rounded = right_forecast(click, 0).stray_at(ahead);
    pixels = std::max(pixels, (rounded + ray.turn + (click.camera->orthographic ? ray.stray : 0)) /
                                  (right_forecast(click, 1).stray_at(ahead) - rounded));
  }
  return pixels;
}

}  // namespace

// Among hundreds of sets, one may come within a pixel of anything. So the larger the set, the more it must
// show.
std::vector<Imitation> imitations_of(std::span<const Evidence> clicks) {
  const double rounding = coarsest_rounding(clicks);
  const std::size_t largest = clicks.size() >= 4 && rounding < 0.3 ? 3
                              : clicks.size() >= 2 && rounding < 2 ? 2
                                                                   : 1;
  std::vector<std::vector<MistakeSet>> sizes{{MistakeSet()}};
  while (sizes.size() <= largest) sizes.push_back(larger_sets(sizes.back(), *clicks.front().camera));
  for (std::size_t size = 1; size <= largest; ++size) {
    for (const double pixels : {no_pixel, size < 3 && clicks.size() > size ? a_pixel : no_pixel}) {
      for (const std::vector<MistakeSet>& sets : rounds_of(sizes[size], clicks.size())) {
        if (auto found = fitting_forms(sets, clicks, pixels); !found.empty()) return found;
      }
    }
  }
  return {};
}

std::vector<Imitation> hidden_mistakes(std::span<const Evidence> clicks) {
  return fitting_forms(rounds_of(larger_sets({MistakeSet()}, *clicks.front().camera), clicks.size())[0],
                       clicks, a_pixel);
}

std::optional<glm::dvec2> telling_cursor(const std::vector<Imitation>& rivals, const TheirCamera& camera) {
  std::optional<glm::dvec2> best;
  int most_pairs = 0;
  for (const glm::dvec2 fraction :
       {glm::dvec2(0.85, 0.15), {0.1, 0.85}, {0.7, 0.3}, {0.95, 0.95}, {0.05, 0.05}}) {
    const glm::dvec2 cursor = glm::round(camera.corner + fraction * camera.size);
    const Evidence click{&camera, cursor, {}, {}, {}, {}};
    std::vector<Forecast> rays;
    int pairs = 0;
    for (const Imitation& rival : rivals) {
      const Forecast next(click, rival.maker_for(camera), 2 * a_pixel);
      for (const Forecast& other : rays)
        pairs += other.heads_as({next.ray().direction}) && other.passes_through({next.ray().origin}) ? 0 : 1;
      rays.push_back(next);
    }
    if (pairs > most_pairs) best = cursor;
    most_pairs = std::max(most_pairs, pairs);
  }
  return best;
}

}  // namespace pickray
