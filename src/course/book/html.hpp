// Writes a lesson's text as HTML, with its formulas in MathML. Everything that came from a file is escaped.
#pragma once

#include <functional>
#include <span>

#include "course/book/prose.hpp"
#include "explain/expression.hpp"

namespace pickray {

struct HtmlStyle {
  const Notebook* values = nullptr;  // if set, each "{name}" in the text is replaced by that value
  // The address for a link whose target starts with "#". If it is only "#", the words are not a link, and if
  // it is empty, they are left out.
  std::function<std::string(const std::string&)> address_of{};
  // Writes a block of a slide's formulas. If it is not set, they are written without their values.
  std::function<std::string(const Block&)> slide_formulas{};
  int page_heading_level = 2;
};

// For text in an element or in a quoted attribute.
std::string escaped_html(std::string_view text);

// A long formula is written in several parts, so that it can be broken across lines.
std::string html_of(const Expression& formula, bool in_sentence);
// The same for the text of a formula. If that cannot be read, it is shown as it was written.
std::string formula_html(std::string_view formula, bool in_sentence);
// A formula on a line of its own. `inside` is HTML.
std::string formula_line(std::string_view inside);

std::string html_of(const Spans& spans, const HtmlStyle& style = {});
std::string html_of(std::span<const Block> blocks, const HtmlStyle& style);

}  // namespace pickray
