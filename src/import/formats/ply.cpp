#include "import/formats/formats.hpp"
#include "import/formats/ply_tables.hpp"
#include "import/formats/text_lines.hpp"

namespace pickray {
namespace {

using PlyNames = std::initializer_list<std::string_view>;

// Asking for a column makes it a wanted one.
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

// Columns that make a vector between them.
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

void add_ply_faces(Piece& piece, const PlyColumn& indices, const PlyColumn* corner_uvs,
                   const std::vector<glm::vec3>& colors) {
  const std::size_t vertex_count = piece.positions.size();
  std::span<const double> uvs_left =
      corner_uvs != nullptr ? std::span(corner_uvs->values) : std::span<const double>();
  if (corner_uvs != nullptr) piece.uvs.resize(vertex_count, glm::vec2(0));
  std::vector<glm::vec3> triangle_colors;
  std::vector<std::uint32_t> face;
  std::span<const double> rest = indices.values;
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
  }
  if (!triangle_colors.empty() && piece.colors.empty()) piece.color_triangles(triangle_colors);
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
  const PlyVectors<3> face_colors = want_colors(faces);
  const PlyNames index_names{"vertex_indices", "vertex_index"};
  const PlyColumn* face_indices = want(faces, index_names, true);
  const PlyColumn* corner_uvs = want(faces, {"texcoord"}, true);
  const PlyColumn* strips = want(table_named(header, "tristrips"), index_names, true);
  if (face_indices == nullptr && strips == nullptr) throw FileError("it has no triangles, only points");
  if (!positions.exist()) throw FileError("header: it has no vertices with x, y and z");
  if (!read_ply_body(body, header, source))
    builder.note("its lines do not have the values that its header lists, so each was read by itself");

  Piece piece;
  for (std::size_t row = 0; row < positions.size(); ++row) piece.positions.push_back(positions[row]);
  piece.normals = normals.floats();
  piece.uvs = uvs.floats();
  piece.colors = colors_in(colors);
  if (face_indices != nullptr) add_ply_faces(piece, *face_indices, corner_uvs, colors_in(face_colors));
  if (strips != nullptr) add_ply_strips(piece, *strips, positions.size());
  header.tables.clear();
  piece.weld();
  Paint paint;
  if (!header.texture.empty())
    paint.mapping = builder.add_mapping(
        header.texture, [&] { return source.read_named(header.texture); }, v_from_bottom);
  builder.add(piece, builder.add_part(""), paint);
}

}  // namespace pickray
