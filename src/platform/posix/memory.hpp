// This process's memory use, in bytes. Linux and macOS report it in different ways.
#pragma once

#include <cstdint>

namespace pickray {

// Returns 0 if the system does not report it.
std::uint64_t address_space_in_use();

// Safe to call from a signal handler.
std::uint64_t peak_memory();

}  // namespace pickray
