// Puts what a figure or the typesetter has made into the current window.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

// `at` is the left end of the baseline.
void paint(const Typeset& text, glm::vec2 at, std::string_view lit_term = {});

struct Painting {
  std::string_view lit_term{};
  bool over_scene = false;    // so that labels need a plate behind them
  unsigned live_picture = 0;  // the texture
};
void paint(const Canvas& canvas, const Painting& painting);

}  // namespace pickray
