// Reads STL files, both text and binary.
#include "import/bytes.hpp"
#include "import/formats/formats.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

constexpr std::size_t stl_header_bytes = 84;
constexpr std::size_t stl_facet_bytes = 50;

std::uint32_t claimed_facets(std::string_view bytes) {
  return bytes.size() < stl_header_bytes ? 0 : number_at<std::uint32_t>(bytes, stl_header_bytes - 4);
}

// A binary file may start with "solid" too, but text has no control characters.
bool is_text_stl(std::string_view start, std::uintmax_t file_size) {
  if (file_size == stl_header_bytes + std::uintmax_t{stl_facet_bytes} * claimed_facets(start)) return false;
  const std::string text = lower_case(decode_text(std::string(start.substr(0, 512))));
  return trimmed(text).starts_with("solid") && text.find_first_of({"\0\1\2\3\4", 5}) == std::string::npos;
}

// In lower case. "end solid", "END_SOLID" and "endsolidcube" all give "endsolid".
std::string take_stl_keyword(std::string_view& words) {
  std::string keyword = lower_case(take_word(words));
  if (!keyword.starts_with("end")) return keyword;
  if (keyword == "end") keyword += lower_case(take_word(words));
  std::erase_if(keyword, [](char c) { return c == '_' || c == '-'; });
  return keyword.starts_with("endsolid") ? "endsolid" : keyword;
}

// The file's normals are per face, and are often wrong, so they are ignored.
void read_text_stl(ModelSource& source, ModelBuilder& builder) {
  TextLines lines(source);
  Piece piece;
  std::vector<std::uint32_t> facet;
  std::string_view name;
  bool closed = false;
  const auto end_facet = [&] {
    if (facet.size() == 1 || facet.size() == 2) lines.fail("a facet does not have three vertices");
    if (!facet.empty()) piece.add_face(facet);
    facet.clear();
  };
  const auto end_solid = [&] {
    end_facet();
    piece.weld();
    builder.add(piece, piece.triangles.empty() ? 0 : builder.add_part(name));
    piece = {};
  };
  while (!lines.at_end()) {
    for (std::string_view words = lines.take(); !words.empty();) {
      const std::string keyword = take_stl_keyword(words);
      if (keyword == "vertex") {
        facet.push_back(static_cast<std::uint32_t>(piece.positions.size()));
        piece.positions.push_back(lines.take_position(words));
      } else if (keyword == "solid" || keyword == "endsolid") {
        end_solid();
        closed = keyword == "endsolid";
        name = std::exchange(words, {});
      } else if (keyword == "facet" || keyword == "endloop") {
        end_facet();
      }
    }
  }
  if (!closed) throw FileError("the file is cut short: it has no \"endsolid\"");
  end_solid();
}

// The normal is vector 0, and the corners are 1 to 3.
glm::dvec3 facet_vector(std::string_view bytes, std::size_t facet, std::size_t vector) {
  const std::size_t at = stl_header_bytes + facet * stl_facet_bytes + 12 * vector;
  return {number_at<float>(bytes, at), number_at<float>(bytes, at + 4), number_at<float>(bytes, at + 8)};
}

// Programs that stream their output may never correct the count in the header. So count the facets from the
// file's size, and ignore trailing data that does not look like a facet.
std::size_t actual_facet_count(std::string_view bytes, std::size_t claimed) {
  std::size_t count = (bytes.size() - stl_header_bytes) / stl_facet_bytes;
  const auto is_facet = [&](std::size_t i) {
    const double normal = glm::length(facet_vector(bytes, i, 0));
    const double size = glm::distance(facet_vector(bytes, i, 1), facet_vector(bytes, i, 2));
    constexpr double unit_length_tolerance = 0.01;
    const bool normal_is_plausible = normal == 0 || std::abs(normal - 1) < unit_length_tolerance;
    return normal_is_plausible && size > 0 && size < largest_coordinate;
  };
  const bool fills_file = (bytes.size() - stl_header_bytes) % stl_facet_bytes == 0;
  if (claimed == 0 && fills_file) return count;
  while (count > claimed && !is_facet(count - 1)) --count;
  return count;
}

void read_binary_stl(const ModelSource& source, ModelBuilder& builder) {
  const std::string_view bytes = source.bytes;
  check_stl_start(bytes, bytes.size());
  const std::size_t claimed = claimed_facets(bytes);
  const std::size_t count = actual_facet_count(bytes, claimed);
  builder.expect(static_cast<double>(count));
  if (count > claimed)
    builder.note(
        fmt::format("the header claims {} triangles, but there are {}; all were read", claimed, count));

  // Work in batches, because vertices take far more memory before duplicates are merged.
  constexpr std::size_t batch = 500'000;
  const std::uint32_t part = builder.add_part("");
  for (std::size_t first = 0; first < count; first += batch) {
    source.report(static_cast<float>(first) / static_cast<float>(count));
    Piece piece;
    for (std::size_t facet = first; facet < std::min(first + batch, count); ++facet) {
      piece.triangles.push_back(static_cast<unsigned>(piece.positions.size()) + glm::uvec3(0, 1, 2));
      for (std::size_t corner = 1; corner <= 3; ++corner)
        piece.positions.push_back(facet_vector(bytes, facet, corner));
    }
    piece.weld();
    builder.add(piece, part);
  }
}

}  // namespace

void check_stl_start(std::string_view start, std::uintmax_t file_size) {
  if (is_text_stl(start, file_size)) return;
  if (file_size < stl_header_bytes) throw FileError("the file is cut short inside its header");
  const std::uintmax_t facets_that_fit = (file_size - stl_header_bytes) / stl_facet_bytes;
  if (claimed_facets(start) > facets_that_fit) {
    throw FileError(fmt::format("the header claims {} triangles, but the file is cut short after {}",
                                claimed_facets(start), facets_that_fit));
  }
  ModelBuilder().expect(static_cast<double>(facets_that_fit));
}

void read_stl(ModelSource& source, ModelBuilder& builder) {
  if (is_text_stl(source.bytes, source.bytes.size())) {
    read_text_stl(source, builder);
  } else {
    read_binary_stl(source, builder);
  }
}

}  // namespace pickray
