#include "import/model_builder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "geometry/bounds.hpp"
#include "import/bitmap.hpp"
#include "import/smoothing.hpp"

namespace pickray {
namespace {

constexpr std::size_t max_notes = 8;

// Floats are precise enough if positions are relative to a point near the model. That point is a multiple of
// a power of two, so that subtracting it from a float is exact.
glm::dvec3 origin_for(const Bounds& bounds) {
  const double step = std::exp2(std::ceil(std::log2(std::max(bounds.radius(), 1e-30))));
  const glm::dvec3 steps = glm::round(bounds.centre() / step);
  constexpr double max_steps_from_zero = 16;  // a model that is closer to (0, 0, 0) is not moved
  return glm::mix(glm::dvec3(0), steps * step,
                  glm::greaterThan(glm::abs(steps), glm::dvec3(max_steps_from_zero)));
}

void round_to_floats(TriangleList& list) {
  Bounds bounds;
  for (const glm::dvec3& position : list.precise) bounds.include(position);
  list.origin = origin_for(bounds);
  list.positions.reserve(list.precise.size());
  double worst = 0;
  for (glm::dvec3& position : list.precise) {
    position -= list.origin;
    worst = std::max(worst, glm::distance(glm::dvec3(list.positions.emplace_back(position)), position));
  }
  constexpr double last_digit_shown = 1e-4;
  if (worst < last_digit_shown / 2) list.precise = std::vector<glm::dvec3>();
}

}  // namespace

void ModelBuilder::expect(double triangles) const {
  if (triangles + static_cast<double>(model_.list.triangles.size()) <= static_cast<double>(max_triangles_))
    return;
  throw WholeModelError(fmt::format("it has more than the limit of {} triangles", max_triangles_));
}

void ModelBuilder::count_work(std::size_t steps) {
  constexpr std::size_t steps_per_triangle = 20;  // the budget, for each triangle that a model may have
  if (steps > steps_per_triangle * max_triangles_ - steps_)
    throw WholeModelError("its nodes, instances or morph targets need more work than the limit allows");
  steps_ += steps;
}

std::uint32_t ModelBuilder::add_part(std::string_view name) {
  model_.list.part_names.push_back(
      printable(decode_text(std::string(trimmed(name.substr(0, max_name_length))))));
  return static_cast<std::uint32_t>(model_.list.part_names.size() - 1);
}

std::optional<std::uint32_t> ModelBuilder::add_mapping(const std::string& name,
                                                       const std::function<std::string()>& fetch,
                                                       Mapping mapping, AlphaFrom alpha_from) {
  TriangleList& list = model_.list;
  const auto [entry, is_new] = bitmaps_.try_emplace({name, alpha_from});
  try {
    if (is_new) {
      // Only the first 32 full-size textures stay that large, so that a model with hundreds fits in memory.
      constexpr int full_side = 2048;
      constexpr int reduced_side = 128;
      constexpr std::size_t pixel_budget = std::size_t{32} * full_side * full_side;
      const int longest_side = bitmap_pixels_ < pixel_budget ? full_side : reduced_side;
      list.bitmaps.push_back(decode_bitmap(fetch(), longest_side));
      if (alpha_from == AlphaFrom::alpha_or_brightness) use_brightness_if_opaque(list.bitmaps.back());
      bitmap_pixels_ += list.bitmaps.back().pixels.size();
      entry->second = static_cast<std::uint32_t>(list.bitmaps.size() - 1);
    }
  } catch (const FileError& error) {
    note(fmt::format("the texture \"{:.80}\" is left out: {}", decode_text(name), error.what()));
  }
  if (!entry->second) return std::nullopt;
  mapping.bitmap = *entry->second;
  const auto found = std::ranges::find(list.mappings, mapping);
  if (found != list.mappings.end()) return static_cast<std::uint32_t>(found - list.mappings.begin());
  list.mappings.push_back(mapping);
  return static_cast<std::uint32_t>(list.mappings.size() - 1);
}

void ModelBuilder::add(const Piece& piece, std::uint32_t part, const Paint& paint,
                       const glm::dmat4& transform) {
  points_and_lines_ += piece.points_and_lines;
  unusable_faces_ += piece.unusable_faces;
  const auto is_usable_here = [&](glm::dvec3 position) {
    return is_usable(glm::dvec3(transform * glm::dvec4(position, 1)));
  };
  if (std::ranges::all_of(piece.positions, is_usable_here)) return append(piece, part, paint, transform);

  count_work(piece.positions.size() + piece.triangles.size());
  Piece rest = piece;
  unusable_faces_ += std::erase_if(rest.triangles, [&](glm::uvec3 t) {
    return !is_usable_here(rest.positions[t.x]) || !is_usable_here(rest.positions[t.y]) ||
           !is_usable_here(rest.positions[t.z]);
  });
  rest.weld();  // drops the vertices that are no longer used
  append(rest, part, paint, transform);
}

void ModelBuilder::append(const Piece& piece, std::uint32_t part, const Paint& paint,
                          const glm::dmat4& transform) {
  if (piece.triangles.empty()) return;
  expect(static_cast<double>(piece.triangles.size()));
  count_work(piece.positions.size());
  TriangleList& list = model_.list;
  const bool has_uvs = !piece.uvs.empty();
  list.runs.push_back({static_cast<std::uint32_t>(list.triangles.size()), part,
                       has_uvs ? paint.mapping : std::nullopt, has_uvs});
  add_appearance(piece, paint, transform);
  add_visibility(piece, paint, transform);
  const auto first = static_cast<unsigned>(list.precise.size());
  for (const glm::dvec3& position : piece.positions)
    list.precise.emplace_back(transform * glm::dvec4(position, 1));
  for (const glm::uvec3& triangle : piece.triangles) list.triangles.push_back(first + triangle);
}

void ModelBuilder::add_visibility(const Piece& piece, const Paint& paint, const glm::dmat4& transform) {
  TriangleList& list = model_.list;
  Visibility& visibility = list.runs.back().visibility;
  visibility = paint.visibility;
  // A mirroring transform reverses the winding order, but the outside of the surface must stay the visible
  // side.
  if (visibility.sides == Sides::front && glm::determinant(glm::dmat3(transform)) < 0)
    visibility.sides = Sides::back;
  if (piece.uvs.empty()) visibility.mapping.reset();
  const bool is_opaque =
      !visibility.mapping && piece.opacities.empty() && paint.opacity >= visibility.alpha_cutoff;
  if (is_opaque || !visibility.has_holes()) {
    visibility = {visibility.sides};
    return;
  }

  // An opacity equal to the threshold is visible. Without this margin, rounding would make holes in such a
  // surface.
  constexpr float rounding_margin = 0.9999F;
  visibility.alpha_cutoff *= rounding_margin;
  list.opacities.resize(list.precise.size(), 1);
  for (std::size_t i = 0; i < piece.positions.size(); ++i)
    list.opacities.push_back(paint.opacity * (piece.opacities.empty() ? 1 : piece.opacities[i]));
}

// If earlier pieces had no texture coordinates or colours, those lists are first padded with zeros for them.
void ModelBuilder::add_appearance(const Piece& piece, const Paint& paint, const glm::dmat4& transform) {
  TriangleList& list = model_.list;
  const std::size_t before = list.precise.size();
  const std::size_t count = piece.positions.size();
  const glm::dmat3 normal_matrix = cofactors_of(transform);
  for (std::size_t i = 0; i < count; ++i) {
    list.normals.push_back(piece.normals.empty()
                               ? glm::vec3(0)
                               : as_floats(glm::normalize(normal_matrix * glm::dvec3(piece.normals[i]))));
    wants_normal_.push_back(!piece.flat && list.normals.back() == glm::vec3(0));
  }
  if (!piece.uvs.empty()) {
    list.uvs.resize(before, glm::vec2(0));
    list.uvs.insert(list.uvs.end(), piece.uvs.begin(), piece.uvs.end());
  }
  if (!paint.color && !list.runs.back().mapping && piece.colors.empty()) return;
  list.colors.resize(before, glm::u8vec4(0));
  for (std::size_t i = 0; i < count; ++i) {
    const glm::vec3 color =
        paint.color.value_or(glm::vec3(1)) * (piece.colors.empty() ? glm::vec3(1) : piece.colors[i]);
    list.colors.emplace_back(glm::round(255.0F * glm::clamp(as_floats(glm::dvec3(color)), 0.0F, 1.0F)), 255);
  }
}

void ModelBuilder::note(const std::string& text) {
  std::vector<std::string>& notes = model_.notes;
  if (notes.size() > max_notes || std::ranges::find(notes, printable(text)) != notes.end()) return;
  notes.push_back(notes.size() == max_notes ? "there are more warnings about this file, which are not shown"
                                            : printable(text));
}

void ModelBuilder::leave_out(std::string_view what, const std::string& cause) {
  if (first_cause_.empty()) first_cause_ = cause;
  note(fmt::format("{} left out: {}", what, cause));
}

Model ModelBuilder::finish() && {
  TriangleList& list = model_.list;
  if (unusable_faces_ > 0) {
    leave_out(unusable_faces_ == 1 ? "1 face is" : fmt::format("{} faces are", unusable_faces_),
              fmt::format("a vertex is NaN, infinite or beyond ±{:g}", largest_coordinate));
  }
  if (list.triangles.empty() && !first_cause_.empty()) throw FileError(first_cause_);
  if (list.triangles.empty()) {
    throw FileError(fmt::format("it has no triangles{}{}",
                                points_and_lines_ > 0 ? ", only points or lines" : "",
                                model_.notes.empty() ? "" : "; " + model_.notes.front()));
  }
  if (points_and_lines_ > 0) {
    model_.notes.push_back(
        fmt::format("{} points and lines were skipped; only triangles can be picked", points_and_lines_));
  }
  if (!list.uvs.empty()) list.uvs.resize(list.precise.size(), glm::vec2(0));
  if (!list.colors.empty()) list.colors.resize(list.precise.size(), glm::u8vec4(0));
  if (!list.opacities.empty()) list.opacities.resize(list.precise.size(), 1);
  for (std::size_t i = 0; i < list.part_names.size() && list.part_names.size() > 1; ++i) {
    if (list.part_names[i].empty()) list.part_names[i] = fmt::format("part {}", i + 1);
  }
  round_to_floats(list);
  smooth_between_creases(list, wants_normal_);
  return std::move(model_);
}

}  // namespace pickray
