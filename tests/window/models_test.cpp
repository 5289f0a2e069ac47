// Models on the screen, still and moving.
#include "geometry/terrain.hpp"
#include "support/driven_app.hpp"
#include "support/painted_model.hpp"

namespace pickray::test {
namespace {

class Models : public testing::Test {
 protected:
  void SetUp() override {
    Warnings notes;
    Progress progress;
    Scene scene = open_scene(write_painted_model(folder), notes, progress);
    scene.pose = {{0, 0.8, 6}, {0, 0.8, 0}};
    show_document(app.workspace(), Document(scene));
    app.settle();
  }

  // Where a point of the model is in the window.
  glm::dvec2 place_of(double x, double y) const {
    const Query& query = app.trace().query;
    const auto point = query.objects->placed(0).world_from_object * Point<Space::object>{x, y, 0};
    return glm::dvec2(app.layout().place_of(project(query.setup, point).value().cursor));
  }
  glm::ivec3 color_at(double x, double y) const {
    const Image image = app.capture();
    const glm::ivec2 at(place_of(x, y));
    return image.at(at);
  }

  Scratch folder;
  DrivenApp app;
};

TEST_F(Models, ShowTheirTexturesAndColoursAndOnlyThePartThatIsHitIsOutlined) {
  app.hover(place_of(0, 2));
  const auto strongest = [](glm::ivec3 c) {
    return c.r > 2 * c.g + 2 * c.b   ? 'r'
           : c.g > 2 * c.r + 2 * c.b ? 'g'
           : c.b > 2 * c.r + 2 * c.g ? 'b'
                                     : '-';
  };
  EXPECT_EQ(strongest(color_at(-2.5, 0.5)), 'r');
  EXPECT_EQ(strongest(color_at(-2.5, -0.5)), 'b');
  EXPECT_EQ(strongest(color_at(-0.5, -0.7)), 'g');
  EXPECT_EQ(strongest(color_at(2.5, -0.5)), '-');

  const auto is_outlined = [&](double x) {
    const Image image = app.capture();
    const glm::ivec2 edge(place_of(x, 1));
    return std::ranges::any_of(std::array{-1, 0, 1}, [&](int down) {
      const glm::ivec3 c(image.at(edge + glm::ivec2(0, down)));
      return c.r > 200 && c.g > 150 && c.b < 130;
    });
  };
  EXPECT_FALSE(is_outlined(-0.5));
  const glm::ivec3 lid = color_at(-0.5, -0.7);
  for (const int method : {GLFW_KEY_1, GLFW_KEY_5}) {
    app.tap(method);
    app.hover(place_of(0.6, 0.3));
    EXPECT_TRUE(DrivenApp::shows("lid #2"));
    EXPECT_TRUE(is_outlined(-0.5));
    EXPECT_FALSE(is_outlined(-2.5));
    EXPECT_EQ(color_at(-0.5, -0.7), lid);
  }
}

TEST_F(Models, OneClickTurnsAZUpOneAndUndoTurnsItBack) {
  app.click_on("Z up");
  EXPECT_NEAR(app.scene().objects->bounds().size().y, 0, 1e-9);
  app.tap(GLFW_KEY_Z, GLFW_KEY_LEFT_CONTROL);
  EXPECT_NEAR(app.scene().objects->bounds().size().z, 0, 1e-9);
}

TEST_F(Models, SlowFramesAreDraftsWhileThingsMoveAndThePictureAtRestIsFull) {
  const auto fly_there_and_back = [&](double seconds) {
    const Pose start = app.scene().pose;
    bool drafted = false;
    for (const double x : {0.1, 0.2, 0.3, 0.0}) {
      app.scene().pose.position.x = start.position.x + x;
      app.step(seconds);
      drafted = drafted || app.shows_draft();
    }
    return drafted;
  };
  app.hover(place_of(0.6, 0.3));
  EXPECT_FALSE(fly_there_and_back(0.016));
  const Image full = app.capture();
  const Hit hit = app.trace().pick.hits.at(0);

  ASSERT_TRUE(fly_there_and_back(0.1));
  EXPECT_EQ(app.trace().pick.hits.at(0).point.vec(), hit.point.vec());
  EXPECT_NE(app.capture().pixels, full.pixels);
  EXPECT_GT(color_at(-2.5, 0.5).r, 100);
  while (app.needs_frame()) app.step();
  EXPECT_EQ(app.capture().pixels, full.pixels);
}

TEST_F(Models, ALargeTerrainIsDrawnInPatchesWithAllItsCellsNearTheEye) {
  HeightGrid grid{1500, 1100, {}};
  for (unsigned i = 0; i < grid.columns * grid.rows; ++i)
    grid.heights.push_back(0.02 * std::sin(0.02 * (i % grid.columns)) + (i % 7 == 0 ? 0.0004 : 0));
  Object ground = make_object(Shape::terrain, "", 0);
  ground.surface = std::make_shared<const Terrain>(grid);
  ObjectDrawer drawer;
  DepthProbe probe(drawer);
  for (const auto& [height, tolerance] : {std::pair{0.06, 2e-5}, {1.0, 3e-3}}) {
    const Screen screen{{200, 150}, {200, 150}, {0, 0, 200, 150}};
    Query query{{Convention::opengl, screen, {{0.1, height, 0.2}, {0.1, 0, 0.19}}, {.near_depth = 0.01}}};
    query.objects = make_objects({ground});
    for (int i = 0; i < 200; ++i) {
      query.cursor = glm::dvec2(i, i * 37 % 150) + 0.5;
      query.recipe.method = Method::near_plane;
      const Hit exact = pick_with(query).hits.at(0);
      query.recipe.method = Method::depth_buffer;
      ASSERT_TRUE(is_near(pick_with(query, probe.reader(query, false)).hits.at(0).point.vec(),
                          exact.point.vec(), tolerance));
    }
  }
}

}  // namespace
}  // namespace pickray::test
