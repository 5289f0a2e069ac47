#include "figures/kit/typeset.hpp"

#include <algorithm>

#include "explain/notation.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

constexpr float maths_axis = 0.25F;  // the height of a minus sign or a fraction's bar, in ems

Typeset gap(float width) {
  return {.width = width};
}

Typeset roman(std::string_view text, float em, Color color = theme().text) {
  return typeset_text(text, color, Face::roman, em);
}

// The spaces that pad a number are made as wide as digits, so that the number does not shift when its sign
// changes.
Typeset typeset_number(const Expression& number, float em) {
  const std::string_view digits = trimmed(number.text);
  const auto padding = static_cast<float>(number.text.find_first_not_of(' '));
  return gap(padding * em * width_of("0", Face::roman)) +
         with_term(roman(replace_all(std::string(digits), "−", "–"), em, color_of(number.name, theme())),
                   number.name);
}

Typeset typeset_symbol(std::string_view name, float em) {
  const Symbol symbol = symbol_of(name);
  const Color color = color_of(name, theme());
  Typeset box = typeset_text(symbol.base, color, symbol.is_italic() ? Face::italic : Face::roman, em);
  if (symbol.is_product) box = roman("(", em, color) + box + gap(0.08F * em) + roman(")", em, color);
  const float small = script_share * em;
  const bool is_axis = symbol.subscript == "x" || symbol.subscript == "y" || symbol.subscript == "z";
  if (symbol.inverse) box.put(roman("–1", small, color), {box.width + 0.1F * em, -0.38F * em});
  if (!symbol.subscript.empty()) {
    box.put(typeset_text(symbol.subscript, color, is_axis ? Face::italic : Face::roman, small),
            {box.width, 0.2F * em});
  }
  return with_term(box + gap(0.04F * em), name);
}

// In ems. An empty sign is a product with a matrix.
float space_around(std::string_view sign) {
  if (sign.empty()) return 0.08F;
  return sign == "/" ? 0.03F : 0.22F;
}

Typeset typeset_fraction(const Typeset& above, const Typeset& below, float em) {
  const float width = std::max(above.width, below.width) + 0.3F * em;
  Typeset box{
      .rules = {{{{0.05F * em, -maths_axis * em}, {width - 0.05F * em, -maths_axis * em}}, theme().text}}};
  box.put(above, {(width - above.width) / 2, -(maths_axis + 0.08F) * em - above.descent});
  box.put(below, {(width - below.width) / 2, -(maths_axis - 0.1F) * em + below.ascent});
  box.width = width;
  return box;
}

// `side` is -1 for the opening bracket. A tall one is drawn as a curve, because the font's is too short for a
// fraction.
Typeset bracket_for(const Typeset& inside, float side, float em) {
  if (inside.size().y < 1.5F * em) return roman(side < 0 ? "(" : ")", em);
  Typeset::Rule arc{{}, theme().text};
  for (int i = -6; i <= 6; ++i) {
    const float t = static_cast<float>(i) / 6;
    arc.points.emplace_back((0.2F + side * (0.12F - 0.26F * t * t)) * em,
                            glm::mix(-inside.ascent, inside.descent, (t + 1) / 2));
  }
  return {.rules = {arc}, .width = 0.4F * em};
}

Typeset typeset_root(const Typeset& inside, float em) {
  const float top = -inside.ascent - 0.08F * em;
  const float hook = 0.55F * em;
  const Typeset::Rule sign{{{0, -0.2F * em},
                            {0.12F * em, -0.28F * em},
                            {0.3F * em, inside.descent},
                            {hook, top},
                            {hook + inside.width + 0.1F * em, top}},
                           theme().text};
  return Typeset{.rules = {sign}, .width = hook + 0.05F * em, .ascent = -top} + inside + gap(0.08F * em);
}

// A matrix, in square brackets. Its middle is level with an equals sign.
// NOLINTNEXTLINE(misc-no-recursion): formulas nest
Typeset typeset_cells(const std::vector<Expression>& rows, float em) {
  std::vector<std::vector<Typeset>> cells;
  std::vector<float> widths(rows.front().parts.size());
  for (const Expression& row : rows) {
    cells.emplace_back();
    for (std::size_t column = 0; column < widths.size(); ++column) {
      cells.back().push_back(typeset_maths(row.parts.at(column), 0.85F * em));
      widths[column] = std::max(widths[column], cells.back().back().width + 0.65F * em);
    }
  }
  Typeset grid;
  for (const std::vector<Typeset>& row : cells) {
    Typeset line;
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const Typeset margin = gap((widths[column] - row[column].width) / 2);
      line += margin + row[column] + margin;
    }
    grid.add_row(line, 0.1F * em);
  }
  const float half = grid.descent / 2 + 0.1F * em;
  const float axis = -maths_axis * em;
  Typeset box{.width = grid.width + 0.4F * em, .ascent = half - axis, .descent = half + axis};
  box.put(grid, {0.2F * em, axis - grid.descent / 2});
  for (const auto& [x, serif] : {std::pair{0.05F * em, 0.26F * em}, {box.width - 0.05F * em, -0.26F * em}})
    box.rules.push_back(
        {{{x + serif, axis - half}, {x, axis - half}, {x, axis + half}, {x + serif, axis + half}},
         theme().dim});
  return box;
}

}  // namespace

