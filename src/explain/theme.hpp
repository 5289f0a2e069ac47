// The colours. Those of the spaces follow Okabe and Ito's palette, which colour-blind readers can tell apart.
#pragma once

#include <array>
#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "picking/spaces.hpp"

namespace pickray {

using Color = glm::vec4;

struct Theme {
  // Backgrounds. Every foreground colour has a contrast of at least 4.5:1 on each of them.
  Color backdrop, panel, control, hovered, chosen, sky;
  // Foreground colours.
  Color text, dim, accent, ray, behind, wrong, good;
  std::array<Color, 8> spaces;
  Color rule;  // for dividing lines; never for text

  Color of(Space space) const { return spaces.at(static_cast<std::size_t>(space)); }
};

const Theme& theme_for(bool dark);

// Every colour of a theme, under the name that style sheets use for it.
struct NamedColor {
  std::string name;
  Color color;
};
std::vector<NamedColor> named_colors(const Theme& theme);

// As in "7D5400". The opacity is left out.
std::string hex_of(Color color);

// What is drawn over the lit 3D scene must be bright, so it takes the dark theme's colours in either theme.
inline const Theme& overlay_theme() {
  return theme_for(true);
}

inline Color faded(Color color, double opacity) {
  return {glm::vec3(color), color.a * static_cast<float>(opacity)};
}

}  // namespace pickray
