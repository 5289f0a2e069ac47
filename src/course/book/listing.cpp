#include "course/book/listing.hpp"

#include <algorithm>

#include "explain/formula.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// The name that a line defines is its last word before a bracket, an equals sign or a colon.
bool defines(std::string_view line, std::string_view name) {
  const std::string plain = replace_all(std::string(line), "::", " ");
  const std::string_view head = trimmed(std::string_view(plain).substr(0, plain.find_first_of("({=:")));
  return !head.empty() && tokens_of(head).back() == name;
}

bool is_comment(std::string_view line) {
  return line.starts_with("//") || line.starts_with("/*") || line.starts_with(" *") || line.starts_with("# ");
}

}  // namespace

std::vector<std::string> definition_in(std::string_view source, std::string_view name) {
  std::vector<std::vector<std::string>> parts;
  bool after_gap = true;
  while (!source.empty()) {
    const std::string_view line = take_line(source);
    const bool is_empty = trimmed(line).empty();
    const bool is_indented = line.starts_with(' ') || line.starts_with('\t');
    if (parts.empty() || (after_gap && !is_empty && !is_indented)) parts.emplace_back();
    parts.back().emplace_back(is_empty ? "" : line);
    after_gap = is_empty;
  }
  for (std::vector<std::string>& lines : parts) {
    const auto first = std::ranges::find_if_not(lines, is_comment);
    if (first == lines.end() || !defines(*first, name)) continue;
    while (lines.back().empty()) lines.pop_back();
    return lines;
  }
  return {};
}

}  // namespace pickray
