// The levels and the questions of the assignment's second part, on hits.
#pragma once

#include "diagnose/fault/hits/hit_program.hpp"
#include "diagnose/grading/assignment.hpp"

namespace pickray {

inline constexpr std::array<Level, 7> hit_levels{{
    {"plane", "one plane"},
    {"sphere", "one sphere"},
    {"box", "one box"},
    {"triangle", "one triangle"},
    {"edge-cases", "objects behind the ray, rays that start inside an object, back faces, and parallel rays"},
    {"transformed", "an object that is moved, rotated and scaled"},
    {"nearest", "several objects, in any order"},
}};

struct HitQuestion {
  Line ray;
  ReportedObjects objects;       // each mesh has one triangle
  std::string_view edge_case{};  // such as "the ray meets the back of the surface", or empty
};

// No answer depends on rounding, so a program may use floats.
std::vector<HitQuestion> hit_questions_for(std::size_t level, std::uint64_t seed);

// The line includes its line end.
std::string question_line(const HitQuestion& question);
// The same numbers with their names.
std::string question_text(const HitQuestion& question);

}  // namespace pickray
