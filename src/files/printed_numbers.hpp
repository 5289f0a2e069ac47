// Reads a list of numbers in any of the styles in which programs and debuggers print them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pickray {

// PrintedNumber::decimals is limited to this, in both directions. It covers the range of a float.
inline constexpr int most_printed_decimals = 40;

struct PrintedNumber {
  double value = 0;     // may be NaN or infinite
  int decimals = 0;     // the decimal place of its last digit: 2 for "1.25", and −3 for "1e3"
  int digits = 0;       // how many significant digits it has
  std::string label{};  // the name before it, as in "x=" or "y:", in lower case
};
using PrintedNumbers = std::vector<PrintedNumber>;

// Type names, lengths and indices are skipped, and labelled components are put in the order x, y, z, w.
// Commas are read as decimal commas if that gives one of the `wanted` counts, or if semicolons or labels
// separate the numbers. There is no result if the text contains anything that cannot be part of a list.
std::optional<PrintedNumbers> scan_numbers(std::string_view text,
                                           std::initializer_list<std::size_t> wanted = {});

}  // namespace pickray
