// What a diagnosis needs to know about each mistake: when it can occur, and which forms it can take.
#pragma once

#include <optional>
#include <span>

#include "picking/mistakes.hpp"

namespace pickray::mistakes {

// The part of a picking program that a mistake is in.
enum class Stage {
  cursor,      // from the cursor to NDC
  projection,  // the size and shape of the image plane
  ray,         // from NDC to a ray in world space
  depth,       // from a depth-buffer value to a point
  axes,        // the camera's right and up vectors
  hit,         // the test of the ray against the objects
};

// The kind of projection without which a mistake cannot occur.
enum class Needs { any_projection, perspective, orthographic, infinite_far_plane };

// The kind of fault that a mistake always is, even where its rays resemble another kind.
enum class Pattern { varies, wrong_matrix, wrong_projection, curved };

struct MistakeTraits {
  Stage stage = Stage::ray;
  // When several mistakes explain the same rays, the one with the lowest rank is listed first.
  int rank = 0;
  // A single direction says little, so it is compared with the common mistakes before the others.
  bool is_common = false;
  Needs needs = Needs::any_projection;
  bool needs_wide_view = false;  // it is hard to see with a narrow field of view
  Pattern pattern = Pattern::varies;
  std::string_view group{};  // the mistakes of one group are alternatives, so a program makes at most one
  // Its fitted number could explain almost any one click, so it is tried last, and only with more clicks.
  bool needs_extra_click = false;
  std::size_t variant_count = 1;
  std::string_view
      ghost_label{};  // for a mistake in the hit test: what the views call the thing that is tested
};

const MistakeTraits& traits_of(Mistake mistake);
const std::vector<Mistake>& mistakes_by_rank();

// Real programs make a mistake in several forms. Variant 0 is the one that the switches turn on.
// A variant that makes no sense for a method or a projection replaces no value.
struct MistakeVariant {
  Mistake mistake;
  std::size_t variant = 0;
};

std::vector<Replacement> replacements_for(std::span<const MistakeVariant> chosen, Method method,
                                          const ConventionRules& rules, const Lens& lens);

// A mistake that involves an unknown number, such as an old aspect ratio, has this extra variant.
// It reads the number from the notebook, under the name `fitted_value_name`.
inline constexpr std::size_t fitted_variant = SIZE_MAX;
inline constexpr std::string_view fitted_value_name = "fitted";

struct FitSample {
  Lens lens;
  Ray<Space::view> observed;        // the ray that a program reported
  Ray<Space::view> with_value_one;  // the ray that the fitted variant gives if the number is 1
};

// Estimates the unknown number. It gives none if no plausible number fits.
using FitFunction = std::optional<double> (*)(const FitSample& sample);

// Null for a mistake that involves no unknown number.
FitFunction fit_function_of(Mistake mistake);

}  // namespace pickray::mistakes
