#include "explain/equation.hpp"

#include <algorithm>
#include <iterator>

#include "explain/numbers.hpp"
#include "files/text.hpp"

namespace pickray {

std::vector<std::string> equation_of(const Step& step, const StepLine& line, NumberStyle style) {
  const Value& value = (*step.notes)[line.name];
  const std::string symbols = with_symbols(line.formula);
  if (value.is_matrix()) return {symbols};
  const std::string result = format_named(line.name, value, style);
  if (line.formula.empty()) return {result};

  const auto digits_of = [](const std::string& text) {
    std::string kept;
    std::ranges::copy_if(text, std::back_inserter(kept),
                         [](char c) { return c != ' ' && c != '(' && c != ')'; });
    return kept;
  };
  const std::string numbers = with_numbers(line.formula, *step.notes, style);
  const bool only_gathers =
      line.formula.find_first_of("+/|") == std::string::npos && line.formula.starts_with('(');
  if (digits_of(symbols) == digits_of(result)) return {result};
  if (only_gathers || numbers == symbols || digits_of(numbers) == digits_of(result) ||
      tokens_of(line.formula).size() == 1) {
    return {symbols, result};
  }
  return {symbols, numbers, result};
}

std::vector<Expression> sides_of(const Step& step, const StepLine& line, NumberStyle style,
                                 bool vectors_spelt_out) {
  const Value& value = (*step.notes)[line.name];
  if (value.is_matrix()) return {expression_of(line.formula)};
  const std::size_t count = equation_of(step, line, style).size();
  std::vector<Expression> sides;
  if (count > 1) sides.push_back(expression_of(line.formula));
  if (count > 2 && (vectors_spelt_out || (value.size == 1 && !line.formula.starts_with('|')))) {
    sides.push_back(expression_of(line.formula, step.notes, style));
  }
  sides.push_back(expression_of_value(line.name, value, style));
  return sides;
}

Expression result_of(const Step& step, NumberStyle style) {
  Expression result{Expression::Kind::brackets};
  for (const std::string_view name : step.result_names) {
    result.parts.push_back(expression_of_value(name, (*step.notes)[name], style));
  }
  if (result.parts.size() == 1) result = Expression(result.parts.front());
  result.name.clear();
  for (Expression& part : result.parts) part.name.clear();
  if (step.id != StepId::round_trip) return result;
  return {Expression::Kind::row, "", "", {result, {Expression::Kind::word, " px"}}};
}

std::array<std::array<std::string, 4>, 4> cells_of(const Step& step, std::string_view matrix, int decimals) {
  const glm::dmat4 rows = step.rows_of(matrix);
  std::array<std::array<std::string, 4>, 4> cells;
  for (int column = 0; column < 4; ++column) {
    int width = decimals + 3;
    for (int row = 0; row < 4; ++row) {
      width = std::max(width, static_cast<int>(character_count(format_number(rows[row][column], decimals))));
    }
    for (int row = 0; row < 4; ++row) {
      cells.at(static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column)) =
          format_number(rows[row][column], decimals, width);
    }
  }
  return cells;
}

}  // namespace pickray
