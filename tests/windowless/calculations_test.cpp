// The calculations behind the figures of the hit, the camera's axes and the matrices.
#include "explain/notation.hpp"
#include "scene/id_colors.hpp"
#include "support/checks.hpp"
#include "support/evaluate.hpp"
#include "support/figures.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

// An object that is moved, rotated and scaled at random, near the ray. It may be around the eye or behind it.
Trace trace_near(Shape shape, Random& random) {
  Query query = random.query(0);
  query.recipe.method = random.among(ray_method_list);
  Object object = make_object(shape, "it", 0);
  const glm::dvec3 scale = shape == Shape::sphere ? glm::dvec3(random.real(1, 3)) : random.point(1) + 2.0;
  object.placement = {
      pick_ray(query.setup, query.cursor).value().at(random.real(-4, 15)).vec() + random.point(1.5),
      random.point(180), random.chance(0.2) ? -scale : scale};
  query.objects = make_objects({object});
  return trace_of(query);
}

Calculation calculate(FigureId figure, const Trace& trace, const ViewState& view = {}) {
  return calculation_for(figure, {trace, view, depths_by_rays(trace.query), {}}).value();
}

void expect_formulas_hold(const Calculation& calculation) {
  for (const Entry& entry : calculation.step.notes->entries())
    EXPECT_TRUE(is_known_value(entry.name)) << entry.name;
  for (const StepLine& line : calculation.step.lines) {
    if (line.formula.empty()) continue;
    expect_formula_gives_value(calculation.step, line);
    expect_numbers_give_value(calculation.step, line);
  }
}

TEST(Calculations, EachHitTestGivesTheAppsOwnResultAndItsFormulasHold) {
  const std::vector<std::pair<FigureId, Shape>> tests{
      {FigureId::plane, Shape::plane},    {FigureId::sphere, Shape::sphere},
      {FigureId::slabs, Shape::box},      {FigureId::triangle, Shape::triangle},
      {FigureId::triangle, Shape::torus}, {FigureId::object_space, Shape::knot}};
  Random random(61);
  for (const auto& [figure, shape] : tests) {
    SCOPED_TRACE(info_of(figure).id);
    int hits = 0;
    constexpr int rounds = 150;
    for (int i = 0; i < rounds && !HasFailure(); ++i) {
      const Trace trace = trace_near(shape, random);
      const Calculation calculation = calculate(figure, trace);
      expect_formulas_hold(calculation);
      ASSERT_EQ(calculation.is_miss, trace.pick.hits.empty()) << calculation.outcome;
      if (calculation.is_miss) continue;
      ++hits;
      const Hit& hit = trace.pick.hits.front();
      EXPECT_NEAR(calculation["s"].number(), hit.distance, 1e-9);
      if (figure != FigureId::triangle) continue;
      const glm::dvec3 weights(calculation["alpha"].number(), calculation["beta"].number(),
                               calculation["gamma"].number());
      EXPECT_TRUE(is_near(weights, hit.triangle.value().barycentric, 1e-7));
    }
    EXPECT_THAT(hits, AllOf(testing::Gt(10), testing::Lt(rounds - 10)));
  }
}

TEST(Calculations, EachMissSaysWhy) {
  // The ray runs from the origin along −z.
  const auto outcome = [](FigureId figure, Shape shape, const Placement& placement) {
    Object object = make_object(shape, "it", 0);
    object.placement = placement;
    return calculate(
               figure,
               trace_of({{.pose = {{0, 0, 0}, {0, 0, -1}}}, {640, 360}, {}, {}, make_objects({object})}))
        .outcome;
  };
  using enum FigureId;
  EXPECT_THAT(outcome(plane, Shape::plane, {{0, -1, -5}}), HasSubstr("parallel"));
  EXPECT_THAT(outcome(plane, Shape::plane, {{0, 0, 5}, {90, 0, 0}}), HasSubstr("s = −5.00, which is behind"));
  EXPECT_THAT(outcome(plane, Shape::plane, {{3, 0, -5}, {90, 0, 0}}), HasSubstr("outside the edges"));
  EXPECT_THAT(outcome(sphere, Shape::sphere, {{2, 0, -5}}), HasSubstr("Δ is negative"));
  EXPECT_THAT(outcome(sphere, Shape::sphere, {{0, 0, 5}}), HasSubstr("s₂ is behind"));
  EXPECT_THAT(outcome(sphere, Shape::sphere, {{0, 0, 0}}), HasSubstr("from inside"));
  EXPECT_THAT(outcome(sphere, Shape::box, {}), HasSubstr("has no evenly scaled sphere"));
  EXPECT_THAT(outcome(slabs, Shape::box, {{0, 2, -5}}), HasSubstr("parallel to the y slab"));
  EXPECT_THAT(outcome(slabs, Shape::box, {{2, 0, -5}, {0, 45, 0}}), HasSubstr("do not overlap"));
  EXPECT_THAT(outcome(slabs, Shape::box, {{0, 0, -50}}), HasSubstr("beyond the far plane"));
  EXPECT_THAT(outcome(triangle, Shape::triangle, {{0, 2, -5}}),
              HasSubstr("γ is negative, so the point is beyond the edge AB"));
  EXPECT_THAT(outcome(triangle, Shape::triangle, {{0, 0, -5}, {90, 0, 0}}), HasSubstr("parallel"));
}

