// Draws a shot's objects into the bound framebuffer.
#pragma once

#include "render/program.hpp"
#include "render/shot.hpp"
#include "render/surface_store.hpp"

namespace pickray {

// What a pass writes. With `both`, the colour goes to attachment 0 and the ids to attachment 1.
enum class ObjectPass { shaded, ids, both };

class ObjectDrawer {
 public:
  ObjectDrawer();

  // Clears the depth buffer first.
  void draw(ObjectPass pass, const Shot& shot);

 private:
  enum class Shading { plain, model, textured };
  struct PassState {
    ObjectPass pass;
    const Shot& shot;
    glm::dmat4 clip_from_picture;
    Program* in_use = nullptr;
  };

  Program& use_program(PassState& state, Shading shading, bool has_holes);
  void draw_batch(PassState& state, std::size_t index, const TriangleBuffers& buffers,
                  const TriangleBuffers::Batch& batch);
  void draw_object(PassState& state, std::size_t index, Detail detail);

  ProgramVariants programs_;
  SurfaceStore store_;
  Texture no_opacity_map_{color_format};
};

}  // namespace pickray
