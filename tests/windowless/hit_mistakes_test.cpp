// The numbers were worked out from each mistake's definition by a separate program, which used the plain
// quadratic for a sphere and tested a box face by face.
#include "explain/hit_mistakes.hpp"

#include "explain/mistake_effects.hpp"
#include "explain/steps.hpp"
#include "scene/mistaken_hits.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

using enum Mistake;

// The ray runs from (1, 2, 6) toward the origin. Object 2 faces away from it, 3 is behind the camera, and the
// ray passes just beside 4.
Query worked_hit_query(MistakeSet chosen, Method method = Method::near_plane) {
  const std::vector<std::pair<Shape, Placement>> placed{
      {Shape::box, {{1.2, -0.5, -1.6}, {0, 30, 0}, {2, 1.5, 0.6}}},
      {Shape::sphere, {{0.35, 0.1, 0.5}, {}, glm::dvec3(0.5)}},
      {Shape::triangle, {{0.4, 0.9, 2.5}, {0, 170, 0}, glm::dvec3(0.6)}},
      {Shape::sphere, {{1.5, 3, 9}, {}, glm::dvec3(0.7)}},
      {Shape::sphere, {{1.05, 1.75, 4}, {}, glm::dvec3(0.4)}}};
  std::vector<Object> objects;
  for (const auto& [shape, placement] : placed)
    objects.emplace_back(make_object(shape, std::to_string(objects.size()), 0)).placement = placement;
  return {{.pose = {{1, 2, 6}, {0, 0, 0}}, .lens = {.near_depth = 0.01}},
          {640, 360},
          {method, chosen},
          {},
          make_objects(objects),
          4.5};
}

TEST(HitMistakes, GiveTheWorkedHitsInTheProgramsOrder) {
  using Hits = std::vector<std::pair<std::size_t, double>>;
  const std::vector<std::pair<MistakeSet, Hits>> cases{
      {{}, {{2, 3.731925}, {1, 5.430523}, {0, 6.611805}}},
      {{model_ignored}, {{0, 5.335937}, {1, 5.403124}, {3, 5.403124}, {4, 5.403124}, {2, 6.403124}}},
      {{model_not_inverted}, {{1, 5.588546}, {4, 15.435274}, {3, 18.695533}}},
      {{direction_as_point}, {{2, 1.016541}}},
      {{local_distance}, {{2, 6.219874}, {0, 9.960321}, {1, 10.861046}}},
      {{radius_not_scaled}, {{4, 1.098462}, {2, 3.731925}, {1, 4.887002}, {0, 6.611805}}},
      {{first_not_nearest}, {{0, 6.611805}, {1, 5.430523}, {2, 3.731925}}},
      {{behind_accepted}, {{3, -3.901562}, {2, 3.731925}, {1, 5.430523}, {0, 6.611805}}},
      {{far_root}, {{2, 3.731925}, {1, 6.266892}, {0, 7.960742}}},
      {{back_face_culled}, {{1, 5.430523}, {0, 6.611805}}},
      {{ray_too_short}, {{2, 3.731925}}},
      {{bounds_for_shape}, {{4, 1.707500}, {2, 3.731925}, {1, 5.335937}, {0, 6.611805}}},
      {{bounds_stale}, {{2, 3.731925}, {1, 5.430523}}}};
  for (const Method method : {Method::near_plane, Method::inverse_projection, Method::camera_basis}) {
    for (const auto& [chosen, wanted] : cases) {
      SCOPED_TRACE(chosen.empty() ? "no mistake" : chosen.ids().front());
      const Trace trace = trace_of(worked_hit_query(chosen, method));
      EXPECT_EQ(trace.error_degrees().value_or(0), 0);
      ASSERT_EQ(trace.pick.hits.size(), wanted.size());
      for (std::size_t i = 0; i < wanted.size(); ++i) {
        EXPECT_EQ(trace.pick.hits[i].object, wanted[i].first);
        EXPECT_NEAR(trace.pick.hits[i].distance, wanted[i].second, 1e-6);
      }
    }
  }
  EXPECT_EQ(std::ranges::count_if(known_mistakes, is_in_hit_test, &MistakeInfo::key), cases.size() - 1);
}

