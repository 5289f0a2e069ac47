// Text as people save it, and small string helpers.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pickray {

// To UTF-8 with LF line ends, from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
// Bytes that are not valid UTF-8 are read as Windows-1252.
std::string decode_text(std::string bytes);

// True if the bytes are neither Unicode nor like Western text, so that decode_text() will garble them.
bool has_other_code_page(std::string_view bytes);

// With control characters blanked, so that a file's text cannot move a terminal's cursor.
std::string printable(std::string text);

std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);

// Each removes what it returns from the front of `rest`.
std::string_view take_line(std::string_view& rest);
std::string_view take_word(std::string_view& rest);
std::optional<double> take_leading_number(std::string_view& rest);

// True if the whole word is a number. "nan" and "inf" are numbers here, so check for them.
bool parse_number(std::string_view word, double& number);

std::string replace_all(std::string text, std::string_view from, std::string_view to);
// As in a URL.
std::string without_percent_escapes(std::string_view uri);

// The candidate that is the fewest edits away. There must be at least one.
std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates);

template <typename Table>
std::vector<std::string_view> ids_of(const Table& table) {
  std::vector<std::string_view> ids;
  ids.reserve(table.size());
  for (const auto& row : table) ids.push_back(row.id);
  return ids;
}

}  // namespace pickray
