
#include "explain/step_place.hpp"
#include "support/bare_workspace.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

class WorkspaceAlone : public testing::Test, protected BareWorkspace {
 protected:
  Pointer pointer_at(glm::dvec2 cursor) const {
    return {.mouse = {glm::dvec2(layout.place_of(cursor)), {}, true}, .over_view = true};
  }
};

TEST_F(WorkspaceAlone, ActionsWaitForTheEndOfTheFrameAndKeepTheirOrder) {
  Actions act;
  act(set_method, Method::unproject);
  act(set_method, Method::camera_basis);
  act(copy_text, "some text", "it");
  EXPECT_EQ(workspace.view().recipe.method, Method::near_plane);
  act.apply_to(workspace);
  EXPECT_EQ(frame().query.recipe.method, Method::camera_basis);
  EXPECT_EQ(host.clipboard, "some text");
}

TEST_F(WorkspaceAlone, ADragIsOneStepOfUndo) {
  const Objects before = workspace.scene().objects;
  const glm::dvec2 start = trace().query.cursor;
  for (const double x : {0, -10, -30}) {
    Pointer pointer = pointer_at(start + glm::dvec2(x, 0));
    pointer.left_down = true;
    pointer.left_pressed = x == 0;
    pointer.dragged = x != 0;
    frame(pointer);
  }
  EXPECT_LT((*workspace.scene().objects)[0].placement.position.x, (*before)[0].placement.position.x - 0.1);
  undo(workspace);
  EXPECT_EQ(workspace.scene().objects, before);
}

TEST_F(WorkspaceAlone, APinnedRayStaysInAnyWindowAndInAResizedFixedOne) {
  Random random(31);
  toggle_pin(workspace, trace().query);
  const glm::dvec3 direction = trace().pick.ray().value().direction.vec();
  for (int i = 0; i < 60; ++i) {
    const Screen screen = random.screen();
    window = {screen.size, screen.framebuffer};
    toggle_filling(workspace, random.among(fillings).key);
    if (i == 30) set_fixed_window(workspace, true, layout.real_screen);
    if (i > 30)
      resize_fixed_window(workspace,
                          {screen.size, screen.size, {7, 9, screen.size.x / 2, screen.size.x / 2 + i}});
    ASSERT_TRUE(is_near(frame().pick.ray().value().direction.vec(), direction, 1e-12)) << i;
  }
}

TEST_F(WorkspaceAlone, AHostWithItsOwnChooserSavesBeforeQuitting) {
  add_shape(workspace, Shape::torus);
  quit(workspace);
  confirm_dialog(workspace);
  EXPECT_EQ(host.asked_for, "scene.json");
  EXPECT_FALSE(workspace.files.chooser || workspace.files.may_quit);
  take_chosen_file(workspace, "/downloads/mine.json");
  EXPECT_THAT(host.files["/downloads/mine.json"], HasSubstr(R"("name": "torus")"));
  EXPECT_TRUE(workspace.files.may_quit);
}

TEST_F(WorkspaceAlone, TheFirstPreferencesFileOpensAndOnlyTheUsersChangesAreKept) {
  host.preferences = {"file", contents_of(source_file("tests/data/preferences-v1.json"))};
  workspace.saved_preferences = load_preferences(host, workspace.warnings);
  EXPECT_FALSE(workspace.saved_preferences.dark);
  EXPECT_EQ(workspace.saved_preferences.ui_scale, 1.5);
  workspace.preferences.dark = true;  // as a flag would
  set_text_size(workspace, 2);
  EXPECT_FALSE(load_preferences(host, workspace.warnings).dark);
  EXPECT_EQ(load_preferences(host, workspace.warnings).ui_scale, 2);
  EXPECT_TRUE(workspace.warnings.empty());
}

TEST(WindowMetrics, TheDensityIsSteadyWhileAWindowIsResizedAtAFractionalScale) {
  for (const float scale : {1.0F, 1.1F, 1.25F, 4.0F / 3, 1.5F, 1.75F, 2.0F}) {
    for (int width = 300; width < 1500; ++width) {
      const glm::ivec2 pixels(glm::round(scale * glm::vec2(width, 700)));
      ASSERT_EQ((WindowMetrics{{width, 700}, pixels, scale}.steady_pixel_ratio()), scale);
      ASSERT_EQ((WindowMetrics{{width, 700}, {width, 700}, scale}.steady_pixel_ratio()), 1);
    }
  }
}

TEST(StepPlace, EveryPointLiesOnTheRaysLineAndEveryDirectionAlongIt) {
  Random random(32);
  for (int i = 0; i < 300; ++i) {
    const CameraSetup setup = random.setup();
    const Trace trace = trace_of({setup, random.cursor(setup), {random.among(methods).key}}, [](glm::ivec2) {
      return PixelSample{0.5, {}, {}};
    });
    const WorldRay ray = trace.pick.ray().value();
    for (const Step& step : steps_of(trace)) {
      const auto place = place_of(step, trace);
      if (!place) continue;
      const std::string_view name = step.result_names.front();
      ASSERT_EQ(place->is_direction(), name.starts_with("d_") || name == "direction") << name;
      ASSERT_LT(glm::length(glm::cross(place->point - ray.origin.vec(), ray.direction.vec())), 1e-6) << name;
      ASSERT_LT(degrees_between(place->direction + 1e-9 * ray.direction.vec(), ray.direction.vec()), 1e-6)
          << name;
      if (step.space != Space::world) continue;
      ASSERT_EQ(place->is_direction() ? place->direction : place->point, step.result().xyz()) << name;
    }
  }
}

}  // namespace
}  // namespace pickray::test
