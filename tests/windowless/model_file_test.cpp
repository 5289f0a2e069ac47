#include <stb_image_write.h>

#include <set>

#include "import/height_map.hpp"
#include "support/model_files.hpp"
#include "support/saved_ways.hpp"

namespace pickray::test {
namespace {

using Formats = std::vector<std::pair<std::string, std::string>>;
const Formats text_formats{{"obj", ".obj"},    {"stl", ".stl"},     {"ply", ".ply"},
                           {"gltf2", ".gltf"}, {"collada", ".dae"}, {"fbxa", ".fbx"}};
const Formats binary_formats{
    {"stlb", ".STL"}, {"plyb", ".PLY"}, {"glb2", ".GLB"}, {"3ds", ".3DS"}, {"3mf", ".3MF"}};
const Path test_models = "/usr/share/assimp/models";

TEST_F(ModelFile, EveryFormatIsReadHoweverItWasSaved) {
  for (const auto& [format, extension] : binary_formats) expect_tetrahedron(exported(format, extension));
  for (const auto& [format, extension] : text_formats) {
    for (const auto& [way, bytes] : saved_ways(contents_of(exported(format, extension)))) {
      SCOPED_TRACE(fmt::format("{}, {}", format, way));
      EXPECT_NO_THROW(expect_tetrahedron(folder.write("mon modèle" + extension, bytes)));
    }
  }
  EXPECT_TRUE(notes.empty());
}

TEST_F(ModelFile, AFileCutShortIsRefused) {
  for (const Formats& formats : {text_formats, binary_formats}) {
    for (const auto& [format, extension] : formats) {
      const std::string bytes = contents_of(exported(format, extension));
      EXPECT_THAT(error_for("cut" + extension, bytes.substr(0, bytes.size() / 2)),
                  HasSubstr("cut" + extension + ": "))
          << format;
    }
  }
}

// Debian's Assimp cannot read the binary FBX that it writes, so this one is a real program's.
TEST_F(ModelFile, ABinaryFbxIsReadWholeOrRefused) {
  const std::string bytes = contents_of(test_models / "FBX/box.fbx");
  EXPECT_EQ(read(folder.write("BOX.FBX", bytes)).triangles.size(), 12U);
  EXPECT_THAT(error_for("cut.fbx", bytes.substr(0, bytes.size() / 2)),
              HasSubstr("cut.fbx: it cannot be read as FBX"));
}

TEST_F(ModelFile, AnObjMayHaveOddButLegalLines) {
  expect_tetrahedron(
      folder.write("odd.obj",
                   "mtllib gone.mtl\nv 1 2 3 # first\n  v +2. 2 3 0.5 0.5 0.5\nv 1 .4e1 \\\n 3\nv\t1,0 2,0 "
                   "6,0\nusemtl none\n"
                   "f 1/1/9 2/2/9 3/3/9\nf -4//1 -3//1 -1//1\nf 1 3 4\nf 2 3 4\nl 1 2\np 1\n"));
  EXPECT_THAT(notes,
              testing::ElementsAre(HasSubstr("gone.mtl"), HasSubstr("2 points and lines were skipped")));
}

TEST_F(ModelFile, ABinaryPlyMayStartWithAByteThatLooksLikeALineEnd) {
  for (const std::uint32_t first_byte : {0x0AU, 0x0DU, 0x20U, 0x00U}) {
    for (const char* line_end : {"\n", "\r\n"}) {
      std::string bytes = replace_all(fmt::format(ply_header, "binary_little_endian", 3), "\n", line_end);
      for (const std::uint32_t bits :
           {0x3F800000U + first_byte, 0U, 0U, 0U, 0x3F800000U, 0U, 0U, 0U, 0x3F800000U})
        append_u32(bytes, bits);
      bytes += '\3';
      for (const std::uint32_t index : {0U, 1U, 2U}) append_u32(bytes, index);
      EXPECT_TRUE(is_near(Mesh(read(folder.write("a.ply", bytes))).bounds().max, {1, 1, 1}, 1e-5));
    }
  }
}

TEST_F(ModelFile, KeepsItsOwnUnitsAndAxesAndAppliesNodeTransforms) {
  std::string collada = contents_of(exported("collada", ".dae"));
  ASSERT_THAT(collada, AllOf(HasSubstr("Y_UP"), HasSubstr("meter=\"1\"")));
  expect_tetrahedron(folder.write(
      "z-up.dae", replace_all(replace_all(collada, "Y_UP", "Z_UP"), "meter=\"1\"", "meter=\"0.01\"")));

  Json gltf = Json::parse(contents_of(exported("gltf2", ".gltf")));
  std::filesystem::rename(folder.path() / gltf["buffers"][0]["uri"].get<std::string>(),
                          folder.path() / path_from("é data.bin"));
  gltf["buffers"][0]["uri"] = "%C3%A9%20data.bin";
  gltf["images"] = Json::parse(R"([{"uri": "gone.png"}])");
  gltf["nodes"] = Json::parse(
      R"([{"translation": [10, 0, 0], "children": [1, 2]}, {"mesh": 0}, {"mesh": 0, "scale": [1, -1, 1]}])");
  const Mesh mesh(read(folder.write("nodes.gltf", to_line(gltf))));
  EXPECT_EQ(mesh.triangle_count(), 8U);
  EXPECT_EQ(mesh.bounds().min, glm::dvec3(11, -4, 3));
}

TEST_F(ModelFile, ABadOneIsRefusedWithItsCause) {
  const std::string corners = "0 0 0\n1 0 0\n0 1 0\n";
  std::string nested = "<COLLADA>";
  for (int i = 0; i < 50'000; ++i) nested += "<node>";
  const std::vector<std::array<std::string, 3>> cases{
      {"a.obj", "", "empty"},
      {"a.obj", "v 0 0 0\nv 1 1 1\nl 1 2\n", "no triangles"},
      {"a.obj", "v 0 0 0\nv nan 0 0\nv 0 1 0\nf 1 2 3\n", "a vertex is NaN"},
      {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n", "line 4: vertex index 9 is out of range"},
      {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 2", "cut short"},
      {"a.obj", "v 0 0 0\nv 1e30 0 0\nv 0 1 0\nf 1 2 3\n", "beyond"},
      {"a.ply", fmt::format(ply_header, "ascii", 4'000'000'000) + corners, "the header claims 4000000000"},
      {"a.ply", fmt::format(ply_header, "binary_big_endian", 4'000'000'000) + corners,
       "the header claims 4000000000"},
      {"a.ply", fmt::format(ply_header, "ascii", 3) + corners + "3 0 1 7\n", "index 7 is out of range"},
      {"a.ply", fmt::format(ply_header, "ascii", 3) + "nan 0 0\n1 0 0\n0 1 0\n3 0 1 2\n", "NaN"},
      {"a.stl", std::string(80, ' ') + std::string(104, '\xFF'), "the header claims 4294967295"},
      {"a.gltf", R"({"nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
          "accessors": [{"count": 3e9, "type": "VEC3", "componentType": 5126}]})",
       "more than the limit"},
      {"a.gltf", R"({"extensionsRequired": ["KHR_materials_unlit", "ACME_voxels"]})",
       "requires the glTF extension ACME_voxels"},
      {"a.gltf", R"({"extensionsRequired": ["ACME_zip"], "bufferViews": [{"extensions": {"ACME_zip": {}}}]})",
       "a.gltf: it requires the glTF extension ACME_zip"},
      {"a.fbx", "; FBX 6.1.0 project file\nObjects: {\n}\n", "it is FBX 6.1, an old form"},
      {"a.fbx", std::string("Kaydara FBX Binary  \0\x1A\0\xD4\x17\0\0", 27), "it is FBX 6.1, an old form"},
      {"a.glb", "version https://git-lfs.github.com/spec/v1\r\n", "Git LFS pointer"},
      {"a.stl", "\n\n<!DOCTYPE html>\n<html>", "web page"},
      {"a.obj", "PK\3\4", "zip archive"},
      {"a.obj", "v 0 0 0\ncstype bspline\nsurf 0 1 0 1 1\n", "free-form surfaces"},
      {"a.off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 3\n", "index 3 is out of range"},
      {"a.dae", R"(<COLLADA><library_visual_scenes><visual_scene><node id="a"><instance_node url="#a"/></node>
          </visual_scene></library_visual_scenes></COLLADA>)",
       "nested in itself"},
      {"a.gltf", R"({"asset": {"version": "2.0"}, "nodes": [{"children": [0]}]})", "nested in itself"},
      {"a.gltf", std::string(100'000, '['), "nested"},
      {"a.dae", nested + "</COLLADA>", "nested"},
      {"a.fbx", std::string(100'000, '{'), "nested"},
      {"a.blend", "BLENDER", "not a model format"}};
  for (const auto& [name, bytes, cause] : cases)
    EXPECT_THAT(error_for(name, bytes), AllOf(HasSubstr(name + ": "), HasSubstr(cause)));
}

// A file may be refused only if it has no triangles, or is known to be damaged.
TEST_F(ModelFile, AssimpsTestModelsAreReadOrClearlyRefused) {
  const std::string listed = contents_of(source_file("tests/data/unreadable-test-models.txt"));
  int read_count = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(test_models)) {
    if (!is_model_file(entry.path())) continue;
    const std::string name = text_of(entry.path().lexically_relative(test_models));
    const std::string error =
        error_of([&] { read_count += Mesh(read(entry.path())).bounds().empty() ? 0 : 1; });
    if (error == "(no error)") continue;
    EXPECT_THAT(error, HasSubstr(name + ": "));
    EXPECT_TRUE(error.find("no triangles") != std::string::npos ||
                listed.find(name + "\n") != std::string::npos || name.starts_with("invalid/"))
        << error;
  }
  EXPECT_GT(read_count, 100);
}

TEST_F(ModelFile, HeightMapsKeepTheirBitsAndTheirRowOrder) {
  const std::array<unsigned char, 6> greys{0, 51, 102, 153, 204, 255};
  stbi_write_png(text_of(folder.path() / "eight.png").c_str(), 3, 2, 1, greys.data(), 0);
  const Terrain eight(read_height_map(folder.path() / "eight.png", notes));
  EXPECT_NEAR(eight.ground_at(1, -1).height, 0.4, 1e-12);
  EXPECT_NEAR(eight.ground_at(-1, 1).height, 0.6, 1e-12);
  EXPECT_THAT(read_height_map(source_file("tests/data/sixteen-bit.png"), notes).levels,
              testing::ElementsAre(0, 1, 40000, 65535));
  const std::array<unsigned char, 12> grey_as_colour{0, 0, 0, 9, 9, 9, 51, 51, 51, 255, 255, 255};
  stbi_write_png(text_of(folder.path() / "rgb.png").c_str(), 2, 2, 3, grey_as_colour.data(), 0);
  EXPECT_EQ(read_height_map(folder.path() / "rgb.png", notes).at({0, 1}), 0.2);
  EXPECT_TRUE(notes.empty());

  std::string bytes = contents_of(folder.path() / "eight.png");
  EXPECT_THAT(error_of([&] { read_height_map(folder.write("cut.png", bytes.substr(0, 45)), notes); }),
              HasSubstr("cut short"));
  bytes[18] = bytes[22] = '\x70';  // the high bytes of width and height
  EXPECT_THAT(error_of([&] { read_height_map(folder.write("huge.png", bytes), notes); }), HasSubstr("size"));
}

}  // namespace
}  // namespace pickray::test