TEST(HitMistakes, WithNoneTheSecondTesterAgreesWithTheApp) {
  Random random(60);
  std::size_t hit_count = 0;
  for (int i = 0; i < 200; ++i) {
    Query query = resting_query(built_in_scene(i % 2 == 0 ? "shapes" : "default"));
    query.cursor = random.cursor(query.setup);
    const Pick pick = pick_with(query);
    const std::vector<Hit> hits = mistaken_hits(query, pick.ray().value(), pick.range);
    ASSERT_EQ(hits.size(), pick.hits.size());
    for (std::size_t rank = 0; rank < hits.size(); ++rank, ++hit_count)
      EXPECT_TRUE(is_near(hits[rank].point.vec(), pick.hits[rank].point.vec(), 1e-9));
  }
  EXPECT_GT(hit_count, 100U);
}

TEST(HitMistakes, EachHasASceneWhereItShowsWithAGhostAndAMarkedStep) {
  for (const MistakeInfo& mistake : known_mistakes) {
    if (!is_in_hit_test(mistake.key)) continue;
    for (const Convention convention : {Convention::opengl, Convention::direct3d}) {
      SCOPED_TRACE(mistake.id);
      Scene scene;
      scene.convention = convention;
      scene.view.recipe.method = Method::depth_buffer;
      const Query query = resting_query(exposing(scene, mistake.key));
      const Trace trace = trace_of(query);
      EXPECT_EQ(effect_of(mistake.key, query, {}), Effect::shows);
      EXPECT_THAT(error_summary(trace), testing::StartsWith("The ray is correct, but"));
      EXPECT_THAT(ghosts_of(trace), Not(testing::IsEmpty()));
      for (const Step& step : displayed_steps(trace)) EXPECT_EQ(step.faulty(), step.id == StepId::hit);
    }
  }
}

TEST(HitMistakes, TheGhostIsWhereTheObjectIsReallyTested) {
  const auto ghost_bounds = [](Mistake mistake, std::size_t object) {
    Query query = worked_hit_query({mistake});
    query.objects = make_objects({(*query.objects)[object]});
    Bounds bounds;
    const std::vector<Ghost> ghosts = ghosts_of(trace_of(query));
    for (const Edge& edge : ghosts.at(0).edges) bounds.include(edge[0]);
    return bounds;
  };
  // The sphere has radius 0.5, and its centre at (0.35, 0.1, 0.5).
  const std::vector<std::tuple<Mistake, glm::dvec3, double>> cases{{model_ignored, {0, 0, 0}, 2},
                                                                   {model_not_inverted, {-0.7, -0.2, -1}, 4},
                                                                   {radius_not_scaled, {0.35, 0.1, 0.5}, 2},
                                                                   {bounds_for_shape, {0.35, 0.1, 0.5}, 1},
                                                                   {bounds_stale, {0.35, 0.1, 0.5}, 0.5}};
  for (const auto& [mistake, centre, width] : cases) {
    EXPECT_TRUE(is_near(ghost_bounds(mistake, 1).centre(), centre, 0.02)) << info_of(mistake).id;
    EXPECT_NEAR(ghost_bounds(mistake, 1).size().x, width, 0.03) << info_of(mistake).id;
  }
  // With w = 1, the tested ray runs along the direction minus the object's position.
  const Edge ray = ghosts_of(trace_of(worked_hit_query({direction_as_point}))).at(0).ray.value();
  EXPECT_LT(
      degrees_between(ray[1] - ray[0], glm::normalize(glm::dvec3(-1, -2, -6)) - glm::dvec3(0.4, 0.9, 2.5)),
      1e-6);
}

TEST(HitMistakes, TheCommandLineTakesThemAndTheMaximumDistance) {
  const auto hits_with = [](const std::string& flags) {
    const Json trace = Json::parse(Scratch().run("pickray trace --cursor 880,320 --json " + flags).out);
    EXPECT_FALSE(trace["right"]["hits"].empty());
    return trace["hits"].size();
  };
  EXPECT_EQ(hits_with("--mistake ray-too-short"), 0U);
  EXPECT_GT(hits_with("--mistake ray-too-short --max-distance 20"), 0U);
  EXPECT_THAT(Scratch().run("pickray trace --cursor 880,320 --mistake ray-too-short").out,
              HasSubstr("The ray is correct, but it picks nothing instead of"));
}

}  // namespace
}  // namespace pickray::test
