// The questions that a program is marked by. Each level keeps what the one before has, and adds one thing.
#pragma once

#include <array>

#include "diagnose/interview.hpp"

namespace pickray {

struct Level {
  std::string_view id;
  std::string_view adds;
};

inline constexpr std::array<Level, 6> levels{{
    {"plain", "a moved and turned camera, in a full window"},
    {"resized", "windows of other sizes and shapes"},
    {"dense", "more pixels than window units"},
    {"viewport", "a view that is only part of the window"},
    {"orthographic", "an orthographic lens"},
    {"rolled", "a camera whose up is not y, under both lenses"},
}};

// Always the same.
std::vector<Question> questions_for(std::size_t level, Convention convention);

// Seven cursors that are spread over a set-up's view, and off its axes.
std::vector<Question> spread_questions(const CameraSetup& setup);

}  // namespace pickray
