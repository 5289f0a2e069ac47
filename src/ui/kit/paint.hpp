// Paints a canvas or typeset text into the current Dear ImGui window.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

// `at` is the left end of the baseline.
void paint(const Typeset& text, glm::vec2 at, std::string_view lit_term = {});

struct Painting {
  std::string_view lit_term{};
  bool over_scene = false;    // if so, labels get a background
  unsigned live_texture = 0;  // the texture that holds the camera's image
};
void paint(const Canvas& canvas, const Painting& painting);

}  // namespace pickray