TEST(Calculations, TheMatricesInSymbolsAreTheRealOnesUnderEveryConventionAndProjection) {
  Random random(62);
  for (int i = 0; i < 300 && !HasFailure(); ++i) {
    const Trace trace = trace_of(random.query(0));
    expect_formulas_hold(calculate(FigureId::basis, trace));
    const Frustum<double> camera = frustum_of(trace.query.setup);
    for (const auto& [figure, real] : {std::pair{FigureId::view_matrix, camera.view_from_world.matrix},
                                       {FigureId::projection_matrix, camera.clip_from_view.matrix}}) {
      const Calculation calculation = calculate(figure, trace);
      expect_formulas_hold(calculation);
      for (std::size_t cell = 0; cell < 16; ++cell) {
        const std::string& formula = calculation.matrix.at(cell / 4).at(cell % 4);
        EXPECT_NEAR(Evaluator(calculation.step, formula).result().number(),
                    real[static_cast<int>(cell % 4)][static_cast<int>(cell / 4)], 1e-9)
            << formula;
      }
    }
  }
}

TEST(Calculations, TheBvhCountsEveryTestAndEndsAtTheTriangleThatIsHit) {
  Random random(63);
  int hits = 0;
  for (int i = 0; i < 60; ++i) {
    const Trace trace = trace_near(Shape::knot, random);
    const Calculation calculation = calculate(FigureId::bvh, trace);
    expect_formulas_hold(calculation);
    std::size_t tests = 1;
    std::vector<Triangle> tested;
    const BvhVisit visit = mesh_work_on(0, trace).visit;
    for (const BvhStep& step : visit.steps) {
      tests += step.entered.size() + step.missed.size() + step.triangles.size();
      tested.insert(tested.end(), step.triangles.begin(), step.triangles.end());
    }
    EXPECT_EQ(calculation["tests"].number(), tests);
    if (trace.pick.hits.empty()) continue;
    ++hits;
    EXPECT_THAT(tested, testing::Contains(trace.pick.hits.front().triangle.value().corners));
  }
  EXPECT_GT(hits, 5);
}

TEST(Calculations, EveryIdHasAColourOfItsOwnThatDecodesToIt) {
  for (const int count : {1, 7, 8, 26, 27, 1000, static_cast<int>(ObjectSet::max_objects)}) {
    const IdColors colors(static_cast<std::size_t>(count));
    for (const int id : {0, 1, count / 2, count}) {
      const glm::ivec3 color = colors.color_of(id);
      EXPECT_EQ((color.r + colors.levels * color.g + colors.levels * colors.levels * color.b) / colors.step(),
                id);
      EXPECT_LE(std::max({color.r, color.g, color.b}), 255);
    }
  }
  const Trace trace = trace_of(resting_query(built_in_scene("shapes")));
  const Calculation calculation = calculate(FigureId::id_buffer, trace);
  expect_formulas_hold(calculation);
  EXPECT_EQ(calculation["id"].number(), trace.pick.hits.at(0).object + 1);
}

class CalculationHandles : public testing::Test, protected BareFigures {
 protected:
  // Opens a figure of the opening scene, with the cursor on an object.
  void open(FigureId figure, std::size_t object) {
    show_document(workspace, Document(built_in_scene("start")));
    open_figure(workspace, figure, false);
    point_cursor_at_object(workspace, frame().query, object);
  }
  Calculation values(FigureId figure) { return subject().calculation(figure).value(); }
};

TEST_F(CalculationHandles, DraggingMovesTheObjectWithTheGrabbedPointInItsPlane) {
  constexpr std::size_t crate = 1;
  open(FigureId::drag, crate);
  toggle_pin(workspace, frame().query);
  const Calculation before = values(FigureId::drag);
  drag(FigureId::drag, "on_plane", {20, 0});
  const Calculation after = values(FigureId::drag);
  expect_formulas_hold(after);
  const glm::dvec3 moved = (*workspace.scene().objects)[crate].placement.position - before["position"].xyz();
  EXPECT_GT(glm::length(moved), 0.02);
  EXPECT_NEAR(moved.y, 0, 1e-9);
  EXPECT_TRUE(is_near(trace().pick.hits.at(0).point.vec(), before["on_plane"].xyz() + moved, 1e-9));
  EXPECT_TRUE(is_near(after["grab_offset"].xyz(), before["grab_offset"].xyz(), 1e-9));
}

TEST_F(CalculationHandles, TheTriangleStaysWhileItsPointIsDraggedOutOfIt) {
  constexpr std::size_t ring = 2;
  open(FigureId::triangle, ring);
  const Calculation before = values(FigureId::triangle);
  ASSERT_FALSE(before.is_miss);
  const Canvas canvas = drawn(FigureId::triangle);
  drag(FigureId::triangle, "hit", canvas.charts[0](0, 0) + glm::vec2(30, 8) - place_of(canvas, "hit"));
  EXPECT_EQ(values(FigureId::triangle).triangle, before.triangle);
  EXPECT_LT(values(FigureId::triangle)["gamma"].number(), 0);
}

TEST_F(CalculationHandles, TheNormalPointsAtTheMouse) {
  constexpr std::size_t ramp = 4;
  open(FigureId::plane, ramp);
  const Canvas canvas = drawn(FigureId::plane);
  const glm::vec2 wanted = 62.0F * glm::normalize(glm::vec2(-3, -1));
  EXPECT_LT(drag(FigureId::plane, "N", place_of(canvas, "p_0") + wanted - place_of(canvas, "N")), 0.05);
  EXPECT_NEAR(values(FigureId::plane)["cosine"].number(), -3 / std::sqrt(10.0), 1e-3);
}

}  // namespace
}  // namespace pickray::test
