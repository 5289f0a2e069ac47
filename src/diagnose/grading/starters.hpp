// The starter projects for the assignment, in which a student fills in the functions that are marked TODO.
#pragma once

#include <array>
#include <vector>

#include "diagnose/grading/assignment.hpp"
#include "files/disk.hpp"

namespace pickray {

inline constexpr std::array<std::string_view, 3> starter_languages{"cpp", "python", "js"};

// Such as "picking-python", or "picking-hits-python" for the second part.
std::string starter_folder_name(std::string_view language, AssignmentPart part);

// Returns the files that it wrote. If one of them already exists, it writes nothing and throws FileError.
std::vector<Path> write_starter(std::string_view language, AssignmentPart part, const Path& folder);

}  // namespace pickray
