#include "files/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <iterator>
#include <numeric>

namespace pickray {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xFFFD;

// Valid UTF-8 sequences are kept, so that one invalid byte does not spoil the rest of the text.
std::string from_windows_1252(std::string_view bytes) {
  // The code page equals Unicode except from 0x80 to 0x9F.
  constexpr std::u32string_view high = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  while (true) {
    const auto* const invalid = utf8::find_invalid(bytes.data(), bytes.data() + bytes.size());
    text.append(bytes.data(), invalid);
    bytes.remove_prefix(static_cast<std::size_t>(invalid - bytes.data()));
    if (bytes.empty()) return text;
    const char32_t code = static_cast<unsigned char>(bytes.front());
    utf8::append(code < 0xA0 ? high[code - 0x80] : code, std::back_inserter(text));
    bytes.remove_prefix(1);
  }
}

// UTF-16 stores a character above U+FFFF as two units: a high surrogate and then a low one.
bool is_high_surrogate(char32_t unit) {
  return unit >= 0xD800 && unit <= 0xDBFF;
}

bool is_low_surrogate(char32_t unit) {
  return unit >= 0xDC00 && unit <= 0xDFFF;
}

// Decodes UTF-16 if `width` is 2, or UTF-32 if it is 4.
std::string from_wide(std::string_view bytes, std::size_t width, bool big_endian) {
  const auto unit_at = [&](std::size_t start) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width && start + width <= bytes.size(); ++i) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[start + (big_endian ? i : width - 1 - i)]);
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t code = unit_at(at);
    if (is_high_surrogate(code) && is_low_surrogate(unit_at(at + width))) {
      at += width;
      code = 0x10000 + ((code & 0x3FFU) << 10U | (unit_at(at) & 0x3FFU));
    }
    const bool valid = code <= 0x10FFFF && !is_high_surrogate(code) && !is_low_surrogate(code);
    utf8::append(valid ? code : replacement_character, std::back_inserter(text));
  }
  return text;
}

std::string to_utf8(std::string bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide(bytes, 4, true);
  // Our formats start with an ASCII character, so without a byte-order mark a zero byte there reveals UTF-16.
  const bool has_two_bytes = bytes.size() >= 2;
  if (bytes.starts_with("\xFF\xFE") || (has_two_bytes && bytes[0] != 0 && bytes[1] == 0))
    return from_wide(bytes, 2, false);
  if (bytes.starts_with("\xFE\xFF") || (has_two_bytes && bytes[0] == 0 && bytes[1] != 0))
    return from_wide(bytes, 2, true);
  return utf8::is_valid(bytes.begin(), bytes.end()) ? std::move(bytes) : from_windows_1252(bytes);
}

bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

// The number of insertions and deletions that change `a` into `b`. A substitution counts as one of each.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t substituted = diagonal + (letter == b[j - 1] ? 0 : 2);
      diagonal = row[j];
      row[j] = std::min({substituted, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string decode_text(std::string bytes) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  while (bytes.starts_with(byte_order_mark)) bytes.erase(0, byte_order_mark.size());
  std::string text = to_utf8(std::move(bytes));
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  // End-of-file markers of old systems.
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.pop_back();
  if (text.find('\r') == std::string::npos) return text;
  text = replace_all(std::move(text), "\r\n", "\n");
  std::ranges::replace(text, '\r', '\n');
  return text;
}

bool has_other_code_page(std::string_view bytes) {
  if (utf8::is_valid(bytes.begin(), bytes.end()) || bytes.find('\0') != std::string_view::npos) return false;
  // Words in Western European languages seldom have four accented letters in a row.
  const auto is_high = [](char c, int /*unused*/) { return static_cast<unsigned char>(c) >= 0x80; };
  return std::search_n(bytes.begin(), bytes.end(), 4, 0, is_high) != bytes.end();
}

std::string printable(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return result;
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_line(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

std::string_view take_word(std::string_view& rest) {
  while (!rest.empty() && is_space(rest.front())) rest.remove_prefix(1);
  const std::string_view word(rest.begin(), std::ranges::find_if(rest, is_space));
  rest.remove_prefix(word.size());
  return word;
}

std::optional<double> take_leading_number(std::string_view& rest) {
  double number = 0;
  const auto [end, error] = fast_float::from_chars(rest.data(), rest.data() + rest.size(), number);
  const std::string_view digits(rest.data(), static_cast<std::size_t>(end - rest.data()));
  // Some versions of fast_float give infinity for too large a number, and others an error.
  const bool overflowed = std::isinf(number) && digits.find_first_of("iI") == std::string_view::npos;
  if (error != std::errc() || overflowed) return std::nullopt;
  rest.remove_prefix(digits.size());
  return number;
}

bool parse_number(std::string_view word, double& number) {
  if (word.starts_with('+')) word.remove_prefix(1);
  const auto taken = take_leading_number(word);
  number = taken.value_or(number);
  return taken && word.empty();
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  std::size_t found = text.find(from);
  if (found == std::string::npos) return text;
  std::string result;
  std::size_t done = 0;
  for (; found != std::string::npos; found = text.find(from, done)) {
    result.append(text, done, found - done).append(to);
    done = found + from.size();
  }
  return result.append(text, done);
}

std::string without_percent_escapes(std::string_view uri) {
  std::string name;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    unsigned byte = 0;
    const bool escape = uri[i] == '%' && i + 2 < uri.size() &&
                        std::from_chars(&uri[i + 1], &uri[i + 1] + 2, byte, 16).ptr == &uri[i + 1] + 2;
    name += escape ? static_cast<char>(byte) : uri[i];
    i += escape ? 2 : 0;
  }
  return name;
}

std::string list_in_words(const std::vector<std::string_view>& items, std::string_view conjunction) {
  if (items.empty()) return "nothing";
  if (items.size() == 1) return std::string(items.front());
  return fmt::format("{} {} {}", fmt::join(items.begin(), items.end() - 1, ", "), conjunction, items.back());
}

std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates) {
  const std::string typed = lower_case(word.substr(0, 64));
  // Divide by the lengths, or "fov" would be closer to "far" than to "fov_y_degrees".
  return *std::ranges::min_element(candidates, {}, [&](std::string_view candidate) {
    if (typed.size() >= 3 && candidate.starts_with(typed)) return 0.0;
    return static_cast<double>(edit_distance(typed, candidate)) /
           static_cast<double>(typed.size() + candidate.size());
  });
}

}  // namespace pickray
