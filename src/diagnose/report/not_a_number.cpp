#include "diagnose/report/not_a_number.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "files/printed_numbers.hpp"

namespace pickray {

std::string why_no_direction(std::string_view text) {
  const PrintedNumbers numbers = scan_numbers(text).value_or(PrintedNumbers());
  if (std::ranges::all_of(numbers, [](const PrintedNumber& number) { return std::isfinite(number.value); }))
    return "The direction needs three finite numbers that are not all zero.";
  return fmt::format("The direction contains NaN or infinity. These are the usual causes:\n  {}",
                     fmt::join(causes_of_nan, "\n  "));
}

}  // namespace pickray
