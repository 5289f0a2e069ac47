// One view's picture. Each layer is drawn again only when what it depends on has changed,
// so a mouse that moves over a still scene costs no geometry at all.
#pragma once

#include "render/drawing.hpp"
#include "render/surface_pass.hpp"

namespace pickray {

// What all views share.
struct RenderTools {
  RenderTools();

  // One triangle over the whole viewport, with the program in use.
  void cover_viewport() const;

  ObjectDrawer objects;
  ProgramVariants marks;
  ProgramVariants dress;
  Texture decal{color_format};
  VertexArray no_vertices;
};

class ViewRenderer {
 public:
  explicit ViewRenderer(RenderTools& tools) : tools_(&tools) {}

  bool shows(const Shot& shot) const { return shot == asked_; }
  // A draft has fewer pixels, samples and triangles. A full picture that is up to date is never replaced by
  // one.
  void update(const Look& look, bool draft);

  const ColorTarget& picture() const { return dressed_; }
  const Texture& depth() const { return surfaces_.depth(); }

 private:
  void shade();
  void mark();
  void dress();

  RenderTools* tools_;
  Shot asked_;
  Shot shot_;  // as it was drawn
  Dressing dressing_;
  SurfacePass surfaces_;
  Framebuffer multisampled_;
  glm::ivec2 multisampled_size_{0};
  Renderbuffer sample_colors_, sample_depths_;
  ColorTarget shaded_, marks_, dressed_;
  Texture object_marks_{two_integer_format};
};

}  // namespace pickray
