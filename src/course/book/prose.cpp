#include "course/book/prose.hpp"

#include <algorithm>
#include <stdexcept>

#include "explain/expression.hpp"

namespace pickray {
namespace {

// The length of the formula that `text` starts with, including its "$" signs. It is 0 if there is none.
std::size_t leading_formula_size(std::string_view text) {
  const std::size_t end = text.find('$', 1);
  if (!text.starts_with('$') || end == std::string_view::npos || text[end - 1] == ' ') return 0;
  try {
    expression_of(text.substr(1, end - 1));
    return end + 1;
  } catch (const std::invalid_argument&) {
    return 0;
  }
}

}  // namespace

Spans spans_with_formulas(std::string_view text) {
  Spans spans;
  while (!text.empty()) {
    std::size_t size = leading_formula_size(text);
    if (size > 0) {
      spans.push_back({Span::Kind::formula, std::string(text.substr(1, size - 2))});
    } else {
      size = std::min(text.find('$', 1), text.size());
      spans.push_back({Span::Kind::words, std::string(text.substr(0, size))});
    }
    text.remove_prefix(size);
  }
  return spans;
}

std::string plain_text_of(const Spans& spans) {
  std::string text;
  for (const Span& span : spans) text += span.text;
  return text;
}

Prose lead_of(const Prose& prose) {
  if (prose.empty()) return {};
  const auto after_first = prose.begin() + (prose.front().kind == Block::Kind::paragraph ? 1 : 0);
  return {prose.begin(),
          std::find_if(after_first, prose.end(), [](const Block& block) { return block.list_depth == 0; })};
}

}  // namespace pickray
