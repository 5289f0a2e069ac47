// The numbers in a piece of text, as some program or debugger printed them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pickray {

struct PrintedNumber {
  double value = 0;     // may be NaN or infinite
  int decimals = 0;     // the place of its last digit
  int digits = 0;       // significant ones
  std::string label{};  // as in "x=" or "y:", in lower case
};
using PrintedNumbers = std::vector<PrintedNumber>;

// Skips type names, lengths and indices, and puts labelled components in the order x, y, z, w.
// A comma is a decimal one where only that gives `wanted` numbers, or with no such count where the text
// shows it. None if the text has something that is no part of a list of numbers.
std::optional<PrintedNumbers> scan_numbers(std::string_view text,
                                           std::initializer_list<std::size_t> wanted = {});

}  // namespace pickray
