#include "diagnose/report/log_lines.hpp"

#include <algorithm>

#include "files/text.hpp"

namespace pickray {
namespace {

constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view small_letters = "abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view capital_letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view blanks = " \t";

bool is_one_of(std::string_view characters, char c) {
  return characters.find(c) != std::string_view::npos;
}

std::string without_color_codes(std::string line) {
  for (std::size_t start = line.find("\033["); start != std::string::npos;
       start = line.find("\033[", start)) {
    const std::size_t last = line.find_first_not_of("0123456789;", start + 2);
    line.erase(start, last == std::string::npos ? last : last + 1 - start);
  }
  return line;
}

// Such as "main.js:42", "[pick.cpp:7]", "(index):42" or "VM12:3". It is not a labelled number, such as "z:3".
bool is_source_location(std::string_view word) {
  word = word.substr(0, word.find_last_not_of(")]") + 1);
  const std::size_t name_end = word.find_last_not_of("0123456789:") + 1;
  const std::string_view name = word.substr(0, name_end);
  if (name.empty() || word.find(':', name_end) >= word.size() - 1) return false;
  const std::size_t dot = name.rfind('.');
  const bool has_extension = dot < name.size() - 1 && is_one_of(small_letters, name[dot + 1]);
  const bool has_column = std::ranges::count(word.substr(name_end), ':') > 1;
  return has_extension || has_column || name.ends_with(')') || name == "VM";
}

std::string_view without_source_location(std::string_view line) {
  // Safari writes "(main.js, line 42)".
  if (const std::size_t words = line.rfind(", line "); words != std::string_view::npos && line.ends_with(')'))
    return trimmed(line.substr(0, line.rfind('(', words)));
  const std::size_t last_blank = line.find_last_of(blanks);
  if (last_blank == std::string_view::npos || !is_source_location(line.substr(last_blank + 1))) return line;
  line = trimmed(line.substr(0, last_blank));
  for (const std::string_view lead_in : {" at", " (at", " @", " debugger eval"}) {
    if (line.ends_with(lead_in)) line.remove_suffix(lead_in.size());
  }
  return line;
}

}  // namespace

std::string without_decoration(std::string_view line) {
  std::string plain = without_color_codes(std::string(line));
  for (const char* invisible : {"\u00A0", "\u200B", "\uFEFF", "`"})
    plain = replace_all(std::move(plain), invisible, " ");
  return std::string(without_source_location(trimmed(plain)));
}

bool looks_like_prefix(std::string_view before) {
  if (trimmed(before).empty() || before.ends_with('\t') || before.ends_with("  ")) return true;
  if (before.ends_with('.') || before.ends_with('/'))
    return false;  // a member or a path, as in light.direction
  if (before.ends_with('-') && before.size() > 1 && is_one_of(small_letters, before[before.size() - 2]))
    return false;
  before = trimmed(before);
  const std::string_view word = before.substr(before.find_last_of(blanks) + 1);
  const bool is_capitals = word.find_first_not_of(capital_letters) == std::string_view::npos;
  const bool is_only_letters = lower_case(word).find_first_not_of(small_letters) == std::string::npos;
  const bool ends_in_word =
      is_one_of(small_letters, word.back()) && word.find_first_of("./") == std::string_view::npos;
  return is_capitals || !(is_only_letters || ends_in_word);
}

std::string pattern_of_prefix(std::string_view prefix) {
  std::string pattern;
  for (const char c :
       prefix.substr(0, prefix.find_last_not_of("{(") + 1)) {  // a bracket belongs to the message
    const char general = is_one_of(decimal_digits, c) ? '0' : is_one_of(blanks, c) ? ' ' : c;
    const bool repeats = (general == '0' || general == ' ') && pattern.ends_with(general);
    if (!repeats) pattern += general;
  }
  return pattern;
}

std::string_view without_prefix(std::string_view line, std::string_view pattern) {
  // A prefix that has only numbers looks like a row of a matrix, so it is not removed.
  if (pattern.find_first_not_of("0 .-") == std::string_view::npos && pattern != "- ") return line;
  std::size_t at = 0;
  for (const char wanted : pattern) {
    std::size_t next = at < line.size() && line[at] == wanted ? at + 1 : at;
    if (wanted == '0' || wanted == ' ')
      next = std::min(line.find_first_not_of(wanted == '0' ? decimal_digits : blanks, at), line.size());
    if (next == at) return line;
    at = next;
  }
  line.remove_prefix(at);
  return pattern.ends_with('"') ? line.substr(0, line.find('"')) : line;  // the message is quoted
}

}  // namespace pickray
