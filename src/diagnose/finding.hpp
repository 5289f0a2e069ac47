// What is wrong with a program's picking: first the fault's shape, then its name.
#pragma once

#include <array>

#include "diagnose/diagnose.hpp"
#include "diagnose/their_camera.hpp"

namespace pickray {

enum class Fault {
  none,
  depth,
  reversed,
  lens,
  scale_offset,
  warped,
  other_space,
  wrong_eye,
  matrix,
  unknown
};

inline constexpr std::array<std::string_view, 10> fault_ids{
    "none",   "depth",       "reversed",  "lens",   "scale-offset",
    "warped", "other-space", "wrong-eye", "matrix", "unknown"};

inline std::string_view id_of(Fault fault) {
  return fault_ids.at(static_cast<std::size_t>(fault));
}

// A fault's shape, in the numbers of the program that has it.
struct FaultShape {
  Fault fault = Fault::unknown;
  std::string headline{}, details{}, fix{};
};

// One click, to be drawn. Places are from the window's top left.
struct ClickPicture {
  glm::dvec2 cursor;
  std::optional<glm::dvec2> lands;
  Line right, theirs;
  std::optional<glm::dvec3> point, surface;
  bool is_right;
};

struct Finding {
  Diagnosis diagnosis;  // what a single direction's diagnosis has too
  FaultShape shape;
  std::vector<std::string_view> checked;  // of "direction", "origin" and "point"
  std::string limits;                     // what was checked and what was not, in words
  std::vector<std::string> read_as, remarks;

  TheirCamera camera;  // of the clicks that show the fault best
  std::vector<ClickPicture> clicks;
};

// Throws FileError if the matrices cannot be a camera's.
Finding find_fault(const Report& report);

std::string finding_text(const Finding& finding);
Json finding_json(const Finding& finding);

}  // namespace pickray
