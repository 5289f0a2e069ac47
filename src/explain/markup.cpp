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
  const Theme& paper = theme_for(false);
  const glm::ivec4 color(glm::round(255.0F * color_of(name, paper)));
  return color_of(name, paper) == paper.text ? ""
                                             : fmt::format("{:02X}{:02X}{:02X}", color.r, color.g, color.b);
}

std::string each(const Expression& whole, std::string (*write)(const Expression&), std::string_view between) {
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
                                 {" ", "\\ "}}) {
    latex = replace_all(latex, from, to);
  }
  return latex;
}

std::string latex_term(const Expression& term) {
  std::string latex = latex_text(trimmed(term.text));
  if (term.kind == Expression::Kind::name) {
    const Symbol symbol = symbol_of(term.name);
    latex = symbol.is_letter() ? symbol.base : fmt::format("\\mathrm{{{}}}", symbol.base);
    if (!symbol.subscript.empty()) latex += fmt::format("_{{\\mathrm{{{}}}}}", symbol.subscript);
    if (symbol.inverse) latex += "^{-1}";
  }
  const std::string color = hex_color_of(term.name);
  return color.empty() ? "{" + latex + "}" : fmt::format("\\textcolor[HTML]{{{}}}{{{}}}", color, latex);
}

std::string mathml_term(const Expression& term) {
  std::string markup = fmt::format("<mn>{}</mn>", trimmed(term.text));
  if (term.kind == Expression::Kind::name) {
    const Symbol symbol = symbol_of(term.name);
    markup = fmt::format("<mi>{}</mi>", symbol.base);
    if (!symbol.subscript.empty())
      markup = fmt::format("<msub>{}<mtext>{}</mtext></msub>", markup, symbol.subscript);
    if (symbol.inverse) markup = fmt::format("<msup>{}<mn>−1</mn></msup>", markup);
  }
  const std::string color = hex_color_of(term.name);
  return color.empty() ? markup : fmt::format(R"(<mrow style="color:#{}">{}</mrow>)", color, markup);
}

}  // namespace

std::string to_latex(const Expression& expression) {
  using enum Expression::Kind;
  switch (expression.kind) {
    case row:
      return each(expression, to_latex, " ");
    case sign:
      return expression.text.empty() ? "\\," : latex_text(expression.text);
    case fraction:
      return "\\frac{" + each(expression, to_latex, "}{") + "}";
    case brackets:
      return "\\left(" + each(expression, to_latex, ",\\ ") + "\\right)";
    case bars:
      return "\\left|" + each(expression, to_latex, "") + "\\right|";
    case root:
      return "\\sqrt{" + each(expression, to_latex, "") + "}";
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
      return "<mrow>" + each(expression, to_mathml, "") + "</mrow>";
    case sign:
      return expression.text.empty() ? R"(<mspace width="0.2em"></mspace>)"
                                     : "<mo>" + expression.text + "</mo>";
    case fraction:
      return "<mfrac>" + each(expression, to_mathml, "") + "</mfrac>";
    case brackets:
      return "<mrow><mo>(</mo>" + each(expression, to_mathml, "<mo>,</mo>") + "<mo>)</mo></mrow>";
    case bars:
      return "<mrow><mo>|</mo>" + each(expression, to_mathml, "") + "<mo>|</mo></mrow>";
    case root:
      return "<msqrt>" + each(expression, to_mathml, "") + "</msqrt>";
    case word:
      return "<mtext>" + replace_all(expression.text, " ", "&nbsp;") + "</mtext>";
    default:
      return mathml_term(expression);
  }
}

}  // namespace pickray