Typeset with_term(Typeset box, std::string_view name) {
  if (!name.empty())
    box.term_areas.push_back({{{0, -box.ascent}, {box.width, box.descent}}, std::string(term_of(name))});
  return box;
}

Typeset typeset_text(std::string_view text, Color color, Face face, float em) {
  return {.runs = {{std::string(text), face, em, {0, 0}, color}},
          .width = em * width_of(text, face),
          .ascent = 0.76F * em,
          .descent = 0.26F * em};
}

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
Typeset typeset_maths(const Expression& expression, float em) {
  using enum Expression::Kind;
  if (expression.kind == number) return typeset_number(expression, em);
  if (expression.kind == name) return typeset_symbol(expression.name, em);
  if (expression.kind == word) return roman(expression.text, em);
  if (expression.kind == matrix) return typeset_cells(expression.parts, em);
  if (expression.kind == fraction) {
    return typeset_fraction(typeset_maths(expression.parts.at(0), em),
                            typeset_maths(expression.parts.at(1), em), em);
  }
  if (expression.kind == sign) {
    const float room = space_around(expression.text) * em;
    return gap(room) + roman(expression.text, em) + gap(room);
  }
  // The room that is kept for the first number's sign goes outside the bracket.
  if (expression.kind == brackets && expression.parts.front().text.starts_with(' ')) {
    Expression closed_up = expression;
    closed_up.parts.front().text.erase(0, 1);
    return gap(em * width_of("0", Face::roman)) + typeset_maths(closed_up, em);
  }
  Typeset inside;
  for (const Expression& part : expression.parts) {
    if (expression.kind == brackets && !inside.runs.empty()) inside += roman(", ", em);
    inside += typeset_maths(part, em);
  }
  if (expression.kind == brackets) return bracket_for(inside, -1, em) + inside + bracket_for(inside, +1, em);
  if (expression.kind == bars)
    return roman("|", em) + gap(0.06F * em) + inside + gap(0.06F * em) + roman("|", em);
  return expression.kind == root ? typeset_root(inside, em) : inside;
}

std::string Typeset::text() const {
  std::string all;
  for (const Run& run : runs) all += run.text;
  return all;
}

void Typeset::put(const Typeset& other, glm::vec2 at) {
  for (const Run& run : other.runs) runs.emplace_back(run).at += at;
  for (const Rule& rule : other.rules) {
    for (glm::vec2& point : rules.emplace_back(rule).points) point += at;
  }
  for (const TermArea& area : other.term_areas)
    term_areas.push_back({{area.rect.min + at, area.rect.max + at}, area.term});
  for (const Plate& plate : other.plates)
    plates.push_back({{plate.rect.min + at, plate.rect.max + at}, plate.color});
  for (const Link& link : other.links)
    links.push_back({{link.rect.min + at, link.rect.max + at}, link.target});
  width = std::max(width, at.x + other.width);
  ascent = std::max(ascent, other.ascent - at.y);
  descent = std::max(descent, other.descent + at.y);
}

void Typeset::add_row(const Typeset& row, float gap, float indent) {
  put(row, {indent, std::round(descent + (runs.empty() ? 0 : gap) + row.ascent)});
}

Typeset& Typeset::operator+=(const Typeset& other) {
  put(other, {width, 0});
  return *this;
}

Typeset Typeset::in_color(Color color) const {
  Typeset box = *this;
  for (Run& run : box.runs) run.color = color;
  for (Rule& rule : box.rules) rule.color = color;
  return box;
}

Typeset Typeset::with_opacity(float opacity) const {
  Typeset box = *this;
  for (Run& run : box.runs) run.color.a *= opacity;
  for (Rule& rule : box.rules) rule.color.a *= opacity;
  return box;
}

Typeset Typeset::within(float room) const {
  if (width <= room) return *this;
  const float by = std::max(room, 1.0F) / width;
  Typeset box{runs, rules, term_areas, by * width, by * ascent, by * descent, plates, links};
  for (Run& run : box.runs) {
    run.em *= by;
    run.at *= by;
  }
  for (Rule& rule : box.rules) std::ranges::for_each(rule.points, [by](glm::vec2& point) { point *= by; });
  for (TermArea& area : box.term_areas) area.rect = {by * area.rect.min, by * area.rect.max};
  for (Plate& plate : box.plates) plate.rect = {by * plate.rect.min, by * plate.rect.max};
  for (Link& link : box.links) link.rect = {by * link.rect.min, by * link.rect.max};
  return box;
}

}  // namespace pickray
