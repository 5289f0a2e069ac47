// Draws a shot's objects into the bound framebuffer. It owns their vertex buffers.
#pragma once

#include <memory>

#include "render/program.hpp"
#include "render/shot.hpp"

namespace pickray {

class ObjectDrawer {
 public:
  ObjectDrawer();

  // Each clears the depth buffer first.
  void draw_shaded(const Shot& shot) { draw(shaded_, shot); }
  void draw_ids(const Shot& shot) { draw(ids_, shot); }

 private:
  struct Uploaded {
    std::weak_ptr<const Surface> owner;
    VertexArray layout;
    Buffer positions, normals, indices;
  };

  void draw(Program& program, const Shot& shot);
  void draw_one(Program& program, const Shot& shot, std::size_t index, Detail detail);
  const Uploaded& uploaded(const std::shared_ptr<const Surface>& surface, const TriangleList& list);

  Program shaded_;
  Program ids_;
  std::map<const TriangleList*, Uploaded> uploads_;
};

}  // namespace pickray
