#include <set>

#include "figures/common.hpp"
#include "support/checks.hpp"
#include "support/figures.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

using enum FigureId;

class Handles : public testing::Test, protected BareFigures {
 protected:
  void start(Method method, Convention convention = Convention::opengl, bool orthographic = false) {
    Scene scene = built_in_scene("start");
    scene.convention = convention;
    scene.lens.orthographic = orthographic;
    scene.view.recipe.method = method;
    show_document(workspace, Document(scene));
    toggle_pin(workspace, frame().query);
  }
  // If the ray is far from the triangle, its handle waits at the edge of the figure.
  void point_at_triangle() {
    const Query query = frame().query;
    toggle_pin(workspace, query);
    point_cursor_at_object(workspace, query, subject().calculation(triangle).value().object.value());
    toggle_pin(workspace, frame().query);
  }
  glm::dvec3 vector(std::string_view name) { return frame().pick.derivation.notes[name].xyz(); }
};

// Which way a handle can go in a figure, if not every way.
glm::vec2 way_of(FigureId figure, std::string_view handle, const Canvas& canvas) {
  const auto from_eye = [&] {
    const auto eye = std::ranges::find(canvas.marks, "eye", [](const Mark& mark) { return mark.pen.term; });
    return glm::normalize(BareFigures::place_of(canvas, handle) - eye->points[0]);
  };
  if (figure == projection_matrix) return handle == "t" ? glm::vec2(0, 1) : glm::vec2(1, 0);
  if (handle == "R") return {0, 1};
  if (handle == "progress") return {1, 0};
  if (handle == "on_plane") {
    const auto plane = std::ranges::find(canvas.marks, 2.5F, [](const Mark& mark) { return mark.pen.width; });
    return glm::normalize(plane->points[1] - plane->points[0]);
  }
  if (handle == "n") return from_eye();
  if (handle == "probe" && figure == unproject)
    return glm::normalize(canvas.obstacles.rays[1].to - canvas.obstacles.rays[1].from);
  if (handle == "target") return {0.6F, 0.8F};
  if (handle == "probe") return {figure == divide ? -1 : 1, 0};
  if (figure == face && handle == "t")
    return glm::normalize(canvas.charts[0](0, 0) - BareFigures::place_of(canvas, handle));
  if (figure == above || handle == "x_ndc") return {-1, 0};
  return figure == side ? glm::vec2(0, 1) : glm::vec2(-0.8F, 0.6F);
}

bool can_follow_exactly(FigureId figure, std::string_view handle, Method method) {
  if (handle == "N") return false;  // it moves on a circle, and has a test of its own
  return figure != FigureId::drag || method != Method::depth_buffer;  // it is so enlarged that a pixel shows
}

TEST_F(Handles, EveryOneFollowsTheMouseUnderEveryConventionAndLens) {
  std::set<std::pair<FigureId, std::string_view>> dragged;
  for (int i = 0; i < 30; ++i) {
    const auto restart = [&] {
      start(methods.at(static_cast<std::size_t>(i % 5)).key,
            conventions.at(static_cast<std::size_t>(i % 3)).key, i >= 15);
    };
    const float tolerance = i % 5 == 4 ? 0.3F : 0.05F;  // the depth buffer's ray is that of a pixel's centre
    restart();
    for (const Choice<StepId>& step : step_ids) {
      for (const FigureId figure : figures_of(step.key, trace().query)) {
        for (const Handle& handle : drawn(figure).handles) {
          if (!can_follow_exactly(figure, handle.term, trace().query.recipe.method)) continue;
          if (figure == triangle) point_at_triangle();
          EXPECT_LT(drag(figure, handle.term, 12.0F * way_of(figure, handle.term, drawn(figure))), tolerance)
              << info_of(figure).id << ", " << handle.term << ", case " << i;
          dragged.emplace(figure, handle.term);
          restart();
        }
      }
    }
  }
  EXPECT_EQ(dragged.size(), 45U);
}

TEST_F(Handles, TheEdgeSetsTheAngleByItsTangent) {
  start(Method::near_plane);
  const Canvas canvas = drawn(above);
  const float half_width = place_of(canvas, "r").x - canvas.charts[0](0, 0).x;
  drag(above, "r", {half_width, 0});
  EXPECT_NEAR(noted("r"), 1.154701, 1e-4);                         // twice tan 30°
  EXPECT_NEAR(workspace.scene().lens.fov_degrees, 98.2132, 0.01);  // and not 120°
}

TEST_F(Handles, TheNearPlaneMovesAndTheRayDoesNot) {
  start(Method::near_plane);
  const glm::dvec3 direction = vector("direction");
  const Canvas canvas = drawn(above);
  drag(above, "n", canvas.charts[0](0, 0.8) - place_of(canvas, "n"));
  EXPECT_NEAR(workspace.scene().lens.near_depth, 0.8, 1e-4);
  EXPECT_EQ(vector("direction"), direction);
}

TEST_F(Handles, ThePointSetsTheCursor) {
  start(Method::camera_basis, Convention::vulkan);
  const Canvas canvas = drawn(face);
  drag(face, "p_view", canvas.charts[0](-noted("r") / 2, noted("t") / 4) - place_of(canvas, "p_view"));
  EXPECT_NEAR(noted("x_ndc"), -0.5, 1e-4);
  EXPECT_NEAR(noted("y_ndc"), -0.25, 1e-4);
}

TEST_F(Handles, APointMovesWithTheEyeAndADirectionDoesNot) {
  for (const FigureId figure : {arrows, map}) {
    start(Method::near_plane);
    const glm::dvec3 eye = vector("eye");
    const glm::dvec3 point = vector("p_world");
    const glm::dvec3 direction = vector("d_world");
    drag(figure, "eye", {30, -20});
    EXPECT_GT(glm::distance(vector("eye"), eye), 0.1);
    EXPECT_TRUE(is_near(vector("p_world") - point, vector("eye") - eye, 1e-9));
    EXPECT_TRUE(is_near(vector("d_world"), direction, 1e-9));
  }
}

TEST_F(Handles, ThePointOnTheRayKeepsItsPixelAndShowsItsStoredDepth) {
  start(Method::depth_buffer);
  const Canvas canvas = drawn(depth);
  drag(depth, "probe", {canvas.charts[0](2, 0).x - place_of(canvas, "probe").x, 0});
  EXPECT_NEAR(probe_depth(subject()), 2, 1e-4);
  std::string said;
  for (const PlacedLabel& placed : drawn(depth).placed) said += placed.label.text.text() + ";";
  EXPECT_THAT(said, HasSubstr("0.870;"));  // (1/0.4 − 1/2) / (1/0.4 − 1/5)
}

TEST_F(Handles, PointingAtAMarkOrItsLabelNamesItsTerm) {
  start(Method::near_plane);
  const Canvas canvas = drawn(above);
  EXPECT_EQ(canvas.term_at(canvas.charts[0](0.85 * noted("r"), 1)), "r");
  EXPECT_EQ(canvas.term_at(canvas.rect.min + 3.0F), "");
  const auto label =
      std::ranges::find(canvas.placed, "x_0", [](const PlacedLabel& one) { return one.label.id; });
  ASSERT_NE(label, canvas.placed.end());
  EXPECT_EQ(canvas.term_at(label->rect.centre()), "x_0");
}

}  // namespace
}  // namespace pickray::test
