// Reads PLY files: it interprets the tables from ply_tables.hpp as vertices, faces and colours.
#include "import/formats/formats.hpp"
#include "import/formats/ply_tables.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

using PlyNames = std::initializer_list<std::string_view>;

// Finds the column with one of these names, and marks it as wanted, so that its values will be stored.
const PlyColumn* want(PlyTable* table, PlyNames names, bool is_list = false) {
  if (table == nullptr) return nullptr;
  for (PlyColumn& column : table->columns) {
    if (column.length_type.has_value() != is_list || std::ranges::find(names, column.name) == names.end())
      continue;
    column.wanted = true;
    return &column;
  }
  return nullptr;
}

// N columns that together form a vector, such as x, y and z.
template <std::size_t N>
struct PlyVectors {
  std::array<const PlyColumn*, N> columns;

  bool exist() const { return std::ranges::find(columns, nullptr) == columns.end(); }
  std::size_t size() const { return exist() ? columns[0]->values.size() : 0; }
  glm::vec<N, double> operator[](std::size_t row) const {
    glm::vec<N, double> vector(0);
    for (std::size_t i = 0; i < N; ++i) vector[static_cast<int>(i)] = columns[i]->values[row];
    return vector;
  }
  std::vector<glm::vec<N, float>> floats() const {
    std::vector<glm::vec<N, float>> list(size());
    for (std::size_t row = 0; row < list.size(); ++row) list[row] = as_floats((*this)[row]);
    return list;
  }
};

PlyVectors<3> want_colors(PlyTable* table) {
  return {{want(table, {"red", "r", "diffuse_red"}), want(table, {"green", "g", "diffuse_green"}),
           want(table, {"blue", "b", "diffuse_blue"})}};
}

std::vector<glm::vec3> colors_in(const PlyVectors<3>& columns) {
  std::vector<glm::vec3> colors = columns.floats();
  if (colors.empty()) return colors;
  const auto full = static_cast<float>(std::min(columns.columns[0]->type.full, 65535.0));
  // One- and two-byte colours are scaled by their type's range. Wider types are scaled by the values they
  // hold.
  for (glm::vec3& color : colors) color /= columns.columns[0]->type.size > 2 ? 1 : full;
  scale_colors_to_one(colors);
  return colors;
}

std::span<const double> take_list(std::span<const double>& rest) {
  if (rest.empty()) return {};
  const std::span<const double> list = rest.subspan(1, static_cast<std::size_t>(rest.front()));
  rest = rest.subspan(list.size() + 1);
  return list;
}

struct PlyFaces {
  const PlyColumn* indices;
  const PlyColumn* corner_uvs;
  const PlyColumn* texture_numbers;
  PlyVectors<3> colors;
};

// Returns the number of each triangle's texture, if the faces give one.
std::vector<double> add_ply_faces(Piece& piece, const PlyFaces& faces) {
  const std::size_t vertex_count = piece.positions.size();
  const std::vector<glm::vec3> colors = colors_in(faces.colors);
  std::span<const double> uvs_left;
  if (faces.corner_uvs != nullptr) {
    uvs_left = faces.corner_uvs->values;
    piece.uvs.resize(vertex_count, glm::vec2(0));
  }
  std::vector<glm::vec3> triangle_colors;
  std::vector<double> texture_numbers;
  std::vector<std::uint32_t> face;
  std::span<const double> rest = faces.indices->values;
  for (std::size_t row = 0; !rest.empty(); ++row) {
    face.clear();
    for (const double index : take_list(rest)) face.push_back(checked_index(index, vertex_count));
    const std::span<const double> uvs = take_list(uvs_left);
    for (std::size_t i = 0; i < face.size() && 2 * i + 1 < uvs.size(); ++i) {
      face[i] = piece.copy_vertex(face[i]);
      piece.uvs.back() = as_floats(glm::dvec2(uvs[2 * i], uvs[2 * i + 1]));
    }
    piece.add_face(face);
    if (!colors.empty()) triangle_colors.resize(piece.triangles.size(), colors[row]);
    if (faces.texture_numbers != nullptr)
      texture_numbers.resize(piece.triangles.size(), faces.texture_numbers->values[row]);
  }
  if (!triangle_colors.empty() && piece.colors.empty()) piece.color_triangles(triangle_colors);
  return texture_numbers;
}

// An index of -1 starts a new strip.
void add_ply_strips(Piece& piece, const PlyColumn& indices, std::size_t vertex_count) {
  for (std::span<const double> rest = indices.values; !rest.empty();) {
    std::vector<std::uint32_t> strip;
    for (const double index : take_list(rest)) {
      if (index == -1 || index == 0xFFFFFFFFU) {
        piece.add_strip(std::exchange(strip, {}));
      } else {
        strip.push_back(checked_index(index, vertex_count));
      }
    }
    piece.add_strip(strip);
  }
}

