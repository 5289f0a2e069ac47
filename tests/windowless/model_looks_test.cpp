// Normals, colours, textures, parts and which way is up.
#include "explain/trace_output.hpp"
#include "scene/scene_file.hpp"
#include "support/bare_workspace.hpp"
#include "support/model_files.hpp"
#include "support/painted_model.hpp"

namespace pickray::test {
namespace {

TEST_F(ModelFile, AHitGivesItsPartAndItsTextureCoordinates) {
  write_painted_model(folder);
  const Path file =
      folder.write("a.json", R"({"window": {"size": [800, 800]}, "objects": [{"file": "painted.obj"}],
      "camera": {"projection": "orthographic", "ortho_height": 8, "position": [0, 0, 5], "target": [0, 0, 0]}})");
  Query query = resting_query(open_scene(file, notes, progress));
  const auto hit_at = [&](glm::dvec2 cursor) {
    query.cursor = cursor;
    return Json::parse(trace_json(trace_of(query)))["hits"].at(0);
  };
  const Json sign = hit_at({150, 350});
  EXPECT_EQ(sign["part"], "sign");
  EXPECT_NEAR(sign["uv"][0].get<double>(), 0.25, 1e-9);
  EXPECT_NEAR(sign["uv"][1].get<double>(), 0.75, 1e-9);
  EXPECT_EQ(hit_at({400, 400})["part"], "lid #2");
  EXPECT_FALSE(hit_at({400, 400}).contains("uv"));
  EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_F(ModelFile, AMissingOrBrokenTextureIsOnlyANote) {
  const Path model = write_painted_model(folder);
  folder.write("textures/Sign Board.png", "version https://git-lfs.github.com/spec/v1\n");
  EXPECT_EQ(read(model).triangles.size(), 6U);
  std::filesystem::remove_all(folder.path() / "textures");
  EXPECT_EQ(read(model).triangles.size(), 6U);
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("Git LFS"),
                                          HasSubstr("sign board.PNG\" is left out: there is no such")));
}

TEST_F(ModelFile, EachFormatsTexturesAndColoursAreFound) {
  for (const char* name :
       {"glTF2/BoxTextured-glTF/BoxTextured.gltf", "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb",
        "glTF2/BoxTextured-glTF-Embedded/BoxTextured.gltf", "Collada/duck.dae", "OBJ/spider.obj",
        "FBX/embedded_ascii/box.FBX", "3DS/test1.3ds"}) {
    const TriangleList list = read(Path("/usr/share/assimp/models") / name);
    EXPECT_FALSE(list.bitmaps.empty()) << name;
    EXPECT_EQ(list.uvs.size(), list.positions.size()) << name;
  }
  const std::string header =
      replace_all(fmt::format(ply_header, "ascii", 3), "element face",
                  "property uchar red\nproperty uchar green\nproperty uchar blue\nelement face");
  for (const Path& file :
       {folder.write("a.ply", header + "0 0 0 255 51 0\n1 0 0 0 0 0\n0 1 0 0 0 0\n3 0 1 2\n"),
        folder.write("a.obj", "v 0 0 0 1 0.2 0\nv 1 0 0 0 0 0\nv 0 1 0 0 0 0\nf 1 2 3\n")})
    EXPECT_EQ(read(file).colors.at(0), glm::u8vec4(255, 51, 0, 255));
  Json gltf = Json::parse(contents_of(exported("gltf2", ".gltf")));
  gltf["materials"][gltf["meshes"][0]["primitives"][0]["material"].get<std::size_t>()] =
      Json::parse(R"({"pbrMetallicRoughness": {"baseColorFactor": [1, 0.5, 0, 1]}})");
  EXPECT_EQ(read(folder.write("a.gltf", to_line(gltf))).colors.at(0),
            glm::u8vec4(255, 188, 0, 255));  // linear to sRGB
}

TEST_F(ModelFile, AModelWithNoNormalsIsSmoothButKeepsItsCreases) {
  std::string tube;  // with a lid
  std::string lid = "f";
  for (int i = 0; i < 24; ++i) {
    const double angle = glm::radians(15.0 * i);
    tube += fmt::format("v {0} {1} 0\nv {0} {1} 1\n", std::cos(angle), std::sin(angle));
    tube += fmt::format("f {} {} {} {}\n", 2 * i + 1, (2 * i + 2) % 48 + 1, (2 * i + 3) % 48 + 1, 2 * i + 2);
    lid += fmt::format(" {}", 2 * i + 2);
  }
  const TriangleList list = read(folder.write("a.obj", tube + lid));
  for (const glm::uvec3& triangle : list.triangles) {
    const bool on_lid =
        list.positions[triangle.x].z + list.positions[triangle.y].z + list.positions[triangle.z].z == 3;
    const glm::dvec3 out(list.positions[triangle.x].x, list.positions[triangle.x].y, 0);
    EXPECT_LT(degrees_between(glm::dvec3(list.normals[triangle.x]), on_lid ? glm::dvec3(0, 0, 1) : out), 3);
  }
}

TEST_F(ModelFile, OpenedByItselfItStandsAsItsFileSaysAndOneActionTurnsIt) {
  const std::string collada = contents_of(exported("collada", ".dae"));
  const auto shape_of = [](const Scene& scene) {
    const Bounds& box = scene.objects->placed(0).bounds;
    EXPECT_TRUE(is_near(glm::dvec3(box.centre().x, box.min.y, box.centre().z), glm::dvec3(0), 1e-9));
    return box.size() / (*scene.objects)[0].placement.scale;
  };
  for (const auto& [up, shape] :
       {std::pair{"X_UP", glm::dvec3(2, 1, 3)}, {"Y_UP", {1, 2, 3}}, {"Z_UP", {1, 3, 2}}}) {
    const Scene scene = open_scene(folder.write("a.dae", replace_all(collada, "Y_UP", up)), notes, progress);
    EXPECT_TRUE(is_near(shape_of(scene), shape, 1e-9)) << up;
    EXPECT_TRUE(has_up_axis((*scene.objects)[0], glm::dmat3(1)[up[0] - 'X']));
  }
  const std::string fbx = contents_of(source_file("tests/data/cases/models/fbx-skin-pose/m.fbx"));
  EXPECT_EQ(read(folder.write("a.fbx", replace_all(fbx, R"("Integer", "",1)", R"("Integer", "",2)"))).up,
            glm::dvec3(0, 0, 1));

  BareWorkspace bare;
  show_document(bare.workspace, Document(open_scene(exported("stl", ".stl"), notes, progress)));
  toggle_z_up(bare.workspace, 0);
  EXPECT_TRUE(is_near(shape_of(bare.workspace.scene()), {1, 3, 2}, 1e-9));
  toggle_z_up(bare.workspace, 0);
  EXPECT_TRUE(is_near(shape_of(bare.workspace.scene()), {1, 2, 3}, 1e-9));
}

TEST_F(ModelFile, AScenesColourIsKeptUnlessItAsksForTheModelsOwn) {
  write_painted_model(folder);
  const Path file = folder.write(
      "a.json", R"({"objects": [{"file": "painted.obj"}, {"file": "painted.obj", "color": [1, 0, 0]}]})");
  save_scene(open_scene(file, notes, progress), file);
  const Scene scene = open_scene(file, notes, progress);
  EXPECT_TRUE((*scene.objects)[0].own_colors);
  EXPECT_FALSE((*scene.objects)[1].own_colors);
}

}  // namespace
}  // namespace pickray::test
