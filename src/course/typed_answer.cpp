#include "course/typed_answer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <string>

#include "files/text.hpp"
#include "files/typed_numbers.hpp"

namespace pickray {
namespace {

constexpr std::size_t longest_typed_answer = 500;  // which also limits how deeply its brackets can nest

// Evaluates one expression by recursive descent. A syntax error makes the value NaN.
// NOLINTBEGIN(misc-no-recursion): brackets nest
class Arithmetic {
 public:
  explicit Arithmetic(std::string_view text) : rest_(text) {}

  double value() && {
    const double result = sum();
    return trimmed(rest_).empty() ? result : NAN;
  }

 private:
  bool comes_next(std::string_view token) {
    rest_ = trimmed(rest_);
    return rest_.starts_with(token);
  }

  bool take(std::string_view token) {
    if (!comes_next(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  double sum() {
    double total = product();
    while (comes_next("+") || comes_next("-")) total += product();  // the sign is read as part of the term
    return total;
  }

  double product() {
    double total = signed_power();
    for (;;) {
      if (take("/")) {
        total /= signed_power();
      } else if (take("*") || comes_next("(") || comes_next("sqrt") || comes_next("tan") ||
                 comes_next("pi")) {
        total *= signed_power();
      } else {
        return total;
      }
    }
  }

  double signed_power() {
    if (take("-")) return -signed_power();
    if (take("+")) return signed_power();
    const double base = operand();
    if (!take("^")) return base;
    const double exponent = signed_power();
    return std::isnan(base + exponent) ? NAN : std::pow(base, exponent);  // pow(NaN, 0) would be 1
  }

  double operand() {
    if (take("pi")) return std::numbers::pi;
    if (take("sqrt")) return std::sqrt(operand());
    if (take("tan")) return tangent();
    if (!take("(")) return take_leading_number(rest_).value_or(NAN);
    const double inside = sum();
    return take(")") ? inside : NAN;
  }

  // The course gives its angles in degrees. An angle with pi in it is taken to be in radians.
  double tangent() {
    const std::string_view before = rest_;
    const double angle = operand();
    const bool in_radians =
        before.substr(0, before.size() - rest_.size()).find("pi") != std::string_view::npos;
    return std::tan(in_radians ? angle : angle * std::numbers::pi / 180);
  }

  std::string_view rest_;
};
// NOLINTEND(misc-no-recursion)

std::string with_plain_signs(std::string_view text) {
  std::string plain = lower_case(text);
  for (const auto& [from, to] : {std::pair{"−", "-"},
                                 {"–", "-"},
                                 {"×", "*"},
                                 {"·", "*"},
                                 {"÷", "/"},
                                 {"√", "sqrt"},
                                 {"π", "pi"},
                                 {"²", "^2"},
                                 {"°", ""},
                                 {"**", "^"},
                                 {"[", "("},
                                 {"]", ")"},
                                 {"\u00A0", " "}})
    plain = replace_all(std::move(plain), from, to);
  return plain;
}

// The inside of "(…)" or "vec3(…)", if those brackets hold the whole list.
std::string_view without_list_brackets(std::string_view text) {
  text = trimmed(text);
  const std::size_t open = text.find('(');
  if (open == std::string_view::npos || !text.ends_with(')')) return text;
  const std::string_view before = trimmed(text.substr(0, open));
  if (!before.empty() && !before.ends_with('=') && before.find("vec") == std::string_view::npos) return text;
  const std::string_view inside = text.substr(open + 1, text.size() - open - 2);
  int depth = 0;
  for (const char c : inside) {
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    if (depth < 0) return text;
  }
  return inside;
}

// Any comma that is not part of the separator is a decimal comma.
std::optional<std::vector<double>> values_between(std::string_view text, std::string_view separator) {
  const std::string lines = replace_all(replace_all(std::string(text), separator, "\n"), ",", ".");
  std::vector<double> values;
  for (std::string_view rest = lines; !rest.empty();) {
    std::string_view item = trimmed(take_line(rest));
    if (item.empty()) continue;
    item.remove_prefix(item.find('=') + 1);  // as in "x = 4-1"
    values.push_back(Arithmetic(item).value());
    if (!std::isfinite(values.back())) return std::nullopt;
  }
  return values;
}

}  // namespace

std::optional<std::vector<double>> parse_answer(std::string_view text, std::size_t count) {
  // parse_numbers() reads vectors as libraries print them, and puts labelled numbers in order. But it does no
  // arithmetic, and would skip "sqrt" as if it were the name of a type.
  const std::string plain = with_plain_signs(text);
  const bool has_arithmetic_words =
      std::ranges::any_of(std::array{"sqrt", "tan", "pi"},
                          [&](const char* word) { return plain.find(word) != std::string::npos; });
  auto printed = has_arithmetic_words ? std::nullopt : parse_numbers(text, count);
  if (printed && printed->size() != count) printed.reset();
  const bool is_labelled = text.find('=') != std::string_view::npos;
  if (text.size() > longest_typed_answer || (printed && is_labelled)) return printed;

  for (const std::string_view separator : {",", ";", ", ", " "}) {
    auto values = values_between(without_list_brackets(plain), separator);
    if (values && values->size() == count) return values;
  }
  return printed;
}

}  // namespace pickray
