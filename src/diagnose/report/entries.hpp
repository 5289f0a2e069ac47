// Splits the text of a report into labelled entries, such as "cursor 390 162".
#pragma once

#include "diagnose/report/labels.hpp"
#include "files/printed_numbers.hpp"

namespace pickray {

struct ReportEntry {
  std::string label;  // in lower case, and in its standard spelling
  std::size_t line = 0;
  PrintedNumbers numbers{};
  std::string words{};      // for an entry that takes words instead of numbers
  std::string prefix{};     // the pattern of the logger's prefix, if it had one
  bool is_standard = true;  // false for a synonym (see FoundLabel), and for "Object" with a capital
  // Why the entry was skipped, or empty if it was read. If a line may be unrelated to picking, a wrong count
  // of numbers is recorded here instead of being thrown.
  std::string problem{};

  bool is_matrix() const { return numbers.size() == numbers_in_matrix; }
  bool is_camera_matrix() const { return is_matrix() && label != "model"; }
  // Whether it is one of a click's points, or its direction.
  bool is_click_vector() const;
  bool is_vector() const { return is_click_vector() || label == "eye" || label == "target" || label == "up"; }

  // "line 5: direction: " and then the cause.
  std::string message(std::string_view cause) const;
  // Throws a FileError with that message.
  [[noreturn]] void fail(std::string_view cause) const;
};

// A line with no label is skipped, unless it continues an entry, as a row of a matrix does. Sentences that
// happen to contain a label are skipped too.
std::vector<ReportEntry> entries_of(std::string_view text);

}  // namespace pickray
