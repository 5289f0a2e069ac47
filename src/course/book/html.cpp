#include "course/book/html.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "course/values.hpp"
#include "explain/markup.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
std::size_t symbol_count(const Expression& expression) {
  std::size_t count = expression.text.size() + expression.name.size();
  for (const Expression& part : expression.parts) count += symbol_count(part) + 1;
  return count;
}

// The signs of a formula's outermost sums and relations, and the terms between them.
std::vector<Expression> outer_terms(const Expression& formula) {
  if (formula.kind != Expression::Kind::row) return {formula};
  std::vector<Expression> terms;
  for (const Expression& part : formula.parts) {
    if (part.kind == Expression::Kind::row) {
      terms.insert(terms.end(), part.parts.begin(), part.parts.end());
    } else {
      terms.push_back(part);
    }
  }
  return terms;
}

// Only web and mail addresses are followed, because others could run a script.
std::string link_html(const std::string& target, const std::string& words, const HtmlStyle& style) {
  const bool is_outside =
      target.starts_with("https://") || target.starts_with("http://") || target.starts_with("mailto:");
  if (is_outside) return fmt::format(R"(<a href="{}" rel="noreferrer">{}</a>)", escaped_html(target), words);
  if (!target.starts_with('#') || !style.address_of) return words;
  const std::string address = style.address_of(target);
  if (address == "#") return words;
  return address.empty() ? "" : fmt::format(R"(<a href="{}">{}</a>)", escaped_html(address), words);
}

std::string html_of_span(const Span& span, const HtmlStyle& style) {
  std::string html =
      span.kind == Span::Kind::formula ? formula_html(span.text, true) : escaped_html(span.text);
  if (span.kind == Span::Kind::words) html = replace_all(std::move(html), "\n", "<br>");
  if (span.kind == Span::Kind::code) html = "<code>" + html + "</code>";
  if (span.strong) html = "<strong>" + html + "</strong>";
  if (span.emphasised) html = "<em>" + html + "</em>";
  return span.link.empty() ? html : link_html(span.link, html, style);
}

// A browser may break a line after any formula, which would leave a full stop alone on the next line.
std::string with_punctuation_attached(std::string html) {
  constexpr std::string_view end_tag = "</math>";
  for (std::size_t at = html.find(end_tag); at != std::string::npos; at = html.find(end_tag, at + 1)) {
    const std::size_t after = at + end_tag.size();
    const std::size_t end = std::min(html.find_first_not_of(".,:;?)", after), html.size());
    if (end == after) continue;
    constexpr std::string_view start_tag = R"(<span class="unbroken">)";
    html.insert(end, "</span>");
    html.insert(html.rfind("<math", at), start_tag);
    at += start_tag.size();
  }
  return html;
}

std::string table_html(const Block& table, const HtmlStyle& style) {
  std::string rows;
  for (const std::vector<Spans>& cells : table.rows) {
    const bool is_heading = &cells == &table.rows.front();
    rows += "<tr>";
    for (const Spans& cell : cells)
      rows += fmt::format(fmt::runtime(is_heading ? R"(<th scope="col">{}</th>)" : "<td>{}</td>"),
                          html_of(cell, style));
    rows += "</tr>";
  }
  return "<table>" + rows + "</table>";
}

std::string html_of_block(const Block& block, const HtmlStyle& style) {
  using enum Block::Kind;
  if (block.kind == slide_formulas && style.slide_formulas) return style.slide_formulas(block);
  if (block.kind == heading)
    return fmt::format("<h{0}>{1}</h{0}>", style.page_heading_level + 1, html_of(block.spans, style));
  if (block.kind == code)
    return fmt::format("<pre><code>{}</code></pre>",
                       escaped_html(fmt::format("{}", fmt::join(block.lines, "\n"))));
  if (block.kind == table) return table_html(block, style);
  if (block.kind == paragraph || block.kind == list_item) return "<p>" + html_of(block.spans, style) + "</p>";
  std::string html;
  for (const std::string& line : block.lines)
    html +=
        formula_line(formula_html(style.values != nullptr ? with_values(line, *style.values) : line, false));
  return html;
}

