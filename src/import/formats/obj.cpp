// Reads Wavefront OBJ files.
#include "import/formats/formats.hpp"
#include "import/formats/mtl.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

// Each index counts from 1, and is 0 if it is not given.
struct ObjCorner {
  std::uint32_t position = 0, uv = 0, normal = 0;
  bool operator==(const ObjCorner&) const = default;
};

// Consecutive faces that have the same part, material and shading.
struct ObjGroup {
  std::string part, material;
  bool flat = false;
  std::vector<ObjCorner> corners{};
  std::vector<std::uint32_t> face_sizes{};
};

// Faces are resolved only at the end of the file, because a face may refer to a vertex that comes after it.
struct ObjContents {
  std::vector<glm::dvec3> positions;
  std::vector<glm::vec3> colors, normals;
  std::vector<glm::vec2> uvs;
  std::vector<ObjGroup> groups{1};
};

class ObjParser {
 public:
  ObjParser(ModelSource& source, ModelBuilder& builder, MaterialLibrary& materials)
      : lines_(source), builder_(&builder), materials_(&materials) {}

  ObjContents parse() && {
    std::string continued;
    while (!lines_.at_end()) {
      std::string_view line = lines_.take();
      if (!holds_a_name(line)) line = without_comment(line);
      line = trimmed(line);
      if (line.ends_with('\\') && !lines_.at_end()) {
        continued.append(line.substr(0, line.size() - 1)).append(" ");
        continue;
      }
      take_statement(continued.empty() ? line : continued.append(line));
      continued.clear();
    }
    if (highest_index_ > contents_.positions.size()) {
      TextLines::fail_at(highest_index_line_,
                         fmt::format("vertex index {} is out of range: there are {} vertices", highest_index_,
                                     contents_.positions.size()));
    }
    if (!contents_.colors.empty()) contents_.colors.resize(contents_.positions.size(), glm::vec3(1));
    scale_colors_to_one(contents_.colors);
    return std::move(contents_);
  }

 private:
  // True for statements that hold a name. A # there is not a comment, as in 3ds Max's "Material #25".
  static bool holds_a_name(std::string_view line) {
    const std::string_view keyword = take_word(line);
    return keyword == "usemtl" || keyword == "mtllib" || keyword == "o" || keyword == "g";
  }

  void take_statement(std::string_view words) {
    const std::string_view keyword = take_word(words);
    words = trimmed(words);
    if (keyword == "v") return add_vertex(words);
    if (keyword == "f" || keyword == "l" || keyword == "p") return add_element(keyword == "f", words);
    if (keyword == "vt") contents_.uvs.push_back(take_some_numbers<2>(words).first);
    if (keyword == "vn") contents_.normals.push_back(take_some_numbers<3>(words).first);
    if (keyword == "o" || keyword == "g") fresh_group().part = words.substr(0, max_name_length);
    if (keyword == "usemtl") fresh_group().material = words.substr(0, max_name_length);
    if (keyword == "s") fresh_group().flat = words == "off" || words == "0";
    if (keyword == "mtllib") materials_->load(words);
    if (keyword == "surf") builder_->note("its free-form surfaces are not read: export them as polygons");
  }

  ObjGroup& fresh_group() {
    const ObjGroup& last = contents_.groups.back();
    if (!last.corners.empty()) contents_.groups.push_back({last.part, last.material, last.flat});
    return contents_.groups.back();
  }

  void add_vertex(std::string_view words) {
    contents_.positions.push_back(lines_.take_position(words));
    if (const auto [color, count] = take_some_numbers<3>(words); count == 3) {
      contents_.colors.resize(contents_.positions.size(), glm::vec3(1));
      contents_.colors.back() = color;
    }
  }

  // A negative index counts back from the last item read so far. Returns 0 for an invalid index.
  static std::uint32_t take_index(std::string_view& word, std::size_t count_so_far) {
    const std::string_view digits = word.substr(0, word.find('/'));
    word.remove_prefix(std::min(digits.size() + 1, word.size()));
    double index = 0;
    if (digits.empty() || !parse_number(digits, index) || index != std::floor(index)) return 0;
    if (index < 0) index += static_cast<double>(count_so_far) + 1;
    return index > 0 && index < 4e9 ? static_cast<std::uint32_t>(index) : 0;
  }

