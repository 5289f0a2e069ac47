// A model with a texture, a plain colour and no material, side by side in the plane z = 0.
#pragma once

#include <stb_image_write.h>

#include "support/checks.hpp"

namespace pickray::test {

// "sign" runs from x = -3 to -1, and is red at its top and blue at its bottom. "lid #2" is green,
// from -1 to 1. "bare" is from 1 to 3. All run from y = -1 to 1.
inline Path write_painted_model(const Scratch& folder) {
  const std::array<unsigned char, 12> pixels{255, 0, 0, 255, 0, 0, 0, 0, 255, 0, 0, 255};
  std::filesystem::create_directories(folder.path() / "textures");
  stbi_write_png(text_of(folder.path() / "textures/Sign Board.png").c_str(), 1, 4, 3, pixels.data(), 0);
  folder.write("my look.mtl",
               "newmtl board\nKd 0 0 0\nmap_Kd C:\\art\\sign board.PNG\nnewmtl paint #1\nKd 0 1 0\n");
  return folder.write("painted.obj",
                      "mtllib my look.mtl\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
                      "v -3 -1 0\nv -1 -1 0\nv 1 -1 0\nv 3 -1 0\nv -3 1 0\nv -1 1 0\nv 1 1 0\nv 3 1 0\n"
                      "o bare\nf 3 4 8 7\no sign\nusemtl board\nf 1/1 2/2 6/3 5/4\n"
                      "o lid #2\nusemtl paint #1\nf 2 3 7 6\n");
}

}  // namespace pickray::test
