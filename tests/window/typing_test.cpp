// Keys, one at a time, and the words that promise what they do.
#include "support/driven_app.hpp"

namespace pickray::test {
namespace {

TEST(Typing, NoHintOffersAKeyThatAFieldOrADialogTakes) {
  DrivenApp app;
  const auto offers_keys = [] { return DrivenApp::shows("Space") || DrivenApp::shows("to fly"); };
  EXPECT_TRUE(offers_keys());
  app.tap(GLFW_KEY_O, GLFW_KEY_LEFT_CONTROL);
  EXPECT_FALSE(offers_keys());
  app.tap(GLFW_KEY_ESCAPE);
  start_lesson(app.workspace(), lesson_at("tests/data/lessons-v1/2-ndc.json"), 1);
  app.settle();
  EXPECT_FALSE(offers_keys());
  EXPECT_TRUE(DrivenApp::shows("Esc leaves the text field"));

  app.tap(GLFW_KEY_ESCAPE);
  EXPECT_TRUE(offers_keys());
  app.tap(GLFW_KEY_SPACE);
  EXPECT_FALSE(app.scene().view.pin);
}

TEST(Typing, ModifiersAreThoseOfTheEvent) {
  DrivenApp app({640, 400});
  const Pose pose = app.scene().pose;
  const auto press = [&](int key, int mods) {
    app.post({Event::Kind::key, {}, key, GLFW_PRESS, mods});
    app.settle();
  };
  press(GLFW_KEY_LEFT_SUPER, GLFW_MOD_SUPER);  // and its release is lost
  press(GLFW_KEY_Q, 0);
  EXPECT_FALSE(app.workspace().files.may_quit);
  EXPECT_LT(app.scene().pose.position.y, pose.position.y);
  app.post({Event::Kind::key, {}, GLFW_KEY_Q, GLFW_RELEASE});
  app.tap(GLFW_KEY_R);

  // A shortcut's letter does not fly, even if Ctrl is let go first.
  press(GLFW_KEY_CAPS_LOCK, 0);
  press(GLFW_KEY_D, GLFW_MOD_CONTROL);
  app.post({Event::Kind::key, {}, GLFW_KEY_D, GLFW_REPEAT, 0});
  app.settle();
  EXPECT_EQ(app.scene().pose, pose);
}

}  // namespace
}  // namespace pickray::test
