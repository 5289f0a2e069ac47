// A report's text, cut into labelled entries.
#pragma once

#include "files/printed_numbers.hpp"

namespace pickray {

struct ReportEntry {
  std::string label;  // in lower case, and under its usual name
  std::size_t line = 0;
  PrintedNumbers numbers{};
  std::string words{};  // for an entry that takes a word

  [[noreturn]] void fail(std::string_view cause) const;
};

// Lines that start with no label are skipped, and so are sentences that happen to start with one.
std::vector<ReportEntry> entries_of(std::string_view text);

// How much the numbers of some entries, all printed in one way, may have been rounded.
class Rounding {
 public:
  void learn_from(const PrintedNumbers& numbers);
  // False for "4 3 7" or "0 1.5 2", which more likely are exact than have lost their decimals.
  bool is_known() const { return decimals_ > 1 || (decimals_ == 1 && always_decimals_); }
  int decimals() const { return decimals_; }
  double error_of(double value) const;

 private:
  int decimals_ = -40, digits_ = 0;  // the most of each
  bool always_decimals_ = true;
};

}  // namespace pickray
