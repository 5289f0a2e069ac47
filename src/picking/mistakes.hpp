// The usual ways in which picking goes wrong. Each mistake is defined by one struct in mistakes/.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "picking/camera.hpp"
#include "picking/method.hpp"
#include "picking/notebook.hpp"

namespace pickray {

// The order is only that in which mistakes are printed. Add a new one just before `end_of_list`.
enum class Mistake {
  y_not_flipped,
  window_units,
  viewport_origin_ignored,
  aspect_ignored,
  aspect_inverted,
  aspect_truncated,
  fov_axis_swapped,
  fov_not_halved,
  fov_in_degrees,
  vertical_uses_width,
  forward_sign,
  view_not_inverted,
  point_as_direction,
  no_divide,
  ortho_as_perspective,
  depth_range,
  depth_as_distance,
  window_for_viewport,
  density_twice,
  viewport_origin_in_pixels,
  aspect_stale,
  projection_left_out,
  angle_linear,
  ndc_as_vector,
  w_kept,
  far_at_infinity,
  product_order,
  project_for_unproject,
  length_as_depth,
  right_not_normalised,
  up_not_rebuilt,
  model_ignored,
  model_not_inverted,
  direction_as_point,
  local_distance,
  radius_not_scaled,
  first_not_nearest,
  behind_accepted,
  far_root,
  back_face_culled,
  ray_too_short,
  bounds_for_shape,
  bounds_stale,
  end_of_list,
};

inline constexpr auto known_mistake_count = static_cast<std::size_t>(Mistake::end_of_list);

struct MistakeInfo {
  Mistake key;
  std::string_view id;
  std::string_view cause;
  std::string_view symptom;
  std::string_view fix;
  std::string_view hidden_by;  // the setups in which the mistake has no visible effect
  std::string_view title{};
};

extern const std::array<MistakeInfo, known_mistake_count> known_mistakes;

const MistakeInfo& info_of(Mistake mistake);

class MistakeSet {
 public:
  constexpr MistakeSet() = default;
  constexpr MistakeSet(std::initializer_list<Mistake> members) {
    for (const Mistake mistake : members) set(mistake, true);
  }

  constexpr void set(Mistake mistake, bool on) {
    std::uint64_t& word = words_.at(word_index(mistake));
    word = on ? word | bit(mistake) : word & ~bit(mistake);
  }
  constexpr bool has(Mistake mistake) const { return (words_.at(word_index(mistake)) & bit(mistake)) != 0; }
  constexpr bool empty() const { return words_ == Words{}; }
  std::vector<Mistake> members() const;
  std::vector<std::string_view> ids() const;
  bool operator==(const MistakeSet&) const = default;

 private:
  // std::bitset would do, but it is not constexpr before C++23.
  static constexpr std::size_t capacity = 128;
  static constexpr std::size_t bits_per_word = 64;
  static_assert(known_mistake_count <= capacity, "raise MistakeSet::capacity by 64");
  using Words = std::array<std::uint64_t, capacity / bits_per_word>;

  static constexpr std::size_t word_index(Mistake mistake) {
    return static_cast<std::size_t>(mistake) / bits_per_word;
  }
  static constexpr std::uint64_t bit(Mistake mistake) {
    return std::uint64_t{1} << (static_cast<std::size_t>(mistake) % bits_per_word);
  }

  Words words_{};
};

// A near-plane formula that is found in several tutorials. It takes a horizontal field of view.
inline constexpr MistakeSet tutorial_formula{Mistake::y_not_flipped, Mistake::aspect_inverted,
                                             Mistake::vertical_uses_width};

// The values that these mistakes replace in this method. A mistake that the method cannot make replaces none.
std::vector<Replacement> replacements_for(MistakeSet chosen, Method method, const CameraSetup& setup);

// The name of replacements_for() in earlier releases.
inline std::vector<Replacement> slips_for(MistakeSet chosen, Method method, const CameraSetup& setup) {
  return replacements_for(chosen, method, setup);
}

// True if the mistake leaves the ray correct, and is in the test of that ray against the objects.
bool is_in_hit_test(Mistake mistake);

// Whether the method can make the mistake, under at least one kind of projection.
bool belongs_to(Mistake mistake, Method method);

}  // namespace pickray
