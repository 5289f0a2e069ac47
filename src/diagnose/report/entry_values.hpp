// Converts a report's entries to matrices, vectors, sizes and choices. An unusable value throws FileError,
// except in a vector. There it becomes NaN, so that the user can be told about it later.
#pragma once

#include <map>

#include "diagnose/report/entries.hpp"
#include "diagnose/report/report.hpp"
#include "diagnose/report/rounding.hpp"

namespace pickray {

// Gives each vector and matrix its rounding error. One entry alone may not show how many digits the program
// prints, so the constructor looks at all of them.
class EntryValues {
 public:
  explicit EntryValues(const std::vector<ReportEntry>& entries);

  RoundedMatrix matrix_in(const ReportEntry& entry) const;
  RoundedVector vector_in(const ReportEntry& entry) const;

 private:
  double error_in(const ReportEntry& entry, double value) const;

  std::map<std::string, Rounding> by_label_;
  Rounding matrices_, vectors_;
};

// The entry's first two numbers.
glm::dvec2 position_in(const ReportEntry& entry);
// A width and a height.
glm::dvec2 size_in(const ReportEntry& entry);
// x, y, width and height.
glm::dvec4 rectangle_in(const ReportEntry& entry);

// For an entry that chooses between two words. Returns true for the second word, and false for the first.
bool chooses_second(const ReportEntry& entry, std::string_view first, std::string_view second);

}  // namespace pickray
