// The ways in which picking usually goes wrong. Each one's words and arithmetic are in mistakes/.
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
};

struct MistakeInfo {
  Mistake key;
  std::string_view id;
  std::string_view cause;
  std::string_view symptom;
  std::string_view fix;
  std::string_view hidden_by;  // the set-up in which it does no harm
};

extern const std::array<MistakeInfo, 29> known_mistakes;

const MistakeInfo& info_of(Mistake mistake);

class MistakeSet {
 public:
  constexpr MistakeSet() = default;
  constexpr MistakeSet(std::initializer_list<Mistake> members) {
    for (const Mistake mistake : members) set(mistake, true);
  }

  constexpr void set(Mistake mistake, bool on) { bits_ = on ? bits_ | bit(mistake) : bits_ & ~bit(mistake); }
  constexpr bool has(Mistake mistake) const { return (bits_ & bit(mistake)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  std::vector<Mistake> members() const;
  std::vector<std::string_view> ids() const;
  bool operator==(const MistakeSet&) const = default;

 private:
  static constexpr std::uint32_t bit(Mistake mistake) { return 1U << static_cast<unsigned>(mistake); }
  std::uint32_t bits_ = 0;
};

// A near-plane formula that circulates in tutorials. It states a horizontal field of view.
inline constexpr MistakeSet tutorial_formula{Mistake::y_not_flipped, Mistake::aspect_inverted,
                                             Mistake::vertical_uses_width};

// What these mistakes change in this method. A mistake that has no place in it gives nothing.
std::vector<Slip> slips_for(MistakeSet chosen, Method method, const CameraSetup& setup);

// Whether the method can make the mistake under some lens.
bool belongs_to(Mistake mistake, Method method);

}  // namespace pickray
