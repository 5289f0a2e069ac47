#include "files/printed_numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "files/text.hpp"

namespace pickray {
namespace {

bool is_name_letter(char c) {
  return (c >= 'a' && c <= 'z') || c == '_' || c == '$' || c == '@';
}

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

bool take_prefix(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

// Skips a length or an index, as in "(16) [" or "[0] =": a number in brackets, followed by one of `after`.
bool take_count(std::string_view& rest, std::string_view brackets, std::string_view after) {
  const std::size_t end = rest.find_first_not_of("0123456789", 1);
  if (!rest.starts_with(brackets[0]) || end == 1 || end >= rest.size() || rest[end] != brackets[1])
    return false;
  const std::string_view next = trimmed(rest.substr(end + 1));
  if (next.empty() || after.find(next.front()) == std::string_view::npos) return false;
  rest = next;
  return true;
}

PrintedNumber with_digits(double value, std::string_view text) {
  const std::string_view mantissa = text.substr(0, text.find('e'));
  const std::size_t point = mantissa.find('.');
  double exponent = 0;
  if (mantissa.size() < text.size()) parse_number(text.substr(mantissa.size() + 1), exponent);
  const std::size_t after_point = point == std::string_view::npos ? 0 : mantissa.size() - point - 1;
  const double decimals = static_cast<double>(after_point) - exponent;
  const std::size_t first_significant = std::min(mantissa.find_first_of("123456789"), mantissa.size());
  const auto digits = std::ranges::count_if(mantissa.substr(first_significant), is_digit);
  return {value,
          static_cast<int>(std::clamp<double>(decimals, -most_printed_decimals, most_printed_decimals)),
          static_cast<int>(digits)};
}

class NumberScanner {
 public:
  explicit NumberScanner(std::string_view text) : rest_(text) {}

  std::optional<PrintedNumbers> scan() && {
    while (!rest_.empty()) {
      if (!step()) return std::nullopt;
    }
    return std::move(numbers_);
  }

 private:
  // Consumes one piece of the text. Returns false if that piece cannot be part of a list of numbers.
  bool step() {
    if (take_count(rest_, "()", "[{") || take_count(rest_, "[]", "=:)")) return true;
    const char c = rest_.front();
    constexpr std::string_view separators = " \t\r\n,;:=()[]{}<>\"'+|&*";
    const bool is_punctuation_dot =
        c == '.' && rest_.size() > 1 && (is_name_letter(rest_[1]) || rest_[1] == ' ');
    if (separators.find(c) != std::string_view::npos || is_punctuation_dot) {
      if (c == '(' || c == '[' || c == '{') label_.clear();  // the label names the whole list
      rest_.remove_prefix(1);
      return true;
    }
    if (c == '/' && !numbers_.empty()) {
      constexpr int double_digits = 16;  // a fraction is exact
      rest_ = trimmed(rest_.substr(1));
      const auto divisor = take_number();
      if (divisor) numbers_.back() = {numbers_.back().value / divisor->value, double_digits, double_digits};
      return divisor.has_value();
    }
    if (is_name_letter(c)) return take_name();
    const auto number = take_number();
    // A whole number before a colon is an index, as in "{0: 0.5, 1: 2}".
    const bool is_key =
        number && number->decimals == 0 && (rest_.starts_with(": ") || rest_.starts_with("\":"));
    if (number && !is_key) add(*number);
    return number.has_value();
  }

  // A JavaScript typed array is printed with its length, byteLength and byteOffset, which are left out.
  void add(PrintedNumber number) {
    number.label = std::exchange(label_, {});
    if (!number.label.ends_with("length") && number.label != "byteoffset")
      numbers_.push_back(std::move(number));
  }

  // Consumes a type or a label, such as "glm::vec3" or "x". Any digits in it are not numbers.
  bool take_name() {
    const std::string_view name(rest_.begin(), std::ranges::find_if(rest_, [](char c) {
                                  return !is_name_letter(c) && !is_digit(c);
                                }));
    rest_.remove_prefix(name.size());
    if (name == "nan" || name == "inf" || name == "infinity") {
      add({name == "nan" ? NAN : HUGE_VAL});
    } else if (name == "repeats" && !numbers_.empty()) {  // gdb's "0 <repeats 12 times>"
      rest_ = trimmed(rest_);
      const double count = take_leading_number(rest_).value_or(0);
      constexpr double longest_list = 16;  // a matrix
      if (!(count >= 1 && count <= longest_list)) return false;
      numbers_.insert(numbers_.end(), static_cast<std::size_t>(count) - 1, PrintedNumber(numbers_.back()));
    } else if (name == "arraybuffer") {
      take_count(rest_, "()", ",}]");
    } else {
      const std::size_t next = rest_.find_first_not_of("\"' ");
      label_ = next != std::string_view::npos && (rest_[next] == ':' || rest_[next] == '=') ? name : "";
    }
    return true;
  }

  std::optional<PrintedNumber> take_number() {
    const std::string_view before = rest_;
    const auto value = take_leading_number(rest_);
    if (!value) return std::nullopt;
    PrintedNumber number = with_digits(*value, before.substr(0, before.size() - rest_.size()));
    if (take_prefix(rest_, "#")) {  // old Microsoft libraries print "1.#QNAN" or "-1.#INF"
      const bool infinite = rest_.starts_with("inf");
      while (!rest_.empty() && (is_name_letter(rest_.front()) || is_digit(rest_.front())))
        rest_.remove_prefix(1);
      return PrintedNumber{infinite ? HUGE_VAL : NAN};
    }
    if (take_prefix(rest_, "x")) return number;  // as in "800x600"
    for (const char* suffix : {"_f32", "_f64", "f32", "f64", "f", "d", "px"}) {
      if (take_prefix(rest_, suffix)) break;
    }
    if (rest_.empty()) return number;
    const bool has_second_point = rest_.front() == '.' && !rest_.starts_with(". ");
    const bool is_malformed = is_name_letter(rest_.front()) || is_digit(rest_.front()) || has_second_point;
    return is_malformed ? std::nullopt : std::optional(number);
  }

  std::string_view rest_;
  std::string label_;
  PrintedNumbers numbers_;
};

// Puts labelled components in their usual order. A debugger also shows GLM's x under the names r and s, and
// such copies are removed.
void sort_components(PrintedNumbers& numbers) {
  constexpr std::array<std::string_view, 9> order{"x", "left", "y", "top", "z", "w", "width", "h", "height"};
  const auto place = [&](const PrintedNumber& number) {
    return std::ranges::find(order, number.label) - order.begin();
  };
  const auto is_component = [&](const PrintedNumber& number) { return place(number) < std::ssize(order); };
  if (std::ranges::count(numbers, "x", &PrintedNumber::label) > 0)
    std::erase_if(numbers, [&](const PrintedNumber& number) {
      return number.label.size() == 1 && !is_component(number);
    });
  if (!std::ranges::all_of(numbers, is_component)) return;
  PrintedNumbers sorted = numbers;
  std::ranges::sort(sorted, {}, place);
  if (std::ranges::adjacent_find(sorted, {}, &PrintedNumber::label) == sorted.end())
    numbers = std::move(sorted);
}

std::optional<PrintedNumbers> scanned(std::string_view text) {
  auto numbers = NumberScanner(text).scan();
  if (numbers) sort_components(*numbers);
  return numbers;
}

// Turns each comma between two digits into a decimal point. There is no result if the text has no such
// comma, or if it has decimal points already.
std::optional<std::string> with_decimal_points(std::string text) {
  bool changed = false;
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    if (!is_digit(text[i + 1])) continue;
    if (text[i] == '.') return std::nullopt;
    if (text[i] != ',' || i == 0 || !is_digit(text[i - 1])) continue;
    text[i] = '.';
    changed = true;
  }
  return changed ? std::optional(text) : std::nullopt;
}

}  // namespace

std::optional<PrintedNumbers> scan_numbers(std::string_view text, std::initializer_list<std::size_t> wanted) {
  std::string plain = lower_case(text);
  for (const auto& [from, to] :
       {std::pair{"−", "-"}, {"×", " "}, {"\u00A0", " "}, {"\u202F", " "}, {"∞", "inf"}})
    plain = replace_all(std::move(plain), from, to);
  const auto converted = with_decimal_points(plain);
  if (auto numbers = converted ? scanned(*converted) : std::nullopt) {
    const bool separated_by_semicolons = plain.find(';') < trimmed(plain).size() - 1;
    const bool separated_by_labels = numbers->size() > 1 && !numbers->back().label.empty();
    if (separated_by_semicolons || separated_by_labels || std::ranges::count(wanted, numbers->size()) > 0)
      return numbers;
  }
  return scanned(plain);
}

}  // namespace pickray