  void add_element(bool is_face, std::string_view words) {
    ObjGroup& group = contents_.groups.back();
    std::uint32_t size = 0;
    for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
      std::string_view rest = word;
      const ObjCorner corner{take_index(rest, contents_.positions.size()),
                             take_index(rest, contents_.uvs.size()),
                             take_index(rest, contents_.normals.size())};
      if (corner.position == 0)
        lines_.fail(fmt::format("vertex index \"{:.40}\" is out of range, or is not a number", word));
      if (corner.position > highest_index_) {
        highest_index_ = corner.position;
        highest_index_line_ = lines_.number();
      }
      if (!is_face && size == 2) continue;
      group.corners.push_back(corner);
      ++size;
    }
    if (is_face && size < 3 && lines_.at_end()) lines_.fail("the file is cut short inside a face");
    group.face_sizes.push_back(size);
  }

  TextLines lines_;
  ModelBuilder* builder_;
  MaterialLibrary* materials_;
  ObjContents contents_;
  std::size_t highest_index_ = 0, highest_index_line_ = 0;
};

// For each position, `latest` holds the last vertex that was made from it, in this piece or an earlier one.
Piece piece_of(const ObjGroup& group, const ObjContents& contents, std::vector<std::uint32_t>& latest) {
  const auto is_in = [](std::uint32_t index, const auto& list) { return index > 0 && index <= list.size(); };
  const bool has_uvs =
      std::ranges::any_of(group.corners, [&](ObjCorner c) { return is_in(c.uv, contents.uvs); });
  Piece piece;
  piece.flat = group.flat;
  std::vector<ObjCorner> vertex_sources;
  const auto vertex_for = [&](ObjCorner corner) {
    std::uint32_t& vertex = latest[corner.position - 1];
    if (vertex < vertex_sources.size() && vertex_sources[vertex] == corner) return vertex;
    piece.positions.push_back(contents.positions[corner.position - 1]);
    if (!contents.colors.empty()) piece.colors.push_back(contents.colors[corner.position - 1]);
    if (has_uvs)
      piece.uvs.push_back(is_in(corner.uv, contents.uvs) ? contents.uvs[corner.uv - 1] : glm::vec2(0));
    if (!contents.normals.empty())
      piece.normals.push_back(is_in(corner.normal, contents.normals) ? contents.normals[corner.normal - 1]
                                                                     : glm::vec3(0));
    vertex_sources.push_back(corner);
    vertex = static_cast<std::uint32_t>(vertex_sources.size() - 1);
    return vertex;
  };
  std::span<const ObjCorner> rest = group.corners;
  std::vector<std::uint32_t> face;
  for (const std::uint32_t size : group.face_sizes) {
    face.clear();
    for (const ObjCorner corner : rest.first(size)) face.push_back(vertex_for(corner));
    piece.add_face(face);
    rest = rest.subspan(size);
  }
  piece.weld();
  return piece;
}

}  // namespace

void read_obj(ModelSource& source, ModelBuilder& builder) {
  // The first bytes of a Windows object file for x64 or x86, which also has the extension .obj.
  if (source.bytes.starts_with("\x64\x86") || source.bytes.starts_with("\x4C\x01"))
    throw FileError("it is a compiler's object file, not a Wavefront model");
  MaterialLibrary materials(source, builder);
  const ObjContents contents = ObjParser(source, builder, materials).parse();
  std::vector<std::uint32_t> latest(contents.positions.size());
  std::map<std::string, std::uint32_t> parts;
  for (const ObjGroup& group : contents.groups) {
    if (group.corners.empty()) continue;
    const auto [part, is_new] = parts.try_emplace(group.part);
    if (is_new) part->second = builder.add_part(group.part);
    const Piece piece = piece_of(group, contents, latest);
    Paint paint = materials.paint_of(group.material, !piece.uvs.empty());
    if (!piece.colors.empty()) paint.color.reset();
    builder.add(piece, part->second, paint);
  }
}

}  // namespace pickray
