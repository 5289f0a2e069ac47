// Triangles, and what a model file says of their look.
#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pickray {

// In sRGB, with the top row first.
struct Bitmap {
  glm::ivec2 size{0};
  std::vector<glm::u8vec4> pixels;
};

enum class Wrap : std::uint32_t { repeat, clamp, mirror };

// How a bitmap is laid on triangles.
struct Mapping {
  std::uint32_t bitmap = 0;
  glm::mat3 bitmap_from_uv{1};  // (0, 0) is the bitmap's top left corner
  Wrap across = Wrap::repeat, down = Wrap::repeat;
  bool operator==(const Mapping&) const = default;
};

// Triangles that follow one another and are alike. Runs share no vertex.
struct TriangleRun {
  std::uint32_t first = 0;
  std::uint32_t part = 0;
  std::optional<std::uint32_t> mapping{};
  bool has_uvs = false;
};

struct TriangleList {
  std::vector<glm::vec3> positions;  // from `origin`
  std::vector<glm::uvec3> triangles;

  // Each of these has one entry a position, or none.
  std::vector<glm::vec3> normals{};   // a zero one asks for flat shading
  std::vector<glm::vec2> uvs{};       // as the file has them
  std::vector<glm::u8vec4> colors{};  // in sRGB; alpha is 0 where the file gives none
  std::vector<glm::dvec3> precise{};  // the positions again, where floats would move a hit

  glm::dvec3 origin{0};  // near the model, if that is far from (0, 0, 0)
  glm::dvec3 up{0};      // zero if the file does not say
  std::vector<TriangleRun> runs{};
  std::vector<std::string> part_names{};
  std::vector<Mapping> mappings{};
  std::vector<Bitmap> bitmaps{};

  // There must be runs.
  const TriangleRun& run_of(std::uint32_t triangle) const;
  std::span<const glm::uvec3> triangles_of(std::size_t run) const;
};

}  // namespace pickray
