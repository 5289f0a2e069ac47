// What differs between OpenGL, Direct3D and Vulkan.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace pickray {

enum class Convention { opengl, direct3d, vulkan };

struct ConventionRules {
  Convention key;
  std::string_view id;
  std::string_view title;
  int forward_z;       // -1 if the camera looks along -z in view space, +1 if along +z
  bool ndc_y_up;       // false where NDC y grows downward
  int lowest_ndc_z;    // NDC depth runs from here to 1
  bool origin_at_top;  // of the framebuffer and the viewport
  bool row_vectors;    // its documentation writes p V P rather than P V p
};

inline constexpr std::array<ConventionRules, 3> conventions{{
    {Convention::opengl, "opengl", "OpenGL", -1, true, -1, false, false},
    {Convention::direct3d, "direct3d", "Direct3D", +1, true, 0, true, true},
    {Convention::vulkan, "vulkan", "Vulkan", -1, false, 0, true, false},
}};

// Other names for the three conventions. The last three have Direct3D's NDC and depth range; their flags say
// how they differ.
struct ConventionAlias {
  std::string_view id;
  Convention key;
  bool either_hand = false;  // either handedness: the maths library decides which way the camera looks
  bool cursor_from_bottom = false;
};

inline constexpr std::array<ConventionAlias, 5> convention_aliases{{
    {"webgl", Convention::opengl},
    {"directx", Convention::direct3d},
    {"webgpu", Convention::direct3d, true},
    {"metal", Convention::direct3d, true},
    {"unity", Convention::direct3d, false, true},
}};

constexpr const ConventionRules& rules_of(Convention convention) {
  return conventions.at(static_cast<std::size_t>(convention));
}

}  // namespace pickray
