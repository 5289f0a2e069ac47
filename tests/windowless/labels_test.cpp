#include "figures/observer/camera_view.hpp"
#include "figures/observer/observer.hpp"
#include "support/figures.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

// By sampling, which owes nothing to the placer's own geometry.
float gap_between(const Segment& segment, const Rect& rect) {
  float least = HUGE_VALF;
  for (int i = 0; i <= 400; ++i) {
    const glm::vec2 point = glm::mix(segment.from, segment.to, static_cast<float>(i) / 400);
    least = std::min(least, glm::distance(point, glm::clamp(point, rect.min, rect.max)));
    if (segment.from == segment.to) break;
  }
  return least;
}

void expect_well_placed(const Canvas& canvas, const PlacedLabel& one) {
  SCOPED_TRACE(one.label.text.text());
  EXPECT_TRUE(canvas.rect.contains(one.rect.min) && canvas.rect.contains(one.rect.max));
  const float own = distance_between(one.label.target, one.rect);
  EXPECT_LT(own, px(21));
  const auto expect_no_nearer = [&](const Segment& other) {
    const bool shares_the_place = distance_between(other, one.anchor) <= px(4);
    EXPECT_TRUE(shares_the_place || gap_between(other, one.rect) > own - 0.1F);
  };
  for (const Segment& ray : canvas.obstacles.rays) {
    EXPECT_GT(gap_between(ray, one.rect), 0);
    expect_no_nearer(ray);
  }
  for (const PlacedLabel& other : canvas.placed) {
    if (&other == &one) continue;
    EXPECT_FALSE(other.rect.overlaps(one.rect)) << other.label.text.text();
    expect_no_nearer(other.label.target);
  }
}

class Labels : public testing::Test, protected BareFigures {
 protected:
  void check(const Canvas& canvas) {
    const auto is_vital = [](const Label& label) { return label.rank == Label::Rank::vital; };
    for (const PlacedLabel& one : canvas.placed) expect_well_placed(canvas, one);
    wanted += std::ranges::count_if(canvas.labels, is_vital);
    shown += std::ranges::count_if(canvas.placed, is_vital, &PlacedLabel::label);
  }
  void check_every_figure() {
    for (const Choice<StepId>& step : step_ids) {
      for (const FigureId figure : figures_of(step.key, frame().query)) {
        SCOPED_TRACE(info_of(figure).id);
        const auto missing = wanted - shown;
        check(drawn(figure));
        EXPECT_TRUE(!needs_all || wanted - shown == missing);
      }
    }
    const FigureInput now = subject();
    Canvas observer(layout.observer);
    draw_observer(observer, now, layout.window.viewport_of(observer.rect));
    check(observer);
    Canvas camera(layout.shown_viewport);
    draw_camera_view(camera, now, layout);
    check(camera);
  }

  bool needs_all = false;
  std::ptrdiff_t wanted = 0, shown = 0;
};

TEST_F(Labels, TheOpeningSceneShowsEveryVitalOneAtEverySize) {
  needs_all = true;
  for (const glm::ivec2 size : {glm::ivec2(1024, 640), {1280, 720}, {1920, 1080}, {3840, 2160}}) {
    for (const MethodInfo& method : methods) {
      SCOPED_TRACE(testing::Message() << method.id << " at " << size.x);
      window = {size, size};
      show_document(workspace, Document(built_in_scene("start")));
      set_method(workspace, method.key);
      check_every_figure();
    }
  }
}

TEST_F(Labels, NoneIsOnAnotherOrOnARayOrNearerTheWrongThing) {
  Random random(50);
  for (int i = 0; i < 120 && !HasFailure(); ++i) {
    SCOPED_TRACE(i);
    const glm::ivec2 size{random.whole(1024, 2600), random.whole(640, 1500)};
    window = {size, size};
    Scene scene = built_in_scene(i % 2 == 0 ? "start" : "default");
    const CameraSetup setup = random.setup();
    scene.convention = setup.convention;
    if (i % 3 != 0) scene.lens = setup.lens;
    if (i % 4 == 0) scene.window = setup.screen;
    scene.pose.position += random.point(0.6);
    scene.view.recipe.method = random.among(methods).key;
    if (i % 5 == 0) scene.view.recipe.mistakes = {random.among(known_mistakes).key};
    scene.view.space = random.among(observed_spaces).key;
    scene.view.cursor_fraction = {random.real(0, 1), random.real(0, 1)};
    show_document(workspace, Document(scene));
    check_every_figure();
  }
  EXPECT_GT(static_cast<double>(shown) / static_cast<double>(wanted), 0.93) << shown << " of " << wanted;
}

TEST_F(Labels, TheObserverNamesAHoveredVectorAfterItsOwnStep) {
  show_document(workspace, Document(built_in_scene("start")));
  set_method(workspace, Method::camera_basis);
  const auto label_for = [&](StepId step) {
    FigureInput input = subject();
    input.hovered_step = step;
    Canvas canvas(layout.observer);
    draw_observer(canvas, input, layout.window.viewport_of(canvas.rect));
    const auto label = std::ranges::find(canvas.labels, "hovered_step", &Label::id);
    return label != canvas.labels.end() ? label->text.text() : "no label";
  };
  EXPECT_TRUE(label_for(StepId::world).starts_with("dworld=(")) << label_for(StepId::world);
  EXPECT_TRUE(label_for(StepId::direction).starts_with("direction=(")) << label_for(StepId::direction);
}

TEST_F(Labels, PicturesTakeMoreThanHalfTheWindowAndTheCameraIsLandscape) {
  Random random(51);
  show_introduction(workspace, false);
  for (int i = 0; i < 200; ++i) {
    const glm::ivec2 size{random.whole(1024, 3840), random.whole(640, 2160)};
    const Layout placed = layout_of(workspace, {size, size});
    const auto area = [](const Rect& rect) { return rect.size().x * rect.size().y; };
    EXPECT_GE(placed.camera.size().x, 1.5F * placed.camera.size().y);
    EXPECT_GT(area(placed.camera) + area(placed.observer) + area(placed.panel),
              0.5F * area({{0, 0}, glm::vec2(size)}))
        << size.x << "×" << size.y;
  }
}

}  // namespace
}  // namespace pickray::test
