#include "scene/scene_file.hpp"

#include "picking/project.hpp"
#include "scene/scene_json.hpp"
#include "support/checks.hpp"
#include "support/saved_ways.hpp"

namespace pickray::test {
namespace {

class SceneFile : public testing::Test {
 protected:
  Scene open(const Path& path) { return open_scene(path, warnings, progress); }
  Scene open_text(std::string_view text) { return open(folder.write("scene.json", text)); }

  Scratch folder;
  Warnings warnings;
  Progress progress;
};

TEST_F(SceneFile, EverythingHasADefault) {
  const Scene scene = open_text(R"({"window": {"size": [300, 200]}, "objects": [{}]})");
  EXPECT_EQ(scene.window, (Screen{{300, 200}, {300, 200}, {0, 0, 300, 200}}));
  EXPECT_EQ(scene.lens, Lens());
  EXPECT_EQ((*scene.objects)[0].name, "sphere 1");
  EXPECT_TRUE(warnings.empty());
}

// This file is a promise to users. Never edit it: add one for each new version.
TEST_F(SceneFile, AVersion1FileOpensWhole) {
  const Path path = source_file("tests/data/scene-v1.json");
  const Json saved = Json::parse(contents_of(path)).flatten();
  const Json again = json_of(open(path), std::filesystem::canonical(path.parent_path())).flatten();
  for (const auto& field : saved.items()) {
    if (field.key().starts_with("/view/dividers")) continue;
    EXPECT_EQ(again.value(field.key(), Json()), field.value()) << field.key();
  }
  // Each divider is as far from its usual place as it was: (0.4, 0.6, 0.7) against (0.45, 0.7, 0.72).
  EXPECT_TRUE(is_near(open(path).view.splits - ViewState().splits, {-0.05, -0.1, -0.02}, 1e-12));
  EXPECT_TRUE(warnings.empty());
}

TEST_F(SceneFile, SavingElsewhereKeepsEverything) {
  const Scene scene = open(source_file("tests/data/scene-v1.json"));
  save_scene(scene, folder.path() / "é copy.json");
  const Scene again = open(folder.path() / "é copy.json");
  EXPECT_EQ(again.view, scene.view);
  EXPECT_EQ(json_of(again, "/"), json_of(scene, "/"));
}

TEST_F(SceneFile, IsReadHoweverItWasSaved) {
  folder.write("é dir/Café.OBJ", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  const std::string text =
      "// a [comment\n{\"objects\": [ /* another */\n"
      R"({"name": "café %s ##x", "shape": "Mesh", "file": "é dir\\café.obj"}]})"
      "\n";
  for (const auto& [way, bytes] : saved_ways(text)) {
    const Scene scene = open(folder.write("Scène.JSON", bytes));
    EXPECT_EQ((*scene.objects)[0].name, "café %s ##x") << way;
  }
  EXPECT_TRUE(warnings.empty());
}

TEST_F(SceneFile, AStrayByteSpoilsNothingElseAndAnotherCodePageIsPointedOut) {
  EXPECT_EQ((*open_text("{\"objects\": [{\"name\": \"ü \xE9\"}]}").objects)[0].name, "ü é");
  EXPECT_TRUE(warnings.empty());
  open_text("{\"objects\": [{\"name\": \"\xC3\xE5\xF2\xE8\"}]}");  // Cyrillic, in Windows-1251
  EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("save it as UTF-8")));
}

TEST_F(SceneFile, InstancesShareOneMesh) {
  folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  const Scene scene = open_text(R"({"objects": [{"file": "a.obj"}, {"file": "./a.obj"}]})");
  EXPECT_EQ((*scene.objects)[0].surface, (*scene.objects)[1].surface);
}

TEST_F(SceneFile, AMisspeltKeyGetsTheNearestRightOne) {
  open_text(
      R"({"camra": {}, "camera": {"fov": 50, "position": [0, 5, 0]}, "objects": [{"postion": [1, 2, 3]}]})");
  EXPECT_THAT(warnings,
              testing::UnorderedElementsAre(AllOf(HasSubstr("scene.json: camra"), HasSubstr("\"camera\"")),
                                            AllOf(HasSubstr("camera.fov"), HasSubstr("\"fov_y_degrees\"")),
                                            AllOf(HasSubstr("objects[0].postion"), HasSubstr("\"position\"")),
                                            AllOf(HasSubstr("camera.up"), HasSubstr("parallel"))));
}

TEST_F(SceneFile, ABadOneIsRefusedWithItsFieldAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "empty"},
      {R"({"objects": [{"name": "a")", "cut short"},
      {"[1]", "must be an object"},
      {std::string(100'000, '['), "nested"},
      {R"({"version": 2, "future": 1})", "version: the file is version 2"},
      {R"({"convention": "glide"})", "convention: \"glide\" is not one of opengl"},
      {R"({"camera": {"near": 0}})", "camera.near: must be above 0"},
      {R"({"camera": {"near": 5, "far": 5}})", "camera.far: must be beyond near"},
      {R"({"camera": {"near": NaN}})", "line 1"},
      {R"({"camera": {"near": 1e999}})", "overflow"},
      {R"({"camera": {"fov_y_degrees": 180}})", "camera.fov_y_degrees: 180 is outside"},
      {R"({"camera": {"fov_y_degrees": 50, "fov_x_degrees": 50}})", "not both"},
      {R"({"camera": {"position": [0, 0, 0]}})", "camera.target: it equals the position"},
      {R"({"camera": {"projection": "orthographic", "far": "infinite"}})", "camera.far: cannot be infinite"},
      {R"({"window": {"size": [0, 10]}})", "window.size"},
      {R"({"window": {"viewport": [0, 0, 10, 0]}})", "window.viewport"},
      {R"({"objects": [{}, {"position": [1, "2", 3]}]})", "objects[1].position: must be a number"},
      {R"({"objects": [{"scale": [1, 0, 1]}]})", "objects[0].scale: must not be zero"},
      {R"({"objects": [{"shape": "mesh"}]})", "objects[0].file: a mesh needs a file"},
      {R"({"objects": [{"file": "gone.obj"}]})", "gone.obj: cannot be read"},
      {R"({"objects": [{"shape": "terrain", "heights": [[0, 0], [0]]}]})",
       "objects[0].heights[1]: must have 2"}};
  for (const auto& one : cases) {
    EXPECT_THAT(error_of([&] { open_text(one.first); }),
                AllOf(HasSubstr("scene.json: "), HasSubstr(one.second)));
  }
}

TEST_F(SceneFile, AModelIsFramedWhateverItsUnits) {
  for (const double size : {1e-6, 1.0, 1e7}) {
    const Scene scene =
        open(folder.write("m.obj", fmt::format("v {0} {0} {0}\nv {1} {0} {0}\nv {0} {1} {1}\nf 1 2 3\n",
                                               50 * size, 51 * size)));
    Bounds seen;
    for (int i = 0; i < 8; ++i) {
      seen.include(
          project(scene.setup({}), Point<Space::world>::from(scene.objects->placed(0).bounds.corner(i)))
              .value()
              .ndc.vec());
    }
    EXPECT_TRUE(glm::all(glm::lessThan(glm::max(-seen.min, seen.max), glm::dvec3(1))));
    EXPECT_GT(seen.size().y, 1);
  }
}

}  // namespace
}  // namespace pickray::test
