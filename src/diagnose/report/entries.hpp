// Splits the text of a report into labelled entries, such as "cursor 390 162".
#pragma once

#include "files/printed_numbers.hpp"

namespace pickray {

inline constexpr std::size_t numbers_in_matrix = 16;

struct ReportEntry {
  std::string label;  // in lower case, and in its standard spelling
  std::size_t line = 0;
  PrintedNumbers numbers{};
  std::string words{};  // for an entry that takes a word instead of numbers

  // Throws a FileError that names this entry and its line.
  [[noreturn]] void fail(std::string_view cause) const;
};

// Lines that do not start with a label are skipped. So are sentences that happen to start with one.
std::vector<ReportEntry> entries_of(std::string_view text);

}  // namespace pickray
