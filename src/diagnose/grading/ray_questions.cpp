#include "diagnose/grading/ray_questions.hpp"

#include "diagnose/grading/seeded_numbers.hpp"
#include "picking/cursor.hpp"

namespace pickray {
namespace {

enum LevelNumber : std::size_t {
  plain_level,
  resized_level,
  hidpi_level,  // its id is "dense"
  viewport_level,
  orthographic_level,
  rolled_level
};

// From the window's edges to the viewport's, in window units.
struct Margins {
  int left, top, right, bottom;
};

// No aspect ratio is a whole number, no viewport is centred, and no eye or target is at the origin, because
// each of those would hide a mistake. The lower levels use only some of the fields.
struct TestCamera {
  Pose pose;
  Lens lens;
  glm::ivec2 window;
  double pixel_ratio;
  Margins margins;
  glm::dvec3 rolled_up;
};

const std::array<TestCamera, 3> test_cameras{{
    {{{4, 3, 7}, {0.5, 1, -1}},
     {.fov_degrees = 60, .ortho_height = 8, .near_depth = 0.1, .far_depth = 100},
     {1000, 700},
     2,
     {240, 40, 20, 100},
     {0, 0, 1}},
    {{{-6, 2.5, -3}, {1, 0.5, 2}},
     {.fov_degrees = 45, .ortho_height = 5, .near_depth = 0.5, .far_depth = 60},
     {1700, 640},
     1.5,
     {100, 120, 320, 20},
     {0.6, 1, -0.2}},
    {{{1.5, 9, -5}, {-2, -1, -2.5}},
     {.fov_degrees = 75, .ortho_height = 14, .near_depth = 0.3, .far_depth = 200},
     {720, 960},
     1.25,
     {60, 200, 12, 48},
     {-1, 0.1, 0}},
}};

// With a seed, each of the three test cameras is changed only a little, so that together they still expose
// every mistake. Sizes change by multiples of four window units, which are whole pixels at every pixel ratio
// here.
TestCamera varied(TestCamera camera, SeededNumbers& random) {
  const auto shifted = [&](glm::dvec3 point, double greatest_shift) {
    return glm::round(100.0 * (point + random.vector(-greatest_shift, greatest_shift))) / 100.0;
  };
  camera.pose.position = shifted(camera.pose.position + glm::dvec3(0, 1, 0), 1);
  camera.pose.target = shifted(camera.pose.target, 0.4);
  camera.lens.fov_degrees += random.whole(-7, 7);
  camera.lens.ortho_height += random.whole(-4, 4) / 2.0;
  camera.window += 4 * glm::ivec2{random.whole(-8, 8), random.whole(-6, 6)};
  camera.margins.left += 4 * random.whole(-5, 5);
  camera.margins.top += 4 * random.whole(-3, 3);
  return camera;
}

Screen screen_for(std::size_t level, const TestCamera& camera, const ConventionRules& rules) {
  const glm::ivec2 window = level >= resized_level ? camera.window : Screen().size;
  const double pixel_ratio = level >= hidpi_level ? camera.pixel_ratio : 1;
  const auto in_pixels = [&](int window_units) { return static_cast<int>(window_units * pixel_ratio); };
  const glm::ivec2 framebuffer{in_pixels(window.x), in_pixels(window.y)};
  const auto [left, top, right, bottom] = level >= viewport_level ? camera.margins : Margins{};
  const Viewport viewport{.x = in_pixels(left),
                          .y = in_pixels(rules.origin_at_top ? top : bottom),
                          .width = framebuffer.x - in_pixels(left) - in_pixels(right),
                          .height = framebuffer.y - in_pixels(top) - in_pixels(bottom)};
  return {window, framebuffer, viewport};
}

CameraSetup setup_for(std::size_t level, std::size_t index, const TestCamera& camera, Convention convention) {
  CameraSetup setup{convention, screen_for(level, camera, rules_of(convention)), camera.pose, camera.lens};
  setup.lens.orthographic = level == orthographic_level;
  if (level == rolled_level) {
    setup.pose.up = camera.rolled_up;
    setup.lens.orthographic = index + 1 == test_cameras.size();  // so that this level has both projections
  }
  return setup;
}

}  // namespace

std::vector<Question> spread_questions(const CameraSetup& setup) {
  std::vector<Question> questions;
  for (const glm::dvec2 fraction : {glm::dvec2(0.82, 0.14),
                                    {0.09, 0.87},
                                    {0.23, 0.21},
                                    {0.94, 0.76},
                                    {0.61, 0.63},
                                    {0.37, 0.42},
                                    {0.71, 0.95}})
    questions.push_back({setup, glm::round(cursor_from_fraction(setup, fraction))});
  return questions;
}

std::vector<Question> questions_for(std::size_t level, Convention convention,
                                    std::optional<std::uint64_t> seed) {
  SeededNumbers random(seed.value_or(0), level);
  std::vector<Question> questions;
  for (std::size_t index = 0; index < test_cameras.size(); ++index) {
    const TestCamera camera = seed ? varied(test_cameras.at(index), random) : test_cameras.at(index);
    for (Question question : spread_questions(setup_for(level, index, camera, convention))) {
      constexpr int greatest_shift =
          15;  // window units; every cursor is further than that from the viewport's edges
      if (seed)
        question.cursor += glm::dvec2{random.whole(-greatest_shift, greatest_shift),
                                      random.whole(-greatest_shift, greatest_shift)};
      questions.push_back(question);
    }
  }
  return questions;
}

}  // namespace pickray
