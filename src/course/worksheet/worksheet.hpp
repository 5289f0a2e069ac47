// Writes a printable sheet of problems, its answer key, and a scene file for each problem.
#pragma once

#include <cstdint>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

// Makes the folder if need be, and returns the files written: the sheet, the key, then the scenes.
std::vector<Path> write_worksheet(std::uint64_t seed, int count, const Path& folder);

// The same for the full set. Its seed is printed only on the key, so that a student cannot make the key.
std::vector<Path> write_full_worksheet(std::uint64_t seed, int count, const Path& folder);

// One of so many that it cannot be found by trying.
std::uint64_t unguessable_seed();

}  // namespace pickray
