#include "course/lesson_file.hpp"
#include "explain/steps.hpp"
#include "explain/trace_output.hpp"
#include "figures/figure.hpp"
#include "support/driven_app.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

// A disc, where a line through the same place would not do.
bool has_marker_at(const Image& image, glm::vec2 place) {
  return std::ranges::all_of(std::array<glm::vec2, 4>{{{2.4, 0}, {-2.4, 0}, {0, 2.4}, {0, -2.4}}},
                             [&](glm::vec2 offset) {
                               return glm::distance(glm::vec3(image.at(glm::ivec2(place + offset))),
                                                    255.0F * glm::vec3(overlay_theme().ray)) < 40;
                             });
}

TEST(App, TheMarkerIsDrawnWhereTheTraceSaysInEverySpace) {
  DrivenApp app({800, 600});
  Object ball = make_object(Shape::sphere, "ball", 1);
  ball.placement = {app.scene().pose.target, {20, 40, 10}, {2.5, 2, 1.5}};
  app.scene().objects = make_objects({ball});
  app.scene().view.filling = Filling::observer;
  app.scene().view.cursor_fraction = {0.6, 0.45};
  for (int trial = 0; trial < 6; ++trial) {
    app.scene().convention = conventions.at(static_cast<std::size_t>(trial % 3)).key;
    app.scene().lens.orthographic = trial >= 3;
    for (const Choice<Space>& space : observed_spaces) {
      show_space(app.workspace(), space.key);
      app.step();
      const CameraSetup& setup = app.trace().query.setup;
      const RoundTrip& trip = app.trace().pick.round_trip.value();
      const auto& [view, clip, ndc, depth, pixel, cursor] = trip.projected;
      const auto& object_from_world = app.scene().objects->placed(0).object_from_world;
      const std::map<Space, glm::dvec3> coordinates{
          {Space::world, trip.point.vec()},
          {Space::view, view.vec()},
          {Space::clip, {clip.x, clip.y, trial >= 3 ? clip.z : clip.w}},
          {Space::ndc, ndc.vec()},
          {Space::window, {cursor, depth}},
          {Space::object, (object_from_world * trip.point).vec()}};
      const SpacePicture picture =
          space.key == Space::object
              ? object_picture(object_from_world.matrix, (*app.scene().objects)[0].surface->bounds(),
                               setup.convention)
              : picture_of(space.key, setup, app.workspace().framing.value());
      const glm::dvec4 seen = app.drawing().observer->scene_view.shot.clip_from_picture *
                              picture.picture_from_coordinates * glm::dvec4(coordinates.at(space.key), 1);
      const glm::vec2 place = app.layout().observer.at(glm::dvec2(seen.x, -seen.y) / seen.w * 0.5 + 0.5);
      EXPECT_TRUE(has_marker_at(app.capture(), place)) << space.id << ", trial " << trial;
      EXPECT_FALSE(has_marker_at(app.capture(), place + glm::vec2(5, 5)));
    }
  }
}

TEST(App, TheNumbersAreTheRealViewportAndTheMarkerIsUnderTheMouse) {
  DrivenApp app;
  for (const ConventionRules& rules : conventions) {
    app.scene().convention = rules.key;
    app.move_to({200.25, 300.5});
    app.settle();
    const Viewport& drawn = app.drawing().camera->viewport;
    const Viewport wanted{drawn.x, rules.origin_at_top ? 720 - drawn.y - drawn.height : drawn.y, drawn.width,
                          drawn.height};
    EXPECT_EQ(app.trace().query.setup.screen, (Screen{{1280, 720}, {1280, 720}, wanted}));
    EXPECT_EQ(app.trace().query.cursor, glm::dvec2(200.25, 300.5));
    EXPECT_TRUE(has_marker_at(app.capture(), {200.25, 300.5}));
  }
}

TEST(App, OnADenseScreenTheViewportIsInPixels) {
  DrivenApp app;
  const Layout dense = layout_of(app.workspace(), {{1280, 720}, {2560, 1440}, 2});
  const Viewport& plain = app.layout().screen.viewport;
  EXPECT_EQ(dense.screen.viewport, (Viewport{2 * plain.x, 2 * plain.y, 2 * plain.width, 2 * plain.height}));
  EXPECT_EQ(layout_of(app.workspace(), {{1280, 720}, {2560, 1440}, 2}).scale, 1);
  EXPECT_EQ(layout_of(app.workspace(), {{2560, 1440}, {2560, 1440}, 2}).scale, 2);
}

TEST(App, EveryStepsResultIsInSightForEveryMethod) {
  DrivenApp app({1024, 640});
  for (int key = GLFW_KEY_1; key <= GLFW_KEY_5; ++key) {
    app.tap(key);
    EXPECT_EQ(static_cast<int>(app.trace().query.recipe.method), key - GLFW_KEY_1);
    for (const Step& open : displayed_steps(app.trace())) {
      show_step(app.workspace(), open.id);
      toggle_step_in_full(app.workspace());
      app.step();
      app.step();  // new glyphs may have moved all the others in the font texture
      for (const Step& step : displayed_steps(app.trace())) {
        EXPECT_TRUE(DrivenApp::shows(replace_all(step.result_text({3, true}), "−", "?"))) << step.title;
      }
    }
  }
}

