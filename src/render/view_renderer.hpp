// Renders one view. Each layer is redrawn only when its inputs change, so moving the mouse over a still scene
// draws no geometry at all.
#pragma once

#include "render/drawing.hpp"
#include "render/surface_pass.hpp"

namespace pickray {

// The shaders and textures that all views share.
struct RenderTools {
  RenderTools();

  // Draws one triangle that covers the viewport, with the current shader program.
  void cover_viewport() const;

  ObjectDrawer objects;
  ProgramVariants marks;
  ProgramVariants composite;
  Texture decal{color_format};
  VertexArray no_vertices;
};

class ViewRenderer {
 public:
  explicit ViewRenderer(RenderTools& tools) : tools_(&tools) {}

  bool shows(const Shot& shot) const { return shot == requested_; }
  // A draft has fewer pixels, samples and triangles. It never replaces a full-quality image that is up to
  // date.
  void update(const SceneView& scene_view, bool draft);

  const ColorTarget& picture() const { return composited_; }
  const Texture& depth() const { return surfaces_.depth(); }

 private:
  void shade();
  void draw_marks();
  void composite();

  RenderTools* tools_;
  Shot requested_;
  Shot shot_;  // as it was drawn, which may be a draft of requested_
  Highlights highlights_;
  SurfacePass surfaces_;
  Framebuffer multisampled_;
  glm::ivec2 multisampled_size_{0};
  Renderbuffer sample_colors_, sample_depths_;
  ColorTarget shaded_, marks_, composited_;
  Texture object_marks_{two_integer_format};
};

}  // namespace pickray
