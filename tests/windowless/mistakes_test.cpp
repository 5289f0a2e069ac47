// The numbers were worked out from each mistake's definition, without the code under test.
#include <fmt/ranges.h>

#include "explain/mistake_effects.hpp"
#include "picking/project.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

using enum Mistake;

// The cursor is pixel (700, 400) from the bottom, NDC (0.5, 0.2). a = 1.6 and t = tan 30° = 0.577350.
// The camera looks along +x with +z to its right, so the correct direction is (1, y0, x0).
const CameraSetup worked{Convention::opengl,
                         {{500, 300}, {1000, 600}, {100, 100, 800, 500}},
                         {{1, 2, 3}, {2, 2, 3}},
                         {.fov_degrees = 60, .ortho_height = 4, .near_depth = 1, .far_depth = 9}};
constexpr glm::dvec2 worked_cursor{350, 100};

void expect_direction(const CameraSetup& setup, Method method, MistakeSet chosen, glm::dvec3 wanted) {
  EXPECT_TRUE(is_near(derive(setup, worked_cursor, {method, chosen}).ray.value().direction.vec(),
                      glm::normalize(wanted), 1e-6))
      << info_of(method).id << " with " << fmt::format("{}", fmt::join(chosen.ids(), ", "));
}

TEST(Mistakes, OfTheCursorAndTheProjectionAreTheSameInEveryMethod) {
  const std::vector<std::pair<MistakeSet, glm::dvec3>> cases{
      {{}, {1, 0.115470, 0.461880}},
      {{y_not_flipped}, {1, -0.346410, 0.461880}},
      {{window_units}, {1, 0.346410, -0.346410}},
      {{viewport_origin_ignored}, {1, 0.346410, 0.692820}},
      {{aspect_ignored}, {1, 0.115470, 0.288675}},
      {{aspect_truncated}, {1, 0.115470, 0.288675}},
      {{aspect_inverted}, {1, 0.115470, 0.180422}},
      {{fov_axis_swapped}, {1, 0.072169, 0.288675}},
      {{fov_not_halved}, {1, 0.346410, 1.385641}},
      {{fov_in_degrees}, {1, -1.281066, -5.124265}},
      {{vertical_uses_width}, {1, 0.184752, 0.461880}},
      {{view_not_inverted}, {-1, 0.115470, -0.461880}},
      {{fov_not_halved, fov_in_degrees}, {1, 0.064008, 0.256032}},
      {{y_not_flipped, window_units}, {1, -0.577350, -0.346410}}};
  for (const Method method : ray_method_list) {
    for (const auto& [chosen, wanted] : cases) expect_direction(worked, method, chosen, wanted);
  }
}

TEST(Mistakes, OfTheCamerasAxesAreTheSameInEveryMethodAndHiddenByALevelCamera) {
  CameraSetup tilted = worked;
  tilted.pose.target = tilted.pose.position + glm::dvec3(3, -4, 1);
  CameraSetup left_handed = tilted;
  left_handed.convention = Convention::direct3d;
  left_handed.screen.viewport.y = 0;  // which keeps the cursor at the same NDC
  for (const Method method : ray_method_list) {
    expect_direction(tilted, method, {right_not_normalised}, {0.551060, -0.740053, 0.485627});
    expect_direction(tilted, method, {up_not_rebuilt}, {0.442289, -0.668994, 0.634294});
    expect_direction(left_handed, method, {right_not_normalised}, {0.732224, -0.740053, -0.057866});
    expect_direction(left_handed, method, {up_not_rebuilt}, {0.734408, -0.668994, -0.242062});
    expect_direction(worked, method, {right_not_normalised, up_not_rebuilt}, {1, 0.115470, 0.461880});
  }
}

TEST(Mistakes, TruncationKeepsTheWholePartOfTheAspect) {
  CameraSetup wide = worked;
  wide.screen.viewport = {100, 250, 800, 300};  // NDC (0.5, 0), and a = 2 for 2.667
  expect_direction(wide, Method::near_plane, {aspect_truncated}, {1, 0, 0.577350});
}

TEST(Mistakes, OfTheImagePoint) {
  CameraSetup ortho = worked;
  ortho.lens.orthographic = true;
  for (const Method method : {Method::near_plane, Method::inverse_projection, Method::camera_basis}) {
    expect_direction(worked, method, {forward_sign}, {-1, 0.115470, 0.461880});
    expect_direction(worked, method, {point_as_direction}, {2, 2.115470, 3.461880});
    expect_direction(ortho, method, {ortho_as_perspective}, {1, 0.4, 1.6});
    EXPECT_EQ(derive(ortho, worked_cursor, {method, {ortho_as_perspective}}).ray->origin.vec(),
              worked.pose.position);
  }
}

TEST(Mistakes, WithoutThePerspectiveDivideTheRayHeadsForTheOrigin) {
  expect_direction(worked, Method::unproject, {no_divide}, {-1, -2, -3});
  expect_direction(worked, Method::near_plane, {no_divide}, {1, 0.115470, 0.461880});
}

TEST(Mistakes, OfDepthMoveThePointAlongTheRay) {
  const auto depth_with = [](Convention convention, MistakeSet chosen) {
    CameraSetup setup = worked;
    setup.convention = convention;
    return view_depth(setup, derive(setup, worked_cursor, {Method::depth_buffer, chosen}, [](glm::ivec2) {
                               return 0.75;
                             }).point.value());
  };
  EXPECT_NEAR(depth_with(Convention::opengl, {}), 3, 1e-9);                 // 18 / (10 − 8 · 0.5)
  EXPECT_NEAR(depth_with(Convention::opengl, {depth_range}), 4.5, 1e-9);    // 18 / (10 − 8 · 0.75)
  EXPECT_NEAR(depth_with(Convention::direct3d, {depth_range}), 1.8, 1e-9);  // 9 / (9 − 8 · 0.5)
  EXPECT_NEAR(depth_with(Convention::vulkan, {depth_as_distance}), 7, 1e-9);
}

