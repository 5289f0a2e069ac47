// The remedies for other desktops, as far as X11 can stand in for them.
#include "support/driven_app.hpp"

namespace pickray::test {
namespace {

TEST(OtherDesktops, PresentingOnWindowsOrMacLeavesAnOrdinaryWindow) {
  DrivenApp app({640, 400}, Desktop::windows_or_mac);
  const auto present_key = [&] {
    app.tap(GLFW_KEY_F5);
    app.present();
    app.window().wait_for_events(0.05, {});
    return app.window().metrics().size;
  };
  EXPECT_EQ(present_key(), glm::ivec2(1400, 900));
  EXPECT_EQ(glfwGetWindowMonitor(app.window().handle()), nullptr);
  EXPECT_EQ(glfwGetWindowAttrib(app.window().handle(), GLFW_DECORATED), GLFW_FALSE);
  EXPECT_EQ(present_key(), glm::ivec2(640, 400));
  EXPECT_EQ(glfwGetWindowAttrib(app.window().handle(), GLFW_DECORATED), GLFW_TRUE);
}

TEST(OtherDesktops, AResizeIsDrawnWhileEventsAreStillBeingWaitedFor) {
  DrivenApp app({640, 400}, Desktop::windows_or_mac);
  glfwSetWindowSize(app.window().handle(), 800, 500);
  for (int i = 0; i < 200 && app.layout().window.size.x != 800; ++i) {
    app.window().wait_for_events(0.05, [&] { app.step(); });
  }
  EXPECT_EQ(app.layout().window.size, glm::ivec2(800, 500));
}

TEST(OtherDesktops, LookingAroundNeverCapturesThePointer) {
  DrivenApp app({640, 400});
  app.move_to(glm::dvec2(app.layout().camera.centre()));
  app.button(1, true);
  app.settle();
  ASSERT_TRUE(app.workspace().looking);
  EXPECT_EQ(glfwGetInputMode(app.window().handle(), GLFW_CURSOR), GLFW_CURSOR_HIDDEN);
}

}  // namespace
}  // namespace pickray::test
