// Numbers from the user's own window and projection, with their names. If a measured error equals one of
// them, naming it helps the user to find the cause.
#pragma once

#include "diagnose/report/reported_camera.hpp"

namespace pickray {

struct NamedNumber {
  double value;
  std::string name;  // such as "the middle of the viewport"
};

// `axis` is 0 for x, and 1 for y. Positions and offsets are in window units.
std::vector<NamedNumber> named_scales(const ReportedCamera& camera, int axis);
std::vector<NamedNumber> named_positions(const ReportedCamera& camera, int axis);
std::vector<NamedNumber> named_offsets(const ReportedCamera& camera, int axis);

// The name of the known number that is nearest to `value`, if it is within the tolerance.
std::optional<std::string> name_of_number(double value, double tolerance,
                                          const std::vector<NamedNumber>& known);

// The same name in a sentence, with a space before it. It is empty if there is no name.
std::string sentence_naming(double value, double tolerance, const std::vector<NamedNumber>& known);

}  // namespace pickray
