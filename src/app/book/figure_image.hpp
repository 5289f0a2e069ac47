// A live page's figures as an image: lines and words in SVG, and pictures of the 3D scene as pixels.
#pragma once

#include "app/book/live_page.hpp"
#include "figures/kit/svg.hpp"
#include "render/image.hpp"

namespace pickray {

struct ScenePicture {
  Rect rect;
  Image image;
  float opacity = 1;
  bool is_background = false;  // a 3D view goes under both layers of SVG, and any other picture between them
};

SvgLayers svg_layers_of(const LivePage& page);

// It is empty if the page has no renderer.
std::vector<ScenePicture> scene_pictures_of(const LivePage& page);

// One svg element, with its pictures inside it.
std::string still_svg_of(const LivePage& page);

}  // namespace pickray
