// The usual reasons why a program's ray or matrix contains NaN or infinity.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace pickray {

inline constexpr std::string_view nan_from_zero_vector =
    "A vector of length 0 was normalised. This happens when the near and far points are the same, or when "
    "the up vector given to lookAt is parallel to the line of sight.";
inline constexpr std::string_view nan_from_singular_matrix =
    "A matrix that has no inverse was inverted. This happens when near is 0, when near equals far, or when "
    "the matrix was never set.";
inline constexpr std::string_view nan_from_zero_divisor =
    "Something was divided by 0, such as a size that has not been set yet, or an aspect ratio that was "
    "computed in integers.";
inline constexpr std::string_view nan_from_infinite_far_plane =
    "An infinite far plane was unprojected. There, w is 0.";

inline constexpr std::array causes_of_nan{nan_from_zero_vector, nan_from_singular_matrix,
                                          nan_from_zero_divisor, nan_from_infinite_far_plane};

// The error message for a direction that parse_ray() has refused.
std::string why_no_direction(std::string_view text);

}  // namespace pickray
