// What it usually means when a ray is NaN, infinite or zero.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace pickray {

inline constexpr std::array<std::string_view, 4> causes_of_nan{
    "A vector of length 0 was normalised: the near and far points are the same, or lookAt's up is along its "
    "line of sight.",
    "A matrix with no inverse was inverted: near is 0, near equals far, or it was never set.",
    "Something was divided by 0: a size that is still 0, or an aspect ratio worked out in integers.",
    "An infinite far plane was unprojected: w is 0 there."};

// For text that parse_ray() has refused.
std::string why_no_direction(std::string_view text);

}  // namespace pickray