// The blocks are flat, so this opens and closes the lists and the callout that each block is inside.
class Nesting {
 public:
  std::string before(const Block& block) {
    std::string html;
    if (block.in_callout != in_callout_) {
      html = close_all() + (block.in_callout ? R"(<div class="callout" role="note">)" : "");
      in_callout_ = block.in_callout;
    }
    const auto depth = static_cast<std::size_t>(block.list_depth);
    html += close_lists_to(depth);
    const bool is_item = block.kind == Block::Kind::list_item;
    if (is_item && lists_.size() == depth) return html + "</li><li>";
    while (lists_.size() < depth)
      html += fmt::format("<{}><li>", lists_.emplace_back(block.marker.ends_with('.') ? "ol" : "ul"));
    return html;
  }

  std::string close_all() { return close_lists_to(0) + (std::exchange(in_callout_, false) ? "</div>" : ""); }

 private:
  std::string close_lists_to(std::size_t depth) {
    std::string html;
    for (; lists_.size() > depth; lists_.pop_back()) html += fmt::format("</li></{}>", lists_.back());
    return html;
  }

  std::vector<std::string_view> lists_;
  bool in_callout_ = false;
};

}  // namespace

std::string escaped_html(std::string_view text) {
  std::string html(text);
  for (const auto& [from, to] : {std::pair{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    html = replace_all(std::move(html), from, to);
  return html;
}

std::string html_of(const Expression& formula, bool in_sentence) {
  const std::string_view open = in_sentence ? "<math>" : R"(<math displaystyle="true">)";
  constexpr std::size_t longest_unbroken = 42;  // about as much as fits the width of a phone
  if (symbol_count(formula) <= longest_unbroken) return fmt::format("{}{}</math>", open, to_mathml(formula));
  std::string html(open);
  for (const Expression& term : outer_terms(formula)) {
    // The empty row keeps the space that a sign has between two terms.
    const bool may_break =
        term.kind == Expression::Kind::sign && (term.text == "=" || term.text == "+" || term.text == "−");
    if (may_break) html += fmt::format("</math><wbr>{}<mrow></mrow>", open);
    html += to_mathml(term);
  }
  return html + "</math>";
}

std::string formula_html(std::string_view formula, bool in_sentence) {
  try {
    return html_of(expression_of(formula), in_sentence);
  } catch (const std::invalid_argument&) {
    return escaped_html(formula);
  }
}

std::string formula_line(std::string_view inside) {
  // A line can break only between <math> elements. If one of them is wide, the line scrolls on a narrow
  // screen, and the keyboard must then be able to reach it.
  constexpr std::size_t bytes_of_wide_element = 600;
  bool may_scroll = inside.find("<mtable>") != std::string_view::npos;
  for (std::size_t at = inside.find("<math"); at != std::string_view::npos; at = inside.find("<math", at + 1))
    may_scroll = may_scroll || inside.find("</math>", at) - at > bytes_of_wide_element;
  return fmt::format(R"(<div class="formula"{}>{}</div>)",
                     may_scroll ? R"( tabindex="0" role="group" aria-label="A wide formula")" : "", inside);
}

std::string html_of(const Spans& spans, const HtmlStyle& style) {
  std::string html;
  for (Span span : spans) {
    if (style.values != nullptr && span.kind != Span::Kind::code)
      span.text = with_values(span.text, *style.values);
    for (const Span& part : span.kind == Span::Kind::marked_up ? spans_with_formulas(span.text) : Spans{span})
      html += html_of_span(part, style);
  }
  return with_punctuation_attached(std::move(html));
}

std::string html_of(std::span<const Block> blocks, const HtmlStyle& style) {
  Nesting nesting;
  std::string html;
  for (const Block& block : blocks) {
    html += nesting.before(block);
    html += html_of_block(block, style);
  }
  return html + nesting.close_all();
}

}  // namespace pickray