// MeshLab writes "<this>" for the name of the PLY file itself.
Paint ply_paint(const std::string& texture, const Piece& piece, const ModelSource& source,
                ModelBuilder& builder) {
  const std::string name = replace_all(texture, "<this>", source.stem);
  if (piece.uvs.empty()) {
    builder.note(no_uvs_note(name));
    return {};
  }
  return {std::nullopt, builder.add_mapping(
                            name, [&] { return source.read_named(name); }, v_from_bottom)};
}

// Adds each run of triangles with the same texture separately, so that triangles keep the file's order.
void add_by_texture(Piece& whole, std::vector<double> numbers, const std::vector<std::string>& textures,
                    const ModelSource& source, ModelBuilder& builder) {
  const std::uint32_t part = builder.add_part("");
  const auto paint_for = [&](double number) {
    const bool is_listed = number >= 0 && number < static_cast<double>(textures.size());
    return is_listed ? ply_paint(textures[static_cast<std::size_t>(number)], whole, source, builder)
                     : Paint();
  };
  if (numbers.empty() || textures.empty()) return builder.add(whole, part, paint_for(0));

  numbers.resize(whole.triangles.size(), 0);
  for (std::size_t first = 0, end = 0; first < numbers.size(); first = end) {
    end = first + 1;
    while (end < numbers.size() && numbers[end] == numbers[first]) ++end;
    Piece run = whole.with_only(std::span(whole.triangles).subspan(first, end - first));
    run.points_and_lines = std::exchange(whole.points_and_lines, 0);
    run.unusable_faces = std::exchange(whole.unusable_faces, 0);
    builder.add(run, part, paint_for(numbers[first]));
  }
}

PlyTable* table_named(PlyHeader& header, std::string_view name) {
  const auto found = std::ranges::find(header.tables, name, &PlyTable::name);
  return found == header.tables.end() || found->count == 0 ? nullptr : &*found;
}

}  // namespace

void check_ply_start(std::string_view start, std::uintmax_t file_size) {
  if (!start.starts_with("ply") || start.find("end_header") == std::string_view::npos) return;
  PlyHeader header = take_ply_header(start);
  const PlyTable* faces = table_named(header, "face");
  if (faces != nullptr && faces->count < static_cast<double>(file_size)) ModelBuilder().expect(faces->count);
}

void read_ply(ModelSource& source, ModelBuilder& builder) {
  std::string& bytes = source.bytes;
  // Decode the file as text unless its header says that it is binary.
  if (bytes.find("format binary_") >= bytes.find("end_header")) bytes = decode_text(std::move(bytes));
  std::string_view body = bytes;
  PlyHeader header = take_ply_header(body);

  PlyTable* vertices = table_named(header, "vertex");
  PlyTable* faces = table_named(header, "face");
  const PlyVectors<3> positions{{want(vertices, {"x"}), want(vertices, {"y"}), want(vertices, {"z"})}};
  const PlyVectors<3> normals{{want(vertices, {"nx"}), want(vertices, {"ny"}), want(vertices, {"nz"})}};
  const PlyVectors<2> uvs{{want(vertices, {"s", "u", "texture_u", "texture_s", "tx"}),
                           want(vertices, {"t", "v", "texture_v", "texture_t", "ty"})}};
  const PlyVectors<3> colors = want_colors(vertices);
  const PlyNames index_names{"vertex_indices", "vertex_index"};
  const PlyFaces face_columns{want(faces, index_names, true), want(faces, {"texcoord", "texcoords"}, true),
                              want(faces, {"texnumber"}), want_colors(faces)};
  const PlyColumn* strips = want(table_named(header, "tristrips"), index_names, true);
  if (face_columns.indices == nullptr && strips == nullptr)
    throw FileError("it has no triangles, only points");
  if (!positions.exist()) throw FileError("header: it has no vertices with x, y and z");
  if (!read_ply_body(body, header, source))
    builder.note("its lines do not have the values that its header lists, so each line was read separately");

  Piece piece;
  for (std::size_t row = 0; row < positions.size(); ++row) piece.positions.push_back(positions[row]);
  piece.normals = normals.floats();
  piece.uvs = uvs.floats();
  piece.colors = colors_in(colors);
  std::vector<double> texture_numbers;
  if (face_columns.indices != nullptr) texture_numbers = add_ply_faces(piece, face_columns);
  if (strips != nullptr) add_ply_strips(piece, *strips, positions.size());
  header.tables.clear();
  piece.weld();
  add_by_texture(piece, std::move(texture_numbers), header.textures, source, builder);
}

}  // namespace pickray
