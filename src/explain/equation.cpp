#include "explain/equation.hpp"

#include <algorithm>

#include "explain/notation.hpp"
#include "explain/numbers.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

bool differ_only_in_spacing_and_brackets(std::string a, std::string b) {
  const auto is_ignored = [](char c) { return c == ' ' || c == '(' || c == ')'; };
  std::erase_if(a, is_ignored);
  std::erase_if(b, is_ignored);
  return a == b;
}

// A formula such as "x_0" or "(x_0, y_0, −1)" only copies values, so putting its numbers in shows nothing
// new.
bool only_copies_values(std::string_view formula) {
  const std::vector<std::string_view> tokens = tokens_of(formula);
  const auto is_arithmetic = [](std::string_view token) {
    return token == "+" || token == "/" || token == "|";
  };
  return tokens.size() == 1 || (tokens.front() == "(" && std::ranges::none_of(tokens, is_arithmetic));
}

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
void use_row_vector_symbols(Expression& expression) {
  expression.name = std::string(id_to_show(expression.name, true));
  for (Expression& part : expression.parts) use_row_vector_symbols(part);
}

// NOLINTNEXTLINE(misc-no-recursion): formulas nest
bool spells_out_a_vector(const Expression& expression) {
  const std::vector<Expression>& parts = expression.parts;
  // The components of one vector all have its name.
  const bool is_vector = expression.kind == Expression::Kind::brackets && parts.size() > 1 &&
                         !parts[0].name.empty() && parts[0].name == parts[1].name;
  bool found = is_vector;
  for (const Expression& part : parts) found = found || spells_out_a_vector(part);
  return found;
}

// A number, perhaps with a minus sign before it.
bool is_one_number(const Expression& expression) {
  const bool is_negated = expression.kind == Expression::Kind::row && expression.parts.size() == 2 &&
                          expression.parts[0].text == "−";
  return expression.kind == Expression::Kind::number || is_negated;
}

Expression in_convention_of(const Step& step, Expression expression) {
  if (step.row_vectors) use_row_vector_symbols(expression);
  return expression;
}

}  // namespace

std::vector<std::string> equation_of(const Step& step, const StepLine& line, NumberStyle style) {
  const Value& value = (*step.notes)[line.name];
  const std::string symbols = with_symbols(line.formula);
  if (value.is_matrix()) return {symbols};
  const std::string result = format_named(line.name, value, style);
  if (line.formula.empty()) return {result};

  if (differ_only_in_spacing_and_brackets(symbols, result)) return {result};
  const std::string numbers = with_numbers(line.formula, *step.notes, style);
  if (only_copies_values(line.formula) || numbers == symbols ||
      differ_only_in_spacing_and_brackets(numbers, result))
    return {symbols, result};
  return {symbols, numbers, result};
}

Expression expression_in(const Step& step, std::string_view formula) {
  return in_convention_of(step, expression_of(formula));
}

std::vector<Expression> sides_of(const Step& step, const StepLine& line, NumberStyle style,
                                 bool vectors_spelt_out) {
  const Value& value = (*step.notes)[line.name];
  if (value.is_matrix()) return {expression_in(step, line.formula)};
  const std::size_t count = equation_of(step, line, style).size();
  std::vector<Expression> sides;
  if (count > 1) sides.push_back(expression_in(step, line.formula));
  if (count > 2) {
    Expression numbers = in_convention_of(step, expression_of(line.formula, step.notes, style));
    const bool has_vectors =
        value.size > 1 || sides.front().kind == Expression::Kind::bars || spells_out_a_vector(numbers);
    // A dot product is worked out at once, so a formula with nothing else in it would repeat the result.
    const bool repeats_result = is_one_number(numbers) && line.formula.find("dot(") != std::string::npos;
    if ((vectors_spelt_out || !has_vectors) && !repeats_result) sides.push_back(std::move(numbers));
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