TEST(App, TextIsStillDrawnAfterEachChangeOfSize) {
  DrivenApp app({1400, 860});
  for (const int key : {GLFW_KEY_EQUAL, GLFW_KEY_EQUAL, GLFW_KEY_MINUS, GLFW_KEY_0}) {
    const float before = px(1);
    app.tap(key, GLFW_KEY_LEFT_CONTROL);
    EXPECT_NE(px(1), before);
    const Image image = app.capture();
    int brightest = 0;
    for (int x = 0; x < 60; ++x)
      brightest = std::max(brightest, image.at({x, app.layout().top.centre().y}).r);
    EXPECT_GT(brightest, 150) << "the word File is not there";
  }
}

TEST(App, FlyingDoesNotDependOnTheFrameRate) {
  DrivenApp app({640, 400});
  const auto flown = [&](int frames) {
    app.tap(GLFW_KEY_R);
    app.key(GLFW_KEY_D, true);
    for (int i = 0; i < frames; ++i) app.step(0.6 / frames);
    app.key(GLFW_KEY_D, false);
    app.settle();
    return app.scene().pose.position - app.workspace().document.home.position;
  };
  EXPECT_GT(glm::length(flown(2)), 1);
  EXPECT_TRUE(is_near(flown(2), flown(15), 1e-9));
  app.step(0.5);  // long enough for a draft to give way to the full picture
  EXPECT_FALSE(app.needs_frame());
}

TEST(App, WhileLookingAroundItPicksAtTheCentre) {
  DrivenApp app;
  app.move_to({100, 200});
  app.button(1, true);
  app.settle();
  app.move_to({1100, 200});  // over the steps panel
  app.settle();
  EXPECT_TRUE(is_near(app.trace().pick.derivation.ndc.value(), {0, 0}, 1e-12));
  EXPECT_NE(app.scene().pose.target, app.workspace().document.home.target);
  EXPECT_FALSE(app.workspace().hovered_step);
  app.move_to({120, 210});
  app.button(1, false);
  app.settle();
  EXPECT_EQ(app.trace().query.cursor, glm::dvec2(120, 210));
}

TEST(App, DraggingKeepsTheGrabbedPointUnderTheMouseAndCanBeUndone) {
  DrivenApp app;
  const Objects before = app.scene().objects;
  const glm::dvec2 start = app.trace().query.cursor;
  app.move_to(start);
  app.button(0, true);
  app.settle();
  const Hit grabbed = app.trace().pick.hits.at(0);
  for (const double x : {-20.0, -60.0}) {
    app.move_to(start + glm::dvec2(x, 15));
    app.settle();
  }
  app.button(0, false);
  app.settle();
  const glm::dvec3 moved = (*app.scene().objects)[0].placement.position - (*before)[0].placement.position;
  EXPECT_NEAR(moved.y, 0, 1e-9);
  EXPECT_TRUE(is_near(
      project(app.trace().query.setup, Point<Space::world>::from(grabbed.point.vec() + moved))->cursor,
      start + glm::dvec2(-60, 15), 1e-6));
  EXPECT_TRUE(app.workspace().document.unsaved());
  app.tap(GLFW_KEY_Z, GLFW_KEY_LEFT_CONTROL);
  EXPECT_EQ(app.scene().objects, before);
  EXPECT_FALSE(app.workspace().document.unsaved());
}

TEST(App, DividersCanBeDraggedAndEitherViewCanFillTheWindow) {
  DrivenApp app;
  const glm::dvec2 grip(app.layout().dividers[0].centre());
  app.move_to(grip);
  app.button(0, true);
  app.move_to(grip - glm::dvec2(100, 0));
  app.settle();
  app.button(0, false);
  app.settle();
  EXPECT_NEAR(app.layout().camera.max.x, grip.x - 100, 5);
  app.tap(GLFW_KEY_C);
  EXPECT_EQ(app.trace().query.setup.screen.viewport.width, 1280);
  app.tap(GLFW_KEY_O);
  EXPECT_EQ(app.drawing().observer->viewport.width, 1280);
  EXPECT_FALSE(app.drawing().camera);
}

