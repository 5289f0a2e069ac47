// The kinds of fault. A kind says how the rays are wrong, such as "they point backwards". A mistake (see
// picking/mistakes.hpp) says why they are wrong. The kind can be found even if the mistake is unknown.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace pickray {

enum class FaultKind {
  none,
  depth,         // the rays are correct, but the points are in the wrong place
  reversed,      // the rays point backwards
  projection,    // they fan out where they should be parallel, or the reverse
  scale_offset,  // they are correct for another cursor position, a·x + b on each axis
  warped,        // they are correct for another cursor position, and the error is not linear
  other_space,   // they are rotated, moved, mirrored or stretched, all together
  wrong_eye,     // they start from one wrong point
  matrix,        // they come from a wrong product of the matrices
  hit,           // the rays are correct, but what is picked is not the nearest surface
  inconsistent,  // the report contradicts itself, so the rays cannot be judged
  unknown,
};

// The names that JSON and the command line print, in the order of FaultKind. Scripts rely on these names, so
// FaultKind::projection is still printed as "lens".
inline constexpr std::array<std::string_view, 12> fault_kind_ids{
    "none",        "depth",     "reversed", "lens", "scale-offset", "warped",
    "other-space", "wrong-eye", "matrix",   "hit",  "inconsistent", "unknown"};
static_assert(fault_kind_ids.size() == static_cast<std::size_t>(FaultKind::unknown) + 1);

inline std::string_view id_of(FaultKind kind) {
  return fault_kind_ids.at(static_cast<std::size_t>(kind));
}

// A fault in words. The text quotes numbers from the user's own report.
struct FaultDescription {
  FaultKind kind = FaultKind::unknown;
  std::string headline{}, details{}, fix{};
};

}  // namespace pickray
