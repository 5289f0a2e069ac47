// Collects the pieces that a reader produces into one validated list of triangles. Failures throw FileError.
#pragma once

#include <functional>
#include <map>

#include "files/file_error.hpp"
#include "geometry/triangle_list.hpp"
#include "import/piece.hpp"

namespace pickray {

inline constexpr std::size_t max_model_triangles = 20'000'000;
inline constexpr int max_node_depth = 1000;
inline constexpr std::size_t max_name_length = 200;  // for parts and materials; longer names are truncated

// An error that affects the whole model and not just one part: the file is cut short, or exceeds a limit.
class WholeModelError : public FileError {
 public:
  using FileError::FileError;
};

// The input of a model reader.
struct ModelSource {
  std::string bytes;
  // Reads another file that the model refers to. Throws FileError if it cannot be read.
  std::function<std::string(std::string_view name)> read_named;
  std::function<void(float fraction)> report = [](float /*fraction*/) {};
  std::string stem{};  // the file's name, without its folder or extension
};

struct Model {
  TriangleList list;
  std::vector<std::string> notes;  // warnings about what was left out or is uncertain
};

// A ray either hits a surface or misses it, so there is no blending. A point with a lower opacity is a hole.
inline constexpr float default_alpha_cutoff = 0.5F;

// The colour, texture and opacity that a material gives to its triangles.
struct Paint {
  std::optional<glm::vec3> color{};  // in sRGB
  std::optional<std::uint32_t> mapping{};
  float opacity = 1;
  Visibility visibility{};
};

// Which channel of an image is used as its alpha.
enum class AlphaFrom { alpha, alpha_or_brightness };

// Most formats measure v from the bottom of the image.
inline const Mapping v_from_bottom{0, {1, 0, 0, 0, -1, 0, 0, 1, 1}};

class ModelBuilder {
 public:
  explicit ModelBuilder(std::size_t max_triangles = max_model_triangles) : max_triangles_(max_triangles) {}

  // Throws if this many more triangles would exceed the limit. Call it before reading them.
  void expect(double triangles) const;
  // Counts work that produces no triangles, and throws if there is too much, so that a small file cannot take
  // hours to load. Adding one vertex counts as one step.
  void count_work(std::size_t steps);
  static constexpr std::size_t steps_per_xml_node = 400;  // for a node of a Collada or 3MF file

  std::uint32_t add_part(std::string_view name);
  // Calls `fetch` only once for each name. A texture that cannot be loaded gives a warning, not an error.
  std::optional<std::uint32_t> add_mapping(const std::string& name, const std::function<std::string()>& fetch,
                                           Mapping mapping, AlphaFrom alpha_from = AlphaFrom::alpha);
  // A triangle with a corner that is NaN or infinite is left out, and counted in a note.
  void add(const Piece& piece, std::uint32_t part, const Paint& paint = {},
           const glm::dmat4& transform = glm::dmat4(1));

  void set_up(glm::dvec3 up) { model_.list.up = up; }
  void note(const std::string& text);
  // Warns that some triangles cannot be read. If the model ends up empty, the first such cause becomes the
  // error.
  void leave_out(std::string_view what, const std::string& cause);

  Model finish() &&;

 private:
  void append(const Piece& piece, std::uint32_t part, const Paint& paint, const glm::dmat4& transform);
  void add_visibility(const Piece& piece, const Paint& paint, const glm::dmat4& transform);
  void add_appearance(const Piece& piece, const Paint& paint, const glm::dmat4& transform);

  std::size_t max_triangles_;
  std::size_t steps_ = 0;
  std::size_t points_and_lines_ = 0;
  std::size_t unusable_faces_ = 0;
  std::string first_cause_;  // from the first call of leave_out()
  std::size_t bitmap_pixels_ = 0;
  Model model_;
  std::vector<bool> wants_normal_;  // one entry per position
  std::map<std::pair<std::string, AlphaFrom>, std::optional<std::uint32_t>> bitmaps_;
};

}  // namespace pickray
