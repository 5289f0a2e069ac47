// One view's picture. Each layer is drawn again only when what it depends on has changed,
// so a mouse that moves over a still scene costs no geometry at all.
#pragma once

#include "render/surface_pass.hpp"

namespace pickray {

// What all views share.
struct RenderTools {
  RenderTools();

  // One triangle over the whole viewport, with the program in use.
  void cover_viewport() const;

  ObjectDrawer objects;
  Program marks;
  Program dress;
  Texture decal{color_format};
  VertexArray no_vertices;
};

class ViewRenderer {
 public:
  explicit ViewRenderer(RenderTools& tools) : tools_(&tools) {}

  void update(const Shot& shot, const Dressing& dressing);

  const ColorTarget& picture() const { return dressed_; }
  const Texture& depth() const { return surfaces_.depth(); }

 private:
  void shade();
  void mark();
  void dress();

  RenderTools* tools_;
  Shot shot_;
  Dressing dressing_;
  SurfacePass surfaces_;
  Framebuffer multisampled_;
  Renderbuffer sample_colors_, sample_depths_;
  ColorTarget shaded_, marks_, dressed_;
  Texture object_marks_{color_format};
};

}  // namespace pickray
