// The levels of the assignment's first part, on rays. Each adds one difficulty to those of the level before
// it.
#pragma once

#include <array>

#include "diagnose/grading/assignment.hpp"
#include "diagnose/grading/ray_protocol.hpp"

namespace pickray {

inline constexpr std::array<Level, 6> ray_levels{{
    {"plain", "a moved and rotated camera, with a viewport that fills the window"},
    {"resized", "windows of other sizes and shapes"},
    {"dense", "a HiDPI screen, which has more pixels than window units"},
    {"viewport", "a viewport that is only part of the window"},
    {"orthographic", "an orthographic projection"},
    {"rolled", "a camera whose up vector is not y, with both projections"},
}};

std::vector<Question> questions_for(std::size_t level, Convention convention,
                                    std::optional<std::uint64_t> seed = {});

// Seven cursors that are spread over the viewport, and avoid its middle row and column.
std::vector<Question> spread_questions(const CameraSetup& setup);

}  // namespace pickray
