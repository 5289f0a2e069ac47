#include "support/pin_checks.hpp"

namespace pickray::test {
namespace {

class PinnedRay : public testing::Test {
 protected:
  void pin_the_ball() {
    const Object& ball = (*app.scene().objects)[0];
    const auto centre = project(app.trace().query.setup, Point<Space::world>::from(ball.placement.position));
    app.hover(glm::dvec2(app.layout().place_of(centre.value().cursor + glm::dvec2(4, -7))));
    app.tap(GLFW_KEY_SPACE);
    expect_still_on_the_ball();
  }
  void expect_still_on_the_ball() {
    checks.check(app);
    ASSERT_TRUE(app.scene().view.pin);
    EXPECT_EQ(app.trace().pick.hits.at(0).object, 0U);
  }
  void choose(Convention convention) {
    app.click_on(rules_of(app.scene().convention).title);
    app.click_on(rules_of(convention).title);
    ASSERT_EQ(app.scene().convention, convention);
  }

  DrivenApp app;
  PinChecks checks;
};

TEST_F(PinnedRay, StaysThroughEveryChangeOfLayoutSizeAndMethod) {
  pin_the_ball();
  for (const int key :
       {GLFW_KEY_F5, GLFW_KEY_C, GLFW_KEY_3, GLFW_KEY_F5, GLFW_KEY_5, GLFW_KEY_C, GLFW_KEY_1}) {
    app.tap(key);
    expect_still_on_the_ball();
  }
  for (const glm::ivec2 size : {glm::ivec2(700, 800), {1390, 500}}) {
    app.resize(size);
    expect_still_on_the_ball();
  }
  EXPECT_TRUE(DrivenApp::shows("Pinned window 1280"));
  app.click_on("Pinned window");
  expect_still_on_the_ball();
  app.click_on("Fixed window");
  expect_still_on_the_ball();
  EXPECT_EQ(checks.pins_compared, 11);
  EXPECT_EQ(checks.pixels_compared, 12);
}

TEST_F(PinnedRay, KeepsItsPlaceInThePictureThroughAChangeOfConvention) {
  for (const bool fixed : {false, true}) {
    if (fixed) app.scene().window = Screen{{800, 600}, {1600, 1200}, {100, 40, 1400, 800}};
    app.scene().view.pin.reset();
    app.settle();
    checks.check(app);
    pin_the_ball();
    for (const Convention convention : {Convention::vulkan, Convention::direct3d, Convention::opengl}) {
      choose(convention);
      checks.check(app);
    }
    expect_still_on_the_ball();
  }
  EXPECT_GE(checks.pins_compared, 8);
}

}  // namespace
}  // namespace pickray::test
