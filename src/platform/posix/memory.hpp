// What the POSIX systems report differently about this process, in bytes.
#pragma once

#include <cstdint>

namespace pickray {

// 0 where the system does not say.
std::uint64_t address_space_in_use();

// Safe in a signal handler.
std::uint64_t peak_memory();

}  // namespace pickray
