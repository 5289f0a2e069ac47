// Writes a printable sheet of problems, its answer key, and a scene file for each problem.
#pragma once

#include <cstdint>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

// Makes the folder if need be, and returns the files written: the sheet, the key, then the scenes.
std::vector<Path> write_worksheet(std::uint64_t seed, int count, const Path& folder);

}  // namespace pickray
