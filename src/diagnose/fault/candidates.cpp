#include "diagnose/fault/candidates.hpp"

#include <algorithm>

#include "picking/frustum.hpp"

namespace pickray {
namespace {

using VariantList = std::vector<mistakes::MistakeVariant>;

constexpr std::array ray_methods{Method::near_plane, Method::unproject, Method::inverse_projection,
                                 Method::camera_basis};

std::vector<Method> methods_making(const std::vector<Mistake>& set) {
  // Mistakes in the cursor, the projection and the camera's axes have the same effect in every method.
  if (!has_mistake_in(mistakes::Stage::ray, set)) return {Method::near_plane};
  std::vector<Method> able;
  for (const Method method : ray_methods) {
    if (std::ranges::all_of(set, [&](Mistake one) { return belongs_to(one, method); }))
      able.push_back(method);
  }
  return able;
}

// If flags describe the camera, assume that the program follows the convention that the flags give.
std::vector<SimulatedProgram> programs_for_setup_from_flags(const std::vector<Mistake>& set,
                                                            const CameraSetup& setup) {
  const Frustum<double> frustum = frustum_of(setup);
  const double halfway = (frustum.near_z + frustum.far_z) / 2;
  SimulatedProgram program;
  for (const Mistake mistake : set) program.variants.push_back({mistake});
  program.style = {.flips_in_pixels = !setup.rules().origin_at_top,
                   .fov_is_horizontal = setup.lens.fov_is_horizontal,
                   .depths = {frustum.near_z, frustum.far_is_infinite() ? halfway : frustum.far_z}};
  std::vector<SimulatedProgram> programs;
  for (const Method method : methods_making(set)) programs.emplace_back(program).style.method = method;
  return programs;
}

std::vector<ProgramStyle> method_styles(const std::vector<Mistake>& set, const ReportedCamera& camera) {
  std::vector<ProgramStyle> styles;
  std::vector<Method> able = methods_making(set);
  if (std::erase(able, Method::unproject) > 0) {
    for (const UnprojectedDepths& depths : usual_unprojected_depths(camera))
      styles.push_back({.method = Method::unproject, .depths = depths});
  }
  // The other methods all compute the same view-space point, so one of them stands for the rest.
  if (!able.empty()) styles.push_back({.method = able.front()});
  return styles;
}

// Adds a copy of each style, with one more choice switched on.
void add_copies_with_option(bool ProgramStyle::*choice, std::vector<ProgramStyle>& styles) {
  const std::size_t count = styles.size();
  for (std::size_t i = 0; i < count; ++i) {
    ProgramStyle copy = styles[i];
    copy.*choice = true;
    styles.push_back(copy);
  }
}

// A choice is varied only if it can change the effect of one of the mistakes.
std::vector<ProgramStyle> styles_for(const std::vector<Mistake>& set, const ReportedCamera& camera) {
  std::vector<ProgramStyle> styles = method_styles(set, camera);
  if (has_mistake_in(mistakes::Stage::cursor, set)) {
    add_copies_with_option(&ProgramStyle::flips_cursor_first, styles);
    add_copies_with_option(&ProgramStyle::flips_in_pixels, styles);
  }
  if (has_mistake_in(mistakes::Stage::projection, set) && !camera.orthographic)
    add_copies_with_option(&ProgramStyle::fov_is_horizontal, styles);
  return styles;
}

// Every way to choose one variant of each mistake.
std::vector<VariantList> variant_combinations(const std::vector<Mistake>& set) {
  std::vector<VariantList> combinations(1);
  for (const Mistake mistake : set) {
    VariantList choices = variants_of(mistake);
    if (mistakes::fit_function_of(mistake) != nullptr)
      choices.insert(choices.begin(), {mistake, mistakes::fitted_variant});
    std::vector<VariantList> longer;
    for (const VariantList& shorter : combinations) {
      for (const mistakes::MistakeVariant& choice : choices) longer.emplace_back(shorter).push_back(choice);
    }
    combinations = std::move(longer);
  }
  return combinations;
}

// Chooses the click from which to estimate an unknown number, such as an old aspect ratio. The error is
// largest at the side of the viewport, so the click that is furthest to the side is best. Returns null if
// these mistakes cannot occur with any click's camera.
const Click* best_sample(const std::vector<Mistake>& set, Clicks clicks) {
  const auto sideways = [](const Click& click) { return std::abs(click.camera->ndc_of(click.cursor).x); };
  const Click* best = nullptr;
  for (const Click& click : clicks) {
    if (best != nullptr && sideways(click) <= sideways(*best)) continue;
    if (std::ranges::all_of(set, [&](Mistake one) { return can_occur_with(one, *click.camera); }))
      best = &click;
  }
  return best;
}

// Estimates the program's unknown number, if it has one. Returns false if no plausible number fits.
bool fit_to_sample(SimulatedProgram& program, const Click& sample) {
  const auto fitted =
      std::ranges::find(program.variants, mistakes::fitted_variant, &mistakes::MistakeVariant::variant);
  if (fitted == program.variants.end()) return true;
  const ReportedCamera& camera = *sample.camera;
  const auto in_view_space = [&](const Line& ray) {
    const Transform<Space::view, Space::world> view{camera.matrices.view};
    return view * Ray<Space::world>{Point<Space::world>::from(ray.origin),
                                    Direction<Space::world>::from(ray.direction)};
  };
  program.fitted_value = 1;
  const Line with_value_one = program.ray_function(camera)(camera.matrices, sample.cursor);
  const mistakes::FitSample rays{lens_of(camera, camera.matrices, program.style.fov_is_horizontal),
                                 in_view_space(reported_ray(sample).line), in_view_space(with_value_one)};
  program.fitted_value = mistakes::fit_function_of(fitted->mistake)(rays);
  return program.fitted_value.has_value();
}

}  // namespace

bool has_mistake_in(mistakes::Stage stage, const std::vector<Mistake>& set) {
  return std::ranges::any_of(set, [&](Mistake one) { return mistakes::traits_of(one).stage == stage; });
}

std::vector<mistakes::MistakeVariant> variants_of(Mistake mistake) {
  VariantList variants;
  for (std::size_t i = 0; i < mistakes::traits_of(mistake).variant_count; ++i)
    variants.push_back({mistake, i});
  return variants;
}

std::vector<SimulatedProgram> programs_making(const std::vector<Mistake>& set, Clicks clicks) {
  if (const auto& setup = clicks.front().camera->setup_from_flags)
    return programs_for_setup_from_flags(set, *setup);
  const Click* sample = best_sample(set, clicks);
  if (sample == nullptr) return {};
  const std::vector<VariantList> combinations = variant_combinations(set);
  std::vector<SimulatedProgram> programs;
  for (const ProgramStyle& style : styles_for(set, *sample->camera)) {
    for (const VariantList& variants : combinations) {
      SimulatedProgram program{variants, style};
      if (program.applies_to(*sample->camera) && fit_to_sample(program, *sample))
        programs.push_back(std::move(program));
    }
  }
  return programs;
}

}  // namespace pickray
