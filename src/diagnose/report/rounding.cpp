#include "diagnose/report/rounding.hpp"

#include <algorithm>
#include <cmath>

namespace pickray {

void Rounding::learn_from(const PrintedNumbers& numbers) {
  for (const PrintedNumber& number : numbers) {
    if (!std::isfinite(number.value)) continue;
    decimals_ = std::max(decimals_, number.decimals);
    digits_ = std::max(digits_, number.digits);
    all_have_decimals_ = all_have_decimals_ && number.decimals > 0;
  }
}

double Rounding::error_of(double value) const {
  constexpr double default_format_error =
      1e-6;  // printf and iostreams print six digits unless told otherwise
  if (!std::isfinite(value)) return 0;
  const double float_error = float_rounding * std::abs(value);
  if (!is_known()) return default_format_error + float_error;

  // A format keeps a fixed number of either decimals or significant digits. Assume whichever is coarser.
  double last_place = -decimals_;
  if (value != 0) last_place = std::max(last_place, std::floor(std::log10(std::abs(value))) + 1 - digits_);
  return 0.5 * std::pow(10.0, last_place) + float_error;
}

}  // namespace pickray
