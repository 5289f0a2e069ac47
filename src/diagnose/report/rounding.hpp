// Estimates how much printed numbers were rounded, from the digits that they show.
#pragma once

#include "files/printed_numbers.hpp"

namespace pickray {

// Storing a number in a float changes it by less than this fraction, even if it is rounded twice.
inline constexpr double float_rounding = 2e-7;

// The rounding of a group of numbers that were all printed with one format.
class Rounding {
 public:
  void learn_from(const PrintedNumbers& numbers);
  // Whether the numbers show how many decimals the print format keeps.
  // False for "4 3 7" or "0 1.5 2". Such numbers are more likely to be exact than to have lost decimals.
  bool is_known() const { return decimals_ > 1 || (decimals_ == 1 && all_have_decimals_); }
  int decimals() const { return decimals_; }
  // The most by which printing may have changed this value.
  double error_of(double value) const;

 private:
  int decimals_ = -most_printed_decimals;  // the largest count of decimals in any of the numbers
  int digits_ = 0;                         // the largest count of significant digits
  bool all_have_decimals_ = true;
};

}  // namespace pickray
