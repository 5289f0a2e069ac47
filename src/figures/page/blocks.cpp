#include "figures/page/blocks.hpp"

#include <algorithm>

#include "course/values.hpp"
#include "figures/kit/prose.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// These are in ems.
constexpr float block_gap = 0.6F;
constexpr float list_indent = 1.3F;
constexpr float box_padding = 0.7F;

Typeset paragraph_of(Spans spans, const ProseStyle& prose, float width, bool strong = false) {
  for (Span& span : spans) {
    span.strong = span.strong || strong;
    if (prose.values != nullptr && span.kind != Span::Kind::code)
      span.text = with_values(span.text, *prose.values);
  }
  return typeset_spans(spans, theme().text, width, prose.em);
}

Typeset in_box(const Typeset& inside, float width, float padding, Color color) {
  Typeset box{.width = width, .descent = inside.descent + 1.4F * padding};
  box.plates.push_back({{{0, 0}, {width, box.descent}}, color});
  box.put(inside, {padding, std::round(0.7F * padding)});
  return box;
}

Typeset formula_rows(const Block& block, const ProseStyle& prose, float width) {
  Typeset rows;
  for (const std::string& line : block.lines) {
    const std::string formula = prose.values != nullptr ? with_values(line, *prose.values) : line;
    const bool is_live = block.kind == Block::Kind::slide_formulas && prose.slide_formula;
    const Typeset row =
        is_live ? prose.slide_formula(line) : typeset_formula_or_text(formula, 1.25F * prose.em);
    rows.add_row(row.within(width - prose.em), 0.4F * prose.em, prose.em);
  }
  rows.descent += 0.2F * prose.em;
  return rows;
}

// A column's share of the width grows with the length of its text, but more slowly, so that a column of short
// words is not squeezed.
std::vector<float> column_widths(const Block& table, float width) {
  std::vector<float> widths(table.rows.front().size());
  for (const std::vector<Spans>& row : table.rows) {
    for (std::size_t i = 0; i < std::min(row.size(), widths.size()); ++i)
      widths[i] = std::max(widths[i], std::pow(static_cast<float>(plain_text_of(row[i]).size() + 1), 0.6F));
  }
  float total = 0;
  for (const float one : widths) total += one;
  for (float& one : widths) one *= width / total;
  return widths;
}

Typeset table_of(const Block& table, const ProseStyle& prose, float width) {
  const std::vector<float> widths = column_widths(table, width);
  const ProseStyle smaller{width, 0.93F * prose.em, prose.values};
  Typeset rows;
  for (const std::vector<Spans>& cells : table.rows) {
    const bool is_heading = &cells == &table.rows.front();
    Typeset row;
    float left = 0;
    for (std::size_t i = 0; i < std::min(cells.size(), widths.size()); ++i) {
      row.put(paragraph_of(cells[i], smaller, widths[i] - 0.7F * prose.em, is_heading), {left, 0});
      left += widths[i];
    }
    row.descent = std::round(row.descent + 0.2F * prose.em);
    row.rules.push_back({{{0, row.descent}, {width, row.descent}}, theme().rule});
    rows.add_row(row, 0.25F * prose.em);
  }
  return rows;
}

Typeset typeset_block(const Block& block, const ProseStyle& prose, float width) {
  switch (block.kind) {
    case Block::Kind::heading:
      return paragraph_of(block.spans, prose, width, true);
    case Block::Kind::slide_formulas:
    case Block::Kind::formulas:
      return formula_rows(block, prose, width);
    case Block::Kind::code: {
      const float padding = box_padding * prose.em;
      return in_box(typeset_code(block.lines, width - 2 * padding, 0.9F * code_em / text_em * prose.em),
                    width, padding, theme().backdrop);
    }
    case Block::Kind::table:
      return table_of(block, prose, width);
    default:
      return paragraph_of(block.spans, prose, width);
  }
}

Typeset stack_blocks(std::span<const Block> blocks, const ProseStyle& prose, float width) {
  Typeset rows;
  for (const Block& block : blocks) {
    const float indent = std::min(static_cast<float>(block.list_depth) * list_indent * prose.em, width / 2);
    Typeset row = typeset_block(block, prose, width - indent);
    if (!block.marker.empty()) {
      const Typeset marker = typeset_text(block.marker, theme().dim, Face::text, prose.em);
      row.put(marker, {-marker.width - 0.4F * prose.em, std::round(prose.em)});
    }
    float gap = block.kind == Block::Kind::list_item ? block_gap / 2 : block_gap;
    if (block.kind == Block::Kind::heading) gap = 2 * block_gap;
    rows.add_row(row, gap * prose.em, indent);
  }
  return rows;
}

}  // namespace

Typeset typeset_blocks(std::span<const Block> blocks, const ProseStyle& prose_style) {
  const float width = prose_style.width;
  const float padding = box_padding * prose_style.em;
  Typeset rows;
  while (!blocks.empty()) {
    const bool is_callout = blocks.front().in_callout;
    const auto end = std::ranges::find(blocks, !is_callout, &Block::in_callout);
    const Typeset part =
        stack_blocks({blocks.begin(), end}, prose_style, is_callout ? width - 2 * padding : width);
    rows.add_row(is_callout ? in_box(part, width, padding, faded(theme().wrong, 0.12)) : part,
                 block_gap * prose_style.em);
    blocks = {end, blocks.end()};
  }
  return rows;
}

Typeset typeset_code(std::span<const std::string> lines, float width, float em) {
  Typeset rows;
  float baseline = std::round(em);
  for (const std::string& written : lines) {
    const std::string line = replace_all(written, "\t", "    ");
    const std::size_t comment = std::min(line.find("//"), line.size());
    rows.put(typeset_text(line.substr(0, comment), theme().text, Face::mono, em) +
                 typeset_text(line.substr(comment), theme().good, Face::mono, em),
             {0, baseline});
    baseline += std::round((line.empty() ? 0.7F : 1.36F) * em);
  }
  return rows.within(width);
}

}  // namespace pickray
