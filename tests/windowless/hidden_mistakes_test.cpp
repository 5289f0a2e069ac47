// Each mistake names the setups in which it does not show. These tests check those claims.
#include <functional>

#include "explain/mistake_effects.hpp"
#include "picking/derive.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

// No mistake is hidden here, unless it needs an orthographic projection or an infinite far plane.
struct AwkwardSetup {
  CameraSetup setup{Convention::opengl,
                    {{500, 300}, {1000, 600}, {100, 60, 800, 500}},
                    {{1, 2, 3}, {2, 1.4, 3.5}},
                    {.fov_degrees = 60, .ortho_height = 4, .near_depth = 1, .far_depth = 9}};
  glm::dvec2 cursor{350, 100};
  double stored_depth = 0.75;

  // How far the mistake moves the ray or the picked point.
  double error_of(Mistake mistake) const {
    const auto run = [&](MistakeSet chosen) {
      return derive(setup, cursor, {method_for({mistake}), chosen}, [&](glm::ivec2) { return stored_depth; });
    };
    const auto right = run({});
    const auto wrong = run({mistake});
    if (!wrong.ray || wrong.point.has_value() != right.point.has_value()) return HUGE_VAL;
    if (wrong.point) return glm::distance(wrong.point->vec(), right.point.value().vec());
    const glm::dvec3 direction = right.ray.value().direction.vec();
    const glm::dvec3 between_origins = wrong.ray->origin.vec() - right.ray.value().origin.vec();
    return glm::distance(wrong.ray->direction.vec(), direction) +
           glm::length(glm::cross(between_origins, direction));
  }
};

using SetupChange = std::function<void(AwkwardSetup&)>;

// The words that a mistake uses for each setup, and the change that makes that setup.
std::vector<std::pair<std::string, SetupChange>> named_setups() {
  const auto move_to_origin = [](AwkwardSetup& s) {
    s.setup.pose = {{0, 0, 0}, s.setup.pose.target - s.setup.pose.position};
  };
  const auto make_square = [](AwkwardSetup& s) { s.setup.screen.viewport = {300, 60, 500, 500}; };
  return {{"a cursor on the middle row, if the viewport fills the window",
           [](AwkwardSetup& s) {
             s.setup.screen.viewport = {0, 0, 1000, 600};
             s.cursor.y = 150;
           }},
          {"a cursor at the centre of the viewport",
           [](AwkwardSetup& s) {
             s.cursor = {250, 145};
           }},
          {"a pixel ratio of 1", [](AwkwardSetup& s) { s.setup.screen.size = s.setup.screen.framebuffer; }},
          {"a viewport that starts at (0, 0)",
           [](AwkwardSetup& s) {
             s.setup.screen.viewport = {0, 0, 800, 500};
           }},
          {"a viewport that fills the window",
           [](AwkwardSetup& s) {
             s.setup.screen.viewport = {0, 0, 1000, 600};
           }},
          {"an aspect ratio that is a whole number",
           [](AwkwardSetup& s) { s.setup.screen.viewport.height = 400; }},
          {"a 4:3 window",
           [](AwkwardSetup& s) {
             s.setup.screen = {{400, 300}, {800, 600}, {0, 0, 800, 600}};
           }},
          {"a square viewport with a 90° field of view",
           [=](AwkwardSetup& s) {
             make_square(s);
             s.setup.lens.fov_degrees = 90;
           }},
          {"a square viewport", make_square},
          {"a narrow field of view", [](AwkwardSetup& s) { s.setup.lens.fov_degrees = 1; }},
          {"an orthographic projection", [](AwkwardSetup& s) { s.setup.lens.orthographic = true; }},
          {"a perspective projection", [](AwkwardSetup& s) { s.setup.lens.orthographic = false; }},
          {"an infinite far plane", [](AwkwardSetup& s) { s.setup.lens.far_depth = HUGE_VAL; }},
          {"a finite far plane", [](AwkwardSetup& s) { s.setup.lens.far_depth = 9; }},
          {"a camera that is at the origin and is not rotated",
           [](AwkwardSetup& s) {
             s.setup.pose = {{0, 0, 0}, {0, 0, -1}};
           }},
          {"a camera that is not rotated",
           [](AwkwardSetup& s) {
             s.setup.pose = {{1, 2, 3}, {1, 2, 0}};
           }},
          {"a level camera", [](AwkwardSetup& s) { s.setup.pose.target.y = s.setup.pose.position.y; }},
          {"an eye at the origin", move_to_origin},
          {"a pixel where nothing is drawn", [](AwkwardSetup& s) { s.stored_depth = 1; }}};
}

TEST(Mistakes, AreHiddenByEachSetupThatTheyName) {
  constexpr double about_a_pixel = 3e-3;
  for (const MistakeInfo& mistake : known_mistakes) {
    if (is_in_hit_test(mistake.key)) continue;
    AwkwardSetup shown;
    shown.setup.lens.orthographic = mistake.key == Mistake::ortho_as_perspective;
    if (mistake.key == Mistake::far_at_infinity) shown.setup.lens.far_depth = HUGE_VAL;
    EXPECT_GT(shown.error_of(mistake.key), about_a_pixel) << mistake.id;

    std::string unchecked(mistake.hidden_by);
    for (const auto& [words, change] : named_setups()) {
      if (unchecked.find(words) == std::string::npos) continue;
      unchecked = replace_all(unchecked, words, "");
      AwkwardSetup hidden = shown;
      change(hidden);
      EXPECT_LT(hidden.error_of(mistake.key), about_a_pixel) << mistake.id << " with " << words;
    }
    EXPECT_TRUE(mistake.hidden_by == "nothing" || unchecked != mistake.hidden_by)
        << "named_setups() lacks: " << mistake.hidden_by;
  }
}

}  // namespace
}  // namespace pickray::test