TEST(App, StepsAndPicturesAreLinked) {
  DrivenApp app;
  show_space(app.workspace(), Space::ndc);
  app.click_on("NDC(");
  EXPECT_TRUE(DrivenApp::shows("y ndc"));
  app.hover(DrivenApp::place_of("NDC("));
  EXPECT_EQ(app.workspace().hovered_step, StepId::ndc);
  const glm::dvec2 cursor = app.trace().query.cursor;
  app.tap(GLFW_KEY_RIGHT, GLFW_KEY_LEFT_SHIFT);
  EXPECT_EQ(app.trace().query.cursor, cursor + glm::dvec2(10, 0));

  // Dragging on the observer's image plane, to the place where NDC (-0.5, 0.25) is drawn.
  const glm::dvec4 seen = app.drawing().observer->scene_view.shot.clip_from_picture *
                          picture_of(Space::ndc, app.trace().query.setup, {}).picture_from_coordinates *
                          glm::dvec4(-0.5, 0.25, -1, 1);
  app.click(glm::dvec2(app.layout().observer.at(glm::dvec2(seen.x, -seen.y) / seen.w * 0.5 + 0.5)));
  EXPECT_TRUE(is_near(app.trace().pick.derivation.ndc.value(), {-0.5, 0.25}, 0.04));

  app.tap(GLFW_KEY_P, GLFW_KEY_LEFT_SHIFT);
  for (int i = 0; i < 100 && app.workspace().playback.direction != 0; ++i) app.step(1);
  EXPECT_EQ(app.scene().view.space, Space::world);
  EXPECT_EQ(app.scene().view.step, StepId::world);
}

TEST(App, AHandleIsDraggedAndItsTermLightsInTheFormulas) {
  DrivenApp app;
  app.hover(DrivenApp::place_of("r=tan"));
  EXPECT_EQ(app.workspace().lit_term, "r");

  const FigureInput subject(app.workspace(), app.trace(), {});
  Canvas canvas({app.layout().panel.min + glm::vec2(0, 26), app.layout().panel.max});
  draw_figure(FigureId::above, canvas, subject);
  const glm::dvec2 edge(canvas.handles.at(0).at);
  const glm::dvec2 goal(canvas.charts.at(0)(1, 1));
  app.hover(edge + glm::dvec2(0, 60));
  const Image unlit = app.capture();
  app.hover(edge);
  const glm::ivec2 in_formula(DrivenApp::place_of("r=tan") + glm::dvec2(0, -6));
  EXPECT_NE(app.capture().at(in_formula), unlit.at(in_formula));
  app.button(0, true);
  app.hover(goal);
  app.button(0, false);
  app.settle();
  EXPECT_NEAR(app.scene().lens.fov_degrees, 90, 0.7);
}

TEST(App, EachMethodChangesTheFigure) {
  DrivenApp app;
  app.click_on("Framebuffer(");
  std::vector<Image> seen;
  for (int key = GLFW_KEY_1; key <= GLFW_KEY_5; ++key) {
    app.tap(key);
    const Image image = app.capture();
    for (const Image& other : seen) {
      int changed = 0;
      for (int i = 0; i < 1600; ++i) {
        const glm::ivec2 pixel(app.layout().panel.at(glm::dvec2(i % 40, i / 40) / 40.0));
        changed += image.at(pixel) != other.at(pixel) ? 1 : 0;
      }
      EXPECT_GT(changed, 160) << key;
    }
    seen.push_back(image);
  }
}

TEST(App, AHoveredDirectionIsCalledOneAndAPointIsNot) {
  DrivenApp app;
  for (const auto& [key, is_direction] :
       {std::pair{GLFW_KEY_4, true}, {GLFW_KEY_2, true}, {GLFW_KEY_1, false}}) {
    app.tap(key);
    app.hover(DrivenApp::place_of(is_direction ? "Worldd" : "Worldp"));
    const std::string numbers = steps_of(app.trace()).at(5).result_text({});
    EXPECT_EQ(DrivenApp::shows("dworld=" + replace_all(numbers, "−", "?")), is_direction) << key;
  }
}

TEST(App, CopiesTheSteps) {
  DrivenApp app;
  app.tap(GLFW_KEY_C, GLFW_KEY_LEFT_CONTROL);
  EXPECT_EQ(ImGui::GetClipboardText(), trace_text(app.trace()));
}

TEST(App, UsersTextStaysText) {
  DrivenApp app;
  Object ball = (*app.scene().objects)[0];
  ball.name = "%s%n##a###b_c";
  app.workspace().document.set_object(0, ball);
  for (const Panel panel : {Panel::hits, Panel::objects}) {
    show_panel(app.workspace(), panel);
    app.settle();
    const std::string text = DrivenApp::read_screen().text;
    EXPECT_GE((text.size() - replace_all(text, ball.name, "").size()) / ball.name.size(),
              3U);  // two views and the panel
  }
}

TEST(Themes, EveryInkHasEnoughContrastOnEveryGround) {
  const auto luminance = [](Color color) {  // as WCAG 2 defines it
    const auto linear = [](float c) { return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4); };
    return 0.2126 * linear(color.r) + 0.7152 * linear(color.g) + 0.0722 * linear(color.b) + 0.05;
  };
  for (const bool dark : {true, false}) {
    const Theme& t = theme_for(dark);
    std::vector inks{t.text, t.dim, t.accent, t.ray, t.behind, t.wrong, t.good};
    inks.insert(inks.end(), t.spaces.begin(), t.spaces.end());
    for (const Color ink : inks) {
      for (const Color ground : {t.backdrop, t.panel, t.control, t.hovered, t.chosen, t.sky}) {
        EXPECT_GE(std::max(luminance(ink) / luminance(ground), luminance(ground) / luminance(ink)), 4.5);
      }
    }
  }
}

}  // namespace
}  // namespace pickray::test
