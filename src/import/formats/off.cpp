// Reads OFF (Object File Format) files.
#include "import/formats/formats.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

// Most files have one vertex or face on each line, perhaps with values that the header does not mention.
// But the format allows line breaks anywhere, except that a face's colour runs to the end of its line.
enum class OffLayout { lines, free, free_with_face_colors };

class OffParser {
 public:
  OffParser(const TextLines& lines, OffLayout layout) : lines_(lines), layout_(layout) {}

  Piece parse(const ModelBuilder& builder) && {
    take_keyword();
    start_row("its counts");
    const std::uint32_t vertex_count = take_count();
    const std::uint32_t face_count = take_count();
    take_word(words_);  // skip the number of edges, which is not needed
    builder.expect(face_count);

    for (std::uint32_t i = 0; i < vertex_count; ++i) take_vertex();
    for (std::uint32_t i = 0; i < face_count; ++i) take_face();
    if (layout_ != OffLayout::lines && find_word())
      lines_.fail("there is more data than the header declares");
    if (!face_colors_.empty()) piece_.color_triangles(face_colors_);
    if (face_count == 0) piece_.points_and_lines = vertex_count;
    scale_colors_to_one(piece_.colors);
    return std::move(piece_);
  }

 private:
  bool find_word() {
    while (trimmed(words_).empty() && !lines_.at_end()) words_ = without_comment(lines_.take());
    return !trimmed(words_).empty();
  }

  void start_row(std::string_view wanted) {
    if (!find_word()) lines_.fail(fmt::format("the file is cut short before {}", wanted));
  }

  std::string_view take_value() {
    if (layout_ != OffLayout::lines) find_word();
    const std::string_view word = take_word(words_);
    if (word.empty()) lines_.fail(lines_.at_end() ? "the file is cut short" : "a number is missing");
    return word;
  }

  std::uint32_t take_count() {
    const std::string_view word = take_value();
    double count = 0;
    if (!parse_number(word, count) || !(count >= 0 && count < 4e9) || count != std::floor(count))
      lines_.fail(fmt::format("\"{:.40}\" is not a count or an index", word));
    return static_cast<std::uint32_t>(count);
  }

  template <glm::length_t N>
  glm::vec<N, double> take_numbers() {
    glm::vec<N, double> numbers(0);
    for (int i = 0; i < N; ++i) {
      const std::string_view word = take_value();
      if (!parse_coordinate(word, numbers[i])) lines_.fail(fmt::format("\"{:.40}\" is not a number", word));
    }
    return numbers;
  }

  // A normal, a colour or texture coordinates. With one vertex per line, some of the numbers may be missing.
  template <glm::length_t N>
  glm::vec<N, float> take_attribute() {
    return layout_ == OffLayout::lines ? take_some_numbers<N>(words_).first : as_floats(take_numbers<N>());
  }

  // The letters before "OFF" say what follows each position.
  void take_keyword() {
    start_row("its header");
    words_ = trimmed(words_);
    const std::size_t mark = words_.find("OFF");
    if (mark == std::string_view::npos) return;
    letters_ = words_.substr(0, mark);
    if (letters_.find_first_not_of("STCN") != std::string_view::npos || words_.ends_with("BINARY"))
      throw FileError("it is a binary or many-dimensional OFF file; only text in three dimensions is read");
    words_.remove_prefix(mark + 3);
  }

  void take_vertex() {
    const auto has = [&](char letter) { return letters_.find(letter) != std::string_view::npos; };
    if (layout_ == OffLayout::lines) words_ = {};
    start_row("its last vertex");
    piece_.positions.push_back(take_numbers<3>());
    if (has('N')) piece_.normals.push_back(take_attribute<3>());
    if (has('C')) piece_.colors.emplace_back(take_attribute<4>());
    if (has('T')) piece_.uvs.push_back(take_attribute<2>());
  }

  void take_face() {
    if (layout_ == OffLayout::lines) words_ = {};
    start_row("its last face");
    face_.clear();
    for (std::uint32_t left = take_count(); left > 0; --left) face_.push_back(take_count());
    piece_.add_face(face_);
    if (layout_ == OffLayout::free) return;
    if (const auto [color, count] = take_some_numbers<3>(words_); count == 3)
      face_colors_.resize(piece_.triangles.size(), color);
    words_ = {};
  }

  TextLines lines_;
  OffLayout layout_;
  std::string_view words_;  // the rest of the current line
  std::string_view letters_;
  Piece piece_;
  std::vector<std::uint32_t> face_;
  std::vector<glm::vec3> face_colors_;
};

Piece parse_in_any_layout(const TextLines& lines, const ModelBuilder& builder) {
  std::string first_error;
  for (const OffLayout layout : {OffLayout::lines, OffLayout::free, OffLayout::free_with_face_colors}) {
    try {
      return OffParser(lines, layout).parse(builder);
    } catch (const FileError& error) {
      if (first_error.empty()) first_error = error.what();
    }
  }
  throw FileError(first_error);
}

}  // namespace

void read_off(ModelSource& source, ModelBuilder& builder) {
  Piece piece = parse_in_any_layout(TextLines(source), builder);
  piece.weld();
  builder.add(piece, builder.add_part(""));
}

}  // namespace pickray
