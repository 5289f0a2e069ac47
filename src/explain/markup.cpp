#include "explain/markup.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>

#include "explain/notation.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// Empty for a term that has no colour of its own.
std::string hex_color_of(std::string_view name) {
  return has_own_color(name) ? hex_of(color_of(name, theme_for(false))) : "";
}

// A style sheet may give the colour another value, as the dark theme does.
std::string css_color_of(std::string_view name) {
  static const std::vector<NamedColor> colors = named_colors(theme_for(false));
  const NamedColor& named = *std::ranges::find(colors, color_of(name, theme_for(false)), &NamedColor::color);
  return fmt::format("var(--{},#{})", named.name, hex_of(named.color));
}

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
bool is_tall(const Expression& expression) {
  return expression.kind == Expression::Kind::fraction || std::ranges::any_of(expression.parts, is_tall);
}

std::string join_parts(const Expression& whole, std::string (*write)(const Expression&),
                       std::string_view between) {
  std::vector<std::string> parts;
  std::ranges::transform(whole.parts, std::back_inserter(parts), write);
  return fmt::format("{}", fmt::join(parts, between));
}

std::string latex_text(std::string_view text) {
  std::string latex(text);
  for (const auto& [from, to] : {std::pair{"−", "-"},
                                 {"·", "\\cdot"},
                                 {"°", "^{\\circ}"},
                                 {"²", "^2"},
                                 {"∞", "\\infty"},
                                 {"≤", "\\le"},
                                 {"≥", "\\ge"},
                                 {" ", "\\ "}}) {
    latex = replace_all(latex, from, to);
  }
  return latex;
}

std::string latex_term(const Expression& term) {
  std::string latex = latex_text(trimmed(term.text));
  if (term.kind == Expression::Kind::name) {
    const Symbol symbol = symbol_of(term.name);
    latex = symbol.is_italic() ? symbol.base : fmt::format("\\mathrm{{{}}}", symbol.base);
    if (symbol.is_product) latex = "(" + latex + ")";
    if (!symbol.subscript.empty()) latex += fmt::format("_{{\\mathrm{{{}}}}}", symbol.subscript);
    if (symbol.inverse) latex += "^{-1}";
  }
  const std::string color = hex_color_of(term.name);
  return color.empty() ? "{" + latex + "}" : fmt::format("\\textcolor[HTML]{{{}}}{{{}}}", color, latex);
}

std::string mathml_product(std::string_view letters) {
  return fmt::format(R"(<mrow><mo stretchy="false">(</mo><mi>{}</mi><mo stretchy="false">)</mo></mrow>)",
                     fmt::join(letters, "</mi><mi>"));
}

std::string mathml_term(const Expression& term) {
  std::string markup = fmt::format("<mn>{}</mn>", trimmed(term.text));
  if (term.kind == Expression::Kind::name) {
    const Symbol symbol = symbol_of(term.name);
    markup = symbol.is_product ? mathml_product(symbol.base) : fmt::format("<mi>{}</mi>", symbol.base);
    if (!symbol.subscript.empty())
      markup = fmt::format("<msub>{}<mtext>{}</mtext></msub>", markup, symbol.subscript);
    if (symbol.inverse) markup = fmt::format("<msup>{}<mn>−1</mn></msup>", markup);
  }
  if (!is_known_value(term_of(term.name))) return markup;
  const std::string style =
      has_own_color(term.name) ? fmt::format(R"( style="color:{}")", css_color_of(term.name)) : "";
  return fmt::format(R"(<mrow data-term="{}"{}>{}</mrow>)", term_of(term.name), style, markup);
}

// A browser would stretch every bracket to the height of a subscript, which looks clumsy.
std::string mathml_fenced(const Expression& inside, std::string_view open, std::string_view close) {
  return fmt::format("<mrow><mo{0}>{1}</mo>{2}<mo{0}>{3}</mo></mrow>",
                     is_tall(inside) ? "" : R"( stretchy="false")", open,
                     join_parts(inside, to_mathml, "<mo>,</mo>"), close);
}

std::string latex_row(const Expression& cells) {
  return join_parts(cells, to_latex, " & ");
}

std::string mathml_row(const Expression& cells) {
  return "<mtr><mtd>" + join_parts(cells, to_mathml, "</mtd><mtd>") + "</mtd></mtr>";
}

}  // namespace

std::string to_latex(const Expression& expression) {
  using enum Expression::Kind;
  switch (expression.kind) {
    case row:
      return join_parts(expression, to_latex, " ");
    case sign:
      return expression.text.empty() ? "\\," : latex_text(expression.text);
    case fraction:
      return "\\frac{" + join_parts(expression, to_latex, "}{") + "}";
    case brackets:
      return "\\left(" + join_parts(expression, to_latex, ",\\ ") + "\\right)";
    case bars:
      return "\\left|" + join_parts(expression, to_latex, "") + "\\right|";
    case root:
      return "\\sqrt{" + join_parts(expression, to_latex, "") + "}";
    case matrix:
      return "\\begin{bmatrix}" + join_parts(expression, latex_row, " \\\\ ") + "\\end{bmatrix}";
    case word:
      return "\\mathrm{" + latex_text(expression.text) + "}";
    default:
      return latex_term(expression);
  }
}

std::string to_mathml(const Expression& expression) {
  using enum Expression::Kind;
  switch (expression.kind) {
    case row:
      return "<mrow>" + join_parts(expression, to_mathml, "") + "</mrow>";
    case sign:
      return expression.text.empty() ? R"(<mspace width="0.2em"></mspace>)"
                                     : "<mo>" + replace_all(expression.text, "<", "&lt;") + "</mo>";
    case fraction:
      return "<mfrac>" + join_parts(expression, to_mathml, "") + "</mfrac>";
    case brackets:
      return mathml_fenced(expression, "(", ")");
    case bars:
      return mathml_fenced(expression, "|", "|");
    case root:
      return "<msqrt>" + join_parts(expression, to_mathml, "") + "</msqrt>";
    case matrix:
      // The style sheet draws its brackets, because a browser can stretch them only with a maths font.
      return "<mtable>" + join_parts(expression, mathml_row, "") + "</mtable>";
    case word:
      return "<mtext>" + replace_all(expression.text, " ", "&nbsp;") + "</mtext>";
    default:
      return mathml_term(expression);
  }
}

}  // namespace pickray
