// The starter projects for the assignment, in which a student fills in one function.
#pragma once

#include <array>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

inline constexpr std::array<std::string_view, 3> starter_languages{"cpp", "python", "js"};

// Returns the files that it wrote. If one of them already exists, it writes nothing and throws FileError.
std::vector<Path> write_starter(std::string_view language, const Path& folder);

}  // namespace pickray
