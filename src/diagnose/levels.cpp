#include "diagnose/levels.hpp"

#include "picking/cursor.hpp"

namespace pickray {
namespace {

enum LevelNumber : std::size_t {
  plain_level,
  resized_level,
  dense_level,
  viewport_level,
  orthographic_level,
  rolled_level
};

// No aspect ratio is whole, no view is centred, and no eye or target is at the origin: each would hide a
// mistake.
struct Trial {
  Pose pose;
  Lens lens;
  glm::ivec2 window;
  double density;
  glm::ivec4 margins;  // left, top, right and bottom
  glm::dvec3 rolled_up;
};

const std::array<Trial, 3> trials{{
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

CameraSetup setup_for(std::size_t level, std::size_t index, Convention convention) {
  const Trial& trial = trials.at(index);
  CameraSetup setup{convention, {}, trial.pose, trial.lens};
  const glm::ivec2 window = level >= resized_level ? trial.window : glm::ivec2(1280, 720);
  const double density = level >= dense_level ? trial.density : 1;
  const glm::ivec2 pixels(glm::dvec2(window) * density);
  const glm::ivec4 gaps(glm::dvec4(trial.margins) * (level >= viewport_level ? density : 0));
  setup.screen = {window,
                  pixels,
                  {gaps[0], setup.rules().origin_at_top ? gaps[1] : gaps[3], pixels.x - gaps[0] - gaps[2],
                   pixels.y - gaps[1] - gaps[3]}};
  setup.lens.orthographic = level == orthographic_level || (level == rolled_level && index == 2);
  if (level == rolled_level) setup.pose.up = trial.rolled_up;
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

std::vector<Question> questions_for(std::size_t level, Convention convention) {
  std::vector<Question> questions;
  for (std::size_t index = 0; index < trials.size(); ++index) {
    const std::vector<Question> more = spread_questions(setup_for(level, index, convention));
    questions.insert(questions.end(), more.begin(), more.end());
  }
  return questions;
}

}  // namespace pickray
