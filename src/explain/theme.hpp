// Colours. Those of the spaces follow Okabe and Ito's palette for colour-blind eyes.
#pragma once

#include <array>
#include <glm/glm.hpp>

#include "picking/spaces.hpp"

namespace pickray {

using Color = glm::vec4;

struct Theme {
  // Grounds. Every ink has a contrast of at least 4.5:1 on each of them.
  Color backdrop, panel, control, hovered, chosen, sky;
  // Inks.
  Color text, dim, accent, ray, behind, wrong, good;
  std::array<Color, 8> spaces;
  Color rule;  // lines between things; never text

  Color of(Space space) const { return spaces.at(static_cast<std::size_t>(space)); }
};

const Theme& theme_for(bool dark);

// Marks lie over a lit scene, so in either theme they take the dark theme's bright inks, edged in its sky.
inline const Theme& overlay_theme() {
  return theme_for(true);
}

inline Color faded(Color color, double opacity) {
  return {glm::vec3(color), color.a * static_cast<float>(opacity)};
}

}  // namespace pickray
