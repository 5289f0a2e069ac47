// The menus, used as a person uses them.
#include "support/driven_app.hpp"

namespace pickray::test {
namespace {

TEST(Menus, EscapeClosesAMenuOrAListAndDoesNothingElse) {
  DrivenApp app;
  app.scene().view.selected = 0;
  for (const auto& [title, entry] : {std::pair{"File", "Save a screenshot"}, {"OpenGL", "Vulkan"}}) {
    app.click_on(title);
    ASSERT_TRUE(DrivenApp::shows(entry));
    app.tap(GLFW_KEY_ESCAPE);
    EXPECT_FALSE(DrivenApp::shows(entry));
    EXPECT_EQ(app.scene().view.selected, 0);
  }
}

TEST(Menus, AClickOnAnotherMenuOpensItAndASecondClickClosesIt) {
  DrivenApp app;
  const glm::dvec2 scene_menu = DrivenApp::place_of("Scene");
  app.click_on("File");
  app.hover(scene_menu);
  app.click(scene_menu);
  EXPECT_TRUE(DrivenApp::shows("Reset the camera"));
  EXPECT_FALSE(DrivenApp::shows("Save a screenshot"));
  app.click(scene_menu);
  EXPECT_FALSE(DrivenApp::shows("Reset the camera"));
}

TEST(SmallScreens, TheCoursesStartButtonIsInView) {
  for (const glm::ivec2 size : {glm::ivec2(360, 600), {800, 360}}) {
    DrivenApp app(size);
    app.click_on("Learn");
    EXPECT_LT(DrivenApp::place_of("Start").y, size.y / 2);
    app.click_on("Start");
    EXPECT_TRUE(app.workspace().lesson);
  }
}

}  // namespace
}  // namespace pickray::test
