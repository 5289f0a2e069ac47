// Gathers a reader's pieces into one checked list of triangles. Failures are FileErrors.
#pragma once

#include <functional>
#include <map>

#include "files/file_error.hpp"
#include "geometry/triangle_list.hpp"
#include "import/piece.hpp"

namespace pickray {

inline constexpr std::size_t max_model_triangles = 20'000'000;
inline constexpr int deepest_node = 1000;
inline constexpr std::size_t longest_name = 200;  // of a part or a material; the rest is cut off

// A fault that is not confined to one part of a model: its file is cut short, or it passes a limit.
class WholeModelError : public FileError {
 public:
  using FileError::FileError;
};

// What a reader is given.
struct ModelSource {
  std::string bytes;
  // A file that the model names. Throws FileError if it cannot be had.
  std::function<std::string(std::string_view name)> read_named;
  std::function<void(float fraction)> report = [](float /*fraction*/) {};
  std::string stem{};  // the file's name, without its folder or extension
};

struct Model {
  TriangleList list;
  std::vector<std::string> notes;  // what was left out, or is not certain
};

// Nothing is blended, since a ray either hits a surface or does not. A point with less opacity is a hole.
inline constexpr float usual_least_opacity = 0.5F;

// What a material gives to the triangles that use it.
struct Paint {
  std::optional<glm::vec3> color{};  // in sRGB
  std::optional<std::uint32_t> mapping{};
  float opacity = 1;
  Visibility visibility{};
};

// Which channel of a picture gives the alpha of its bitmap.
enum class AlphaFrom { alpha, alpha_or_brightness };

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
                                           Mapping mapping, AlphaFrom alpha_from = AlphaFrom::alpha);
  // A triangle with a corner that is NaN or infinite is left out, and counted in a note.
  void add(const Piece& piece, std::uint32_t part, const Paint& paint = {},
           const glm::dmat4& transform = glm::dmat4(1));

  void set_up(glm::dvec3 up) { model_.list.up = up; }
  void note(const std::string& text);
  // Notes that some triangles cannot be read. If no others can be, the first such cause becomes the error.
  void leave_out(std::string_view what, const std::string& cause);

  Model finish() &&;

 private:
  void append(const Piece& piece, std::uint32_t part, const Paint& paint, const glm::dmat4& transform);
  void add_visibility(const Piece& piece, const Paint& paint, const glm::dmat4& transform);
  void add_looks(const Piece& piece, const Paint& paint, const glm::dmat4& transform);

  std::size_t most_triangles_;
  std::size_t steps_ = 0;
  std::size_t points_and_lines_ = 0;
  std::size_t unusable_faces_ = 0;
  std::string first_cause_;  // of something being left out
  std::size_t bitmap_pixels_ = 0;
  Model model_;
  std::vector<bool> wants_normal_;  // one a position
  std::map<std::pair<std::string, AlphaFrom>, std::optional<std::uint32_t>> bitmaps_;
};

}  // namespace pickray
