#include "explain/formula.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "explain/notation.hpp"
#include "explain/numbers.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

using Tokens = std::vector<std::string_view>;

bool among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

// Finds the other end of the operand at `from`, searching in the direction of `step`. An operand is one
// token, or everything in a pair of brackets.
std::ptrdiff_t far_end_of_operand(const Tokens& tokens, std::ptrdiff_t from, int step) {
  int depth = 0;
  for (;; from += step) {
    const std::string_view token = tokens.at(static_cast<std::size_t>(from));
    if (token == "(") ++depth;
    if (token == ")") --depth;
    if (depth == 0) return from;
  }
}

}  // namespace

std::string substituted(std::string_view formula, std::string_view name, std::string_view replacement) {
  std::string result;
  for (const std::string_view token : tokens_of(formula)) result += token == name ? replacement : token;
  return result;
}

std::optional<Value> look_up(std::string_view name, const Notebook& notes) {
  const std::size_t dot = name.find('.');
  const Entry* entry = notes.find(name.substr(0, dot));
  if (entry == nullptr || entry->value.is_matrix()) return std::nullopt;
  if (dot == std::string_view::npos) return entry->value;
  const std::string_view part = name.substr(dot + 1);
  if (part == "xyz") return Value(entry->value.xyz());
  const std::size_t axis = part.size() == 1 ? std::string_view("xyzw").find(part) : std::string_view::npos;
  if (std::cmp_greater_equal(axis, entry->value.size)) return std::nullopt;
  return Value(entry->value.xyzw()[static_cast<int>(axis)]);
}

Tokens tokens_of(std::string_view formula) {
  const auto in_word = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.';
  };
  const auto continues_character = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; };
  constexpr std::string_view inverse = "⁻¹";
  Tokens tokens;
  while (!formula.empty()) {
    std::size_t size = 1;
    while (size < formula.size() &&
           (in_word(formula[0]) ? in_word(formula[size]) : continues_character(formula[size])))
      ++size;
    if (formula.substr(size).starts_with(inverse)) size += inverse.size();
    tokens.push_back(formula.substr(0, size));
    formula.remove_prefix(size);
  }
  return tokens;
}

std::string for_row_vectors(std::string_view formula) {
  Tokens tokens = tokens_of(formula);
  const auto times = std::ranges::find(tokens, "×");
  if (times == tokens.end()) return std::string(formula);
  const std::ptrdiff_t at = times - tokens.begin();
  const auto first = tokens.begin() + far_end_of_operand(tokens, at - 2, -1);
  const auto end = tokens.begin() + far_end_of_operand(tokens, at + 2, +1) + 1;
  // Reversing each operand and then the whole product swaps the operands, and leaves each reading forward.
  std::reverse(first, times - 1);
  std::reverse(times + 2, end);
  std::reverse(first, end);
  return fmt::format("{}", fmt::join(tokens, ""));
}

std::string format_named(std::string_view name, const Value& value, NumberStyle style) {
  if (value.size > 1) return format_vector(value, style.decimals, style.steady);
  constexpr int steady_pixel_digits = 4;  // enough for a 4K screen
  constexpr double smallest_plain_distance = 0.01;
  constexpr double smallest_plain_depth = 1e-4;  // reversed Z gives far smaller ones
  const double number = value.number();
  const bool whole = number == std::round(number);
  switch (format_of(name)) {
    case NumberFormat::error:
      return format_error(number);
    case NumberFormat::pixel_index:
      return format_number(number, 0, style.steady ? steady_pixel_digits : 0);
    case NumberFormat::pixel_position:
      if (style.steady) return format_number(number, style.decimals - 2, steady_pixel_digits + 1);
      return format_number(number, whole ? 0 : style.decimals - 2);
    case NumberFormat::either_sign:
      return format_vector(value, style.decimals, style.steady);
    case NumberFormat::buffer_depth:
      if (number > 0 && number < smallest_plain_depth) return format_magnitude(number);
      return format_number(number, style.decimals + 4);
    case NumberFormat::near_distance:
      if (std::abs(number) < smallest_plain_distance) return format_magnitude(number);
      break;
    case NumberFormat::small:
      return format_small(number, style.decimals);
    case NumberFormat::plain:
      break;
  }
  return format_number(number, whole ? 0 : style.decimals);
}

std::string without_trailing_zeros(std::string_view text) {
  std::string result;
  for (std::string_view token : tokens_of(text)) {
    if (double number = 0; token.find('.') != std::string_view::npos && parse_number(token, number)) {
      token = token.substr(0, token.find_last_not_of('0') + 1);
      if (token.ends_with('.')) token.remove_suffix(1);
    }
    result += token;
  }
  return result;
}

std::string with_symbols(std::string_view formula) {
  std::string result;
  for (const std::string_view token : tokens_of(formula)) {
    if (token != "°") result += token;
  }
  return result;
}

std::string with_numbers(std::string_view formula, const Notebook& notes, NumberStyle style) {
  std::string result;
  std::string_view before = "(";
  const Tokens tokens = tokens_of(formula);
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string_view token = tokens[i];
    const bool between_bars = token == "|" && i + 2 < tokens.size() && tokens[i + 2] == "|";
    if (const auto vector = between_bars ? look_up(tokens[i + 1], notes) : std::nullopt) {
      result += format_number(glm::length(vector->xyzw()), style.decimals);
      i += 2;
    } else if (const auto value = look_up(token, notes)) {
      const std::string number = format_named(token, *value, style);
      const bool is_negative = value->size == 1 && trimmed(number).starts_with("−");
      const bool may_turn_negative = style.steady && format_of(token) == NumberFormat::either_sign;
      const bool follows_operator = !among(before, {"(", ",", "|"});
      result += (is_negative || may_turn_negative) && follows_operator ? "(" + number + ")" : number;
    } else {
      result += token;
    }
    if (token != " ") before = token;
  }
  return result;
}

}  // namespace pickray
