#include "course/book/html.hpp"

#include <stdexcept>

#include "explain/markup.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

std::string html_of_span(const Span& span) {
  if (span.kind != Span::Kind::formula) return escaped_html(span.text);
  try {
    return "<math>" + to_mathml(expression_of(span.text)) + "</math>";
  } catch (const std::invalid_argument&) {
    return escaped_html(span.text);
  }
}

}  // namespace

std::string escaped_html(std::string_view text) {
  std::string html(text);
  for (const auto& [from, to] : {std::pair{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    html = replace_all(std::move(html), from, to);
  return html;
}

std::string html_of(const Spans& spans) {
  std::string html;
  for (const Span& span : spans) html += html_of_span(span);
  return html;
}

}  // namespace pickray
