// The levels on which a program is graded. Each level adds one difficulty to those of the level before it.
#pragma once

#include <array>

#include "diagnose/grading/protocol.hpp"

namespace pickray {

struct Level {
  std::string_view id;
  std::string_view adds;
};

inline constexpr std::array<Level, 6> levels{{
    {"plain", "a moved and rotated camera, with a view that fills the window"},
    {"resized", "windows of other sizes and shapes"},
    {"dense", "a HiDPI screen, which has more pixels than window units"},
    {"viewport", "a view that is only part of the window"},
    {"orthographic", "an orthographic projection"},
    {"rolled", "a camera whose up vector is not y, with both projections"},
}};

// The questions are the same on every run.
std::vector<Question> questions_for(std::size_t level, Convention convention);

// Seven cursors that are spread over the view, and avoid its middle row and column.
std::vector<Question> spread_questions(const CameraSetup& setup);

}  // namespace pickray
