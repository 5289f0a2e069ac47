// A list of triangles, with the colours, textures and visibility that a model file gives them.
#pragma once

#include <array>
#include <cstdint>
#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pickray {

// An image in sRGB, with the top row first.
struct Bitmap {
  glm::ivec2 size{0};
  std::vector<glm::u8vec4> pixels;
};

enum class Wrap : std::uint32_t { repeat, clamp, mirror };

// How a texture is mapped onto triangles.
struct Mapping {
  std::uint32_t bitmap = 0;
  glm::mat3 bitmap_from_uv{1};  // (0, 0) is the bitmap's top left corner
  Wrap across = Wrap::repeat, down = Wrap::repeat;
  bool operator==(const Mapping&) const = default;
};

// The sides of a triangle that can be seen. From the front, its corners run counter-clockwise.
enum class Sides : std::uint32_t { both, front, back };

// Where a model's triangles are visible, according to its file. Only objects with `own_visibility` use it.
struct Visibility {
  Sides sides = Sides::both;
  float alpha_cutoff = 0;                  // a lower opacity is a hole; 0 means no holes
  std::optional<std::uint32_t> mapping{};  // its alpha multiplies the opacity of the vertices

  bool has_holes() const { return alpha_cutoff > 0; }
  bool operator==(const Visibility&) const = default;
};

// Consecutive triangles that have the same part and material. Different runs never share a vertex.
struct TriangleRun {
  std::uint32_t first = 0;
  std::uint32_t part = 0;
  std::optional<std::uint32_t> mapping{};
  bool has_uvs = false;
  Visibility visibility{};
};

struct TriangleList {
  std::vector<glm::vec3> positions;  // relative to `origin`
  std::vector<glm::uvec3> triangles;

  // Each of these is either empty or has one entry per position.
  std::vector<glm::vec3> normals{};   // a zero normal means flat shading
  std::vector<glm::vec2> uvs{};       // as the file has them
  std::vector<glm::u8vec4> colors{};  // in sRGB; alpha is 0 where the file gives none
  std::vector<float> opacities{};     // from 0 to 1
  std::vector<glm::dvec3> precise{};  // the positions as doubles, if floats are too coarse

  glm::dvec3 origin{0};  // a point near the model, if the model is far from (0, 0, 0)
  glm::dvec3 up{0};      // zero if the file does not say
  std::vector<TriangleRun> runs{};
  std::vector<std::string> part_names{};
  std::vector<Mapping> mappings{};
  std::vector<Bitmap> bitmaps{};

  // In object space, which includes `origin`.
  std::array<glm::dvec3, 3> corners_of(std::size_t triangle) const;
  // `runs` must not be empty.
  const TriangleRun& run_of(std::uint32_t triangle) const;
  std::span<const glm::uvec3> triangles_of(std::size_t run) const;
  // The triangle's run must have texture coordinates.
  glm::dvec2 uv_at(std::uint32_t triangle, glm::dvec3 barycentric) const;
};

}  // namespace pickray
