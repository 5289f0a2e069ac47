// Parses a student's answer: a list of numbers, each of which may be an arithmetic expression.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace pickray {

// Reads "4-1, 2+0.15, -3 - 0.3" or "(1/sqrt(2), 0)", and every form that parse_numbers() reads.
// None unless the text holds exactly `count` finite numbers.
std::optional<std::vector<double>> parse_answer(std::string_view text, std::size_t count);

}  // namespace pickray
