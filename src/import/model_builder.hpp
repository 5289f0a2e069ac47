// Gathers a reader's pieces into one checked list of triangles. Failures are FileErrors.
#pragma once

#include <functional>
#include <map>

#include "geometry/triangle_list.hpp"
#include "import/piece.hpp"

namespace pickray {

inline constexpr std::size_t max_model_triangles = 20'000'000;
inline constexpr int deepest_node = 1000;

// What a reader is given.
struct ModelSource {
  std::string bytes;
  // A file that the model names. Throws FileError if it cannot be had.
  std::function<std::string(std::string_view name)> read_named;
  std::function<void(float fraction)> report = [](float /*fraction*/) {};
};

struct Model {
  TriangleList list;
  std::vector<std::string> notes;  // what was left out, or is not certain
};

struct Paint {
  std::optional<glm::vec3> color{};  // in sRGB
  std::optional<std::uint32_t> mapping{};
};

// Most formats count v from the bottom of a picture.
inline const Mapping v_from_bottom{0, {1, 0, 0, 0, -1, 0, 0, 1, 1}};

class ModelBuilder {
 public:
  explicit ModelBuilder(std::size_t most_triangles = max_model_triangles) : most_triangles_(most_triangles) {}

  // Refuses a model that would pass the limit with so many more triangles, before they are read.
  void expect(double triangles) const;
  // Counts work that makes no triangles against the same limit, so that a small file cannot ask for hours.
  void spend(std::size_t steps);

  std::uint32_t add_part(std::string_view name);
  // The bitmap is fetched once for each name. If it cannot be had, that is only a note.
  std::optional<std::uint32_t> add_mapping(const std::string& name, const std::function<std::string()>& fetch,
                                           Mapping mapping);
  void add(const Piece& piece, std::uint32_t part, const Paint& paint = {},
           const glm::dmat4& transform = glm::dmat4(1));

  void set_up(glm::dvec3 up) { model_.list.up = up; }
  void note(const std::string& text);

  Model finish() &&;

 private:
  void add_looks(const Piece& piece, const Paint& paint, const glm::dmat4& transform);

  std::size_t most_triangles_;
  std::size_t steps_ = 0;
  std::size_t points_and_lines_ = 0;
  std::size_t bitmap_pixels_ = 0;
  Model model_;
  std::vector<bool> wants_normal_;  // one a position
  std::map<std::string, std::optional<std::uint32_t>> bitmaps_;
};

}  // namespace pickray
