// How many rounds a property test runs.
#pragma once

#include <cstdlib>

namespace pickray::test {

// PICKRAY_ROUNDS asks for more rounds than are usual, to measure or to search with. The sanitizers make a
// round several times slower, and the plain build has already run the usual number.
inline int rounds_or(int usual) {
  const char* asked = std::getenv("PICKRAY_ROUNDS");
  if (asked != nullptr) return std::atoi(asked);
  return PICKRAY_SANITIZED ? (usual + 9) / 10 : usual;
}

}  // namespace pickray::test
