// The shapes that a fault can have. A shape says how the rays are wrong, even if the cause is not known. The
// manual and the messages call it the "kind of fault". It has nothing to do with the shape of an object.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace pickray {

enum class Fault {
  none,
  depth,         // the rays are correct, but the points are at the wrong place along them
  reversed,      // the rays point backwards
  projection,    // they fan out where they should be parallel, or the reverse
  scale_offset,  // they are the rays of another cursor: a·x + b on each axis
  warped,        // they are the rays of another cursor, by a map that is not linear
  other_space,   // they are rotated, moved, mirrored or stretched, all together
  wrong_eye,     // they start from one wrong point
  matrix,        // they come from a wrong product of the matrices
  hit,           // the rays are correct, but what is picked is not the nearest surface
  inconsistent,  // the report contradicts itself, so the rays cannot be judged
  unknown,
};

// In the order of Fault, as JSON and the command line print them. Scripts rely on these ids, so
// Fault::projection is still printed as "lens".
inline constexpr std::array<std::string_view, 12> fault_ids{
    "none",        "depth",     "reversed", "lens", "scale-offset", "warped",
    "other-space", "wrong-eye", "matrix",   "hit",  "inconsistent", "unknown"};
static_assert(fault_ids.size() == static_cast<std::size_t>(Fault::unknown) + 1);

inline std::string_view id_of(Fault fault) {
  return fault_ids.at(static_cast<std::size_t>(fault));
}

// A fault in words, with the numbers of the program that has it.
struct FaultDescription {
  Fault fault = Fault::unknown;
  std::string headline{}, details{}, fix{};
};

}  // namespace pickray
