// What a new user meets in Explore: the introduction, the methods, the mistakes and the figures.
#include "support/driven_app.hpp"
#include "ui/kit/focus.hpp"

namespace pickray::test {
namespace {

TEST(Introduction, SaysWhatTheAppIsAndLeadsIntoTheCourseOnAPhoneToo) {
  for (const glm::ivec2 size : {glm::ivec2(1280, 720), {1024, 640}, {360, 700}}) {
    DrivenApp app(size);
    const Rect strip = app.layout().introduction;
    for (const char* words : {"pickray", "See how a mouse position", "cast the ray", "Start the course"})
      EXPECT_TRUE(DrivenApp::shows(words)) << words;
    EXPECT_TRUE(strip.contains(glm::vec2(DrivenApp::place_of("Start the course"))));
    EXPECT_FALSE(strip.overlaps(app.layout().camera));

    const glm::dvec2 mouse = glm::round(glm::dvec2(app.layout().camera.at({0.3, 0.6})));
    app.hover(mouse);
    EXPECT_EQ(app.trace().query.cursor, mouse);
    app.click_on("Start the course");
    EXPECT_NE(app.workspace().open_page(), nullptr);
  }
}

TEST(Introduction, StaysHiddenInTheNextRun) {
  DrivenApp app;
  app.click_on("Hide");
  EXPECT_FALSE(DrivenApp::shows("See how a mouse position"));
  Warnings warnings;
  EXPECT_FALSE(load_preferences(*app.workspace().host, warnings).shows_introduction);
}

TEST(Explore, TheContentsShowThePagesTitles) {
  DrivenApp app;
  app.click_on("Learn");
  app.click_on("The true up");
  EXPECT_EQ(app.workspace().open_page()->id, "looking-down");
}

TEST(Explore, TabReachesMenusListsFieldsAndHandles) {
  DrivenApp app;
  app.draws_views = false;
  const auto choose = [&](std::string_view name, int next = GLFW_KEY_TAB) {
    for (int presses = 0; focused_name().find(name) == std::string::npos; ++presses) {
      ASSERT_LT(presses, 90) << name;
      app.tap(next);
    }
    app.tap(GLFW_KEY_ENTER);
  };
  choose("convention, list");
  choose("Vulkan", GLFW_KEY_DOWN);
  EXPECT_EQ(app.scene().convention, Convention::vulkan);
  EXPECT_THAT(focused_name(), testing::HasSubstr("convention, list, Vulkan"));

  choose("the right edge");
  const double angle = app.scene().lens.fov_degrees;
  app.tap(GLFW_KEY_RIGHT);
  EXPECT_GT(app.scene().lens.fov_degrees, angle);
  EXPECT_FALSE(app.scene().view.pin) << "the arrow did not move the cursor too";

  choose("Figures, menu");
  choose("Ray and box", GLFW_KEY_DOWN);
  EXPECT_EQ(app.scene().view.figure, FigureId::slabs);

  choose("More ▼, tab");
  choose("Camera, menu item", GLFW_KEY_DOWN);
  choose("number 2 of 3");
  app.type("7");
  app.tap(GLFW_KEY_ENTER);
  EXPECT_EQ(app.scene().pose.position.y, 7);
}

TEST(Explore, ChoosingDirect3DSaysWhyTheSceneIsMirrored) {
  DrivenApp app;
  app.click_on("OpenGL");
  app.click_on("Direct3D");
  EXPECT_TRUE(DrivenApp::shows("Mirrored"));
}

TEST(Explore, EveryMethodIsNamedAndOpensTheStepWhereItDiffers) {
  DrivenApp app({1024, 640});
  for (const MethodInfo& method : methods) {
    show_step(app.workspace(), StepId::window);
    app.settle();
    app.click_on(fmt::format("{} {}", static_cast<int>(method.key) + 1, method.title));
    EXPECT_EQ(app.scene().view.recipe.method, method.key);
    EXPECT_EQ(app.scene().view.step, method.key == Method::camera_basis ? StepId::world : StepId::view);
  }
}

TEST(Explore, CompareLeadsToEachMethodAndToThePrecisionExperiment) {
  DrivenApp app;
  app.click_on("Compare all five");
  EXPECT_TRUE(DrivenApp::shows("A ray from the near plane"));
  app.click_on("3 Unproject");
  EXPECT_EQ(app.scene().view.recipe.method, Method::unproject);
  app.click_on("Compare all five");
  app.click_on("Precision and timings");
  app.click_on("Single precision");
  EXPECT_EQ(app.scene().view.recipe.precision, Precision::single_precision);
}

TEST(Explore, AHiddenHitMistakeOffersASceneThatShowsItsGhost) {
  DrivenApp app;
  app.click_on("Mistakes");
  app.click_on("The hit test");
  app.click_on("Back faces are skipped");
  app.click_on("Open a scene that shows it");
  EXPECT_EQ(app.trace().query.recipe.mistakes, MistakeSet{Mistake::back_face_culled});
  EXPECT_TRUE(DrivenApp::shows("sail: skipped: it faces away"));
  EXPECT_FALSE(DrivenApp::shows("Open a scene that shows it"));
}

TEST(Explore, TheFiguresMenuPointsAtTheObjectOfTheFigure) {
  DrivenApp app;
  app.click_on("Figures");
  app.click_on("Ray and plane");
  EXPECT_TRUE(DrivenApp::shows("inside the edges of"));
}

TEST(Explore, TheIdBufferIsDrawnInTheColourThatIsDecoded) {
  DrivenApp app;
  app.scene().view.picture = Picture::ids;
  open_figure(app.workspace(), FigureId::id_buffer, false);
  // The objects of the default scene need three levels, so a channel is 0, 127 or 254.
  for (const auto& [object, color] :
       {std::pair{std::size_t{0}, glm::ivec3(127, 0, 0)}, {5, {0, 254, 0}}, {6, {127, 254, 0}}}) {
    point_cursor_at_object(app.workspace(), app.trace().query, object);
    app.settle();
    EXPECT_TRUE(DrivenApp::shows(fmt::format("Colour ({}, {}, {})", color.r, color.g, color.b)));
    // With the cursor elsewhere, no highlight or marker covers that pixel.
    const glm::ivec2 pixel(app.trace().query.cursor);
    place_cursor(app.workspace(), app.trace().query, {0.02, 0.02});
    app.settle();
    EXPECT_EQ(app.capture().at(pixel), color);
  }
}

}  // namespace
}  // namespace pickray::test
