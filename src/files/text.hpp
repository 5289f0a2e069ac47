// Decoding text files in any common encoding, and small string helpers.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pickray {

// Converts UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, to UTF-8 with LF line endings. Bytes
// that are not valid UTF-8 are read as Windows-1252.
std::string decode_text(std::string bytes);

// True if the bytes are not Unicode and do not look like Windows-1252, so decode_text() will garble them.
bool has_other_code_page(std::string_view bytes);

// Replaces control characters with spaces, so that text from a file cannot move a terminal's cursor.
std::string printable(std::string text);

std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);

// Each of these removes what it returns from the front of `rest`.
std::string_view take_line(std::string_view& rest);
std::string_view take_word(std::string_view& rest);
std::optional<double> take_leading_number(std::string_view& rest);

// True if the whole word is a number. "nan" and "inf" count as numbers, so the caller must check for them.
bool parse_number(std::string_view word, double& number);

std::string replace_all(std::string text, std::string_view from, std::string_view to);
// Decodes URL escapes such as %20.
std::string without_percent_escapes(std::string_view uri);

// Gives "a", "a and b", or "a, b and c".
std::string list_in_words(const std::vector<std::string_view>& items, std::string_view conjunction);

// Returns the candidate with the smallest edit distance to `word`. There must be at least one candidate.
std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates);

template <typename Table>
std::vector<std::string_view> ids_of(const Table& table) {
  std::vector<std::string_view> ids;
  ids.reserve(table.size());
  for (const auto& row : table) ids.push_back(row.id);
  return ids;
}

}  // namespace pickray