TEST(Mistakes, FromBugReportsOfTheCursorAndTheProjection) {
  const std::vector<std::pair<Mistake, glm::dvec3>> cases{
      {window_for_viewport, {1, 0.192450, 0.369504}},         // NDC (0.4, 1/3)
      {density_twice, {1, -0.346410, 2.078461}},              // pixel (1400, 200)
      {viewport_origin_in_pixels, {1, -0.115470, 0.230940}},  // (500, 200) in the viewport
      {aspect_stale, {1, 0.115470, 0.384900}},
      {projection_left_out, {1, 0.2, 0.5}}};
  for (const Method method : ray_method_list) {
    for (const auto& [mistake, wanted] : cases) expect_direction(worked, method, {mistake}, wanted);
  }
  expect_direction(worked, Method::near_plane, {angle_linear},
                   {1, 0.105104, 0.391197});  // tan 6° and tan 21.365°
}

TEST(Mistakes, ALengthTakenForADepthPutsThePointTooFar) {
  const auto point_with = [](MistakeSet chosen) {
    return derive(worked, worked_cursor, {Method::depth_buffer, chosen}, [](glm::ivec2) { return 0.75; })
        .point.value();
  };
  EXPECT_NEAR(view_depth(worked, point_with({length_as_depth})),
              glm::distance(point_with({}).vec(), worked.pose.position), 1e-9);
}

TEST(Mistakes, AMissingFlipMirrorsThePickInEveryConvention) {
  for (const ConventionRules& rules : conventions) {
    const auto wrong = derive({rules.key}, {900, 100}, {Method::near_plane, {y_not_flipped}}).ray.value();
    EXPECT_TRUE(is_near(project({rules.key}, wrong.at(3))->cursor, {900, 620}, 1e-8));
  }
}

TEST(Mistakes, TheTutorialFormulaTiltsTheTopEdgeBy45Degrees) {
  const CameraSetup setup{.pose = {{0, 0, 0}, {0, 0, -1}},
                          .lens = {.fov_degrees = 90, .fov_is_horizontal = true}};
  const auto rise = [&](MistakeSet chosen) {
    return glm::degrees(std::asin(derive(setup, {640, 0}, {Method::near_plane, chosen}).ray->direction.y));
  };
  EXPECT_NEAR(rise({}), 29.36, 0.005);
  EXPECT_NEAR(rise({aspect_inverted, vertical_uses_width}), 45, 1e-9);
  EXPECT_NEAR(rise(tutorial_formula), -45, 1e-9);  // it also leaves out the flip
}

TEST(Mistakes, AreHiddenByATidySetupAndThenExposed) {
  Scene tidy;
  tidy.window = Screen{{500, 500}, {500, 500}, {0, 0, 500, 500}};
  tidy.pose = {{0, 0, 0}, {0, 0, -1}};
  const auto effect = [](Mistake mistake, const Scene& scene) {
    const Query query = resting_query(scene);
    Query right = query;
    right.recipe = {};
    const auto trip = pick_with(right).round_trip;
    const double depth = pick_with(right).hits.empty() ? 1 : trip->projected.stored_depth;
    return effect_of(mistake, query, [=](glm::ivec2) { return PixelSample{depth, 0, {}}; });
  };
  for (const MistakeInfo& mistake : known_mistakes) {
    EXPECT_EQ(effect(mistake.key, tidy) == Effect::shows, mistake.key == forward_sign) << mistake.id;
    EXPECT_EQ(effect(mistake.key, exposing(tidy, mistake.key)), Effect::shows) << mistake.id;
    EXPECT_EQ(effect(mistake.key, exposing(built_in_scene(), mistake.key)), Effect::shows) << mistake.id;
  }
  EXPECT_EQ(effect(no_divide, tidy), Effect::other_method);
}

TEST(Mistakes, ASetKeepsMembersBeyondItsFirstWord) {
  constexpr auto first = static_cast<Mistake>(0);
  constexpr auto later = static_cast<Mistake>(64);
  MistakeSet set{later};
  EXPECT_TRUE(set.has(later));
  EXPECT_FALSE(set.has(first));
  EXPECT_FALSE(set.empty());
  set.set(later, false);
  EXPECT_EQ(set, MistakeSet());
}

TEST(Mistakes, KeepTheNamesOfEarlierReleases) {
  const std::vector<Slip> slips = slips_for({aspect_ignored}, Method::near_plane, worked);
  Notebook note(slips);
  EXPECT_EQ(note("a", 1.6), 1);
  EXPECT_EQ(note.find("a")->slips.at(0).formula, "1");
}

TEST(Mistakes, EachHasATitleOfItsOwn) {
  for (const MistakeInfo& mistake : known_mistakes) {
    EXPECT_NE(mistake.title, "") << mistake.id;
    EXPECT_EQ(std::ranges::count(known_mistakes, mistake.title, &MistakeInfo::title), 1) << mistake.id;
  }
}

TEST(Mistakes, AreAllInTheManual) {
  const std::string page = contents_of(source_file("docs/mistakes.md"));
  for (const MistakeInfo& mistake : known_mistakes) {
    for (const std::string_view text :
         {mistake.id, mistake.symptom, mistake.cause, mistake.fix,
          mistake.hidden_by == "nothing" ? "None" : mistake.hidden_by.substr(1)}) {
      EXPECT_NE(page.find(text), std::string::npos) << text;
    }
  }
}

}  // namespace
}  // namespace pickray::test
