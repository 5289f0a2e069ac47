#include <fmt/format.h>
#include <fmt/ranges.h>

#include "explain/equation.hpp"
#include "explain/markup.hpp"
#include "explain/numbers.hpp"
#include "explain/trace_output.hpp"
#include "explain/working.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

constexpr NumberStyle latex_numbers{4, false};

std::string latex_line(const Step& step, const StepLine& line) {
  const bool fits =
      character_count(fmt::format("{}", fmt::join(equation_of(step, line, latex_numbers), ""))) < 70;
  std::vector<std::string> sides;
  for (const Expression& side : sides_of(step, line, latex_numbers)) sides.push_back(to_latex(side));
  return fmt::format("{} &= {}", to_latex(expression_of(line.name)),
                     fmt::join(sides, fits ? " = " : " \\\\\n  &= "));
}

std::string latex_matrix(const Step& step, std::string_view name) {
  std::vector<std::string> rows;
  for (const auto& row : cells_of(step, name, latex_numbers.decimals)) {
    rows.push_back(
        replace_all(replace_all(fmt::format("{}", fmt::join(row, " & ")), "−", "-"), "∞", "\\infty"));
  }
  return fmt::format("{} &= \\begin{{bmatrix}} {} \\end{{bmatrix}}", to_latex(expression_of(name)),
                     fmt::join(rows, " \\\\ "));
}

}  // namespace

std::string trace_latex(const Trace& trace) {
  std::vector<std::string> rows;
  for (const Step& step : displayed_steps(trace)) {
    std::string& heading = rows.emplace_back(fmt::format("\\textbf{{{}:}} &\\quad ", step.title));
    if (!step.result_names.empty()) heading += to_latex(result_of(step, latex_numbers));
    if (step.result_names.empty()) heading += "\\text{nothing}";
    for (const StepLine& line : step.lines) rows.push_back(latex_line(step, line));
    for (const std::string_view name : step.matrix_names) rows.push_back(latex_matrix(step, name));
  }
  // Without xcolor it is all in black.
  return fmt::format(
      "{{\\providecommand{{\\textcolor}}[3][]{{#3}}\\allowdisplaybreaks\n\\begin{{align*}}\n{}\n\\end{{align*"
      "}}}}\n",
      fmt::join(rows, " \\\\\n"));
}

}  // namespace pickray
