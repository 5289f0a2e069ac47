#include "import/formats/formats.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

std::string_view take_off_line(TextLines& lines, std::string_view wanted) {
  while (!lines.at_end()) {
    if (const std::string_view line = lines.take_without_comment(); !line.empty()) return line;
  }
  lines.fail(fmt::format("the file is cut short before {}", wanted));
}

std::uint32_t take_off_count(const TextLines& lines, std::string_view& words) {
  const std::string_view word = take_word(words);
  double count = 0;
  if (word.empty()) lines.fail(lines.at_end() ? "the file is cut short" : "a number is missing");
  if (!parse_number(word, count) || !(count >= 0 && count < 4e9) || count != std::floor(count))
    lines.fail(fmt::format("\"{:.40}\" is not a count or an index", word));
  return static_cast<std::uint32_t>(count);
}

// The letters before "OFF" say what follows each position.
void take_off_vertex(TextLines& lines, std::string_view letters, Piece& piece) {
  const auto has = [&](char letter) { return letters.find(letter) != std::string_view::npos; };
  std::string_view words = take_off_line(lines, "its last vertex");
  piece.positions.push_back(lines.take_position(words));
  if (has('N')) piece.normals.push_back(take_some_numbers<3>(words).first);
  if (has('C')) piece.colors.emplace_back(take_some_numbers<4>(words).first);
  if (has('T')) piece.uvs.push_back(take_some_numbers<2>(words).first);
}

}  // namespace

void read_off(ModelSource& source, ModelBuilder& builder) {
  TextLines lines(source);
  std::string_view header = take_off_line(lines, "its header");
  const std::size_t mark = header.find("OFF");
  const std::string_view letters = mark == std::string_view::npos ? "" : header.substr(0, mark);
  if (letters.find_first_not_of("STCN") != std::string_view::npos || header.ends_with("BINARY"))
    throw FileError("it is a binary or many-dimensional OFF file; only text in three dimensions is read");
  if (mark != std::string_view::npos) header = trimmed(header.substr(mark + 3));
  if (header.empty()) header = take_off_line(lines, "its counts");
  const std::uint32_t vertex_count = take_off_count(lines, header);
  const std::uint32_t face_count = take_off_count(lines, header);
  builder.expect(face_count);

  Piece piece;
  for (std::uint32_t i = 0; i < vertex_count; ++i) take_off_vertex(lines, letters, piece);
  std::vector<std::uint32_t> face;
  std::vector<glm::vec3> face_colors;
  for (std::uint32_t i = 0; i < face_count; ++i) {
    std::string_view words = take_off_line(lines, "its last face");
    face.clear();
    for (std::uint32_t left = take_off_count(lines, words); left > 0; --left)
      face.push_back(take_off_count(lines, words));
    piece.add_face(face);
    if (const auto [color, count] = take_some_numbers<3>(words); count == 3)
      face_colors.resize(piece.triangles.size(), color);
  }
  if (!face_colors.empty()) piece.color_triangles(face_colors);
  if (face_count == 0) piece.points_and_lines = vertex_count;
  scale_colors_to_one(piece.colors);
  piece.weld();
  builder.add(piece, builder.add_part(""));
}

}  // namespace pickray
