// Writes a canvas as SVG, as ui/kit/paint.cpp paints it on the screen.
#pragma once

#include "figures/kit/canvas.hpp"

namespace pickray {

// The elements of an SVG image. The camera's pictures are not among them, and go between the two parts.
struct SvgLayers {
  std::string under, over;
};

// `over_scene` gives the labels a background. The marks of `lit_term` are highlighted.
SvgLayers svg_of(const Canvas& canvas, bool over_scene, std::string_view lit_term);

// `at` is the left end of its baseline.
std::string svg_of(const Typeset& text, glm::vec2 at, std::string_view lit_term = "");

}  // namespace pickray
