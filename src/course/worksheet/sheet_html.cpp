#include "course/worksheet/sheet_html.hpp"

#include "explain/markup.hpp"
#include "files/assets.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
Expression with_short_numbers(Expression expression) {
  if (expression.kind == Expression::Kind::number) expression.text = without_trailing_zeros(expression.text);
  for (Expression& part : expression.parts) part = with_short_numbers(part);
  return expression;
}

}  // namespace

std::string short_mathml(const Expression& expression) {
  return to_mathml(with_short_numbers(expression));
}

std::string worked_line(const Step& step, const StepLine& line) {
  // Each side is an element of its own, so that a long line can break before an equals sign.
  std::string html = R"(<span><math displaystyle="true">)" + to_mathml(expression_of(line.name)) + "</math>";
  for (const Expression& side : sides_of(step, line, {4, false}))
    html += R"( <math displaystyle="true"><mo>=</mo>)" + short_mathml(side) + "</math>";
  return html + "</span>";
}

std::string worksheet_document(std::string_view title, std::string_view introduction, std::string_view body) {
  std::string page(asset("worksheet.html"));
  return replace_all(replace_all(replace_all(page, "@TITLE@", title), "@INTRODUCTION@", introduction),
                     "@BODY@", body);
}

}  // namespace pickray
