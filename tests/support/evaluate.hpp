// Works out a formula as it is printed, so that the text can be checked against the code.
#pragma once

#include <gtest/gtest.h>

#include <glm/gtc/constants.hpp>

#include "explain/equation.hpp"
#include "files/text.hpp"

namespace pickray::test {

// NOLINTBEGIN(misc-no-recursion): formulas nest
class Evaluator {
 public:
  Evaluator(const Step& step, std::string_view formula) : step_(&step), tokens_(tokens_of(formula)) {
    std::erase(tokens_, " ");
    tokens_.emplace_back("");
  }

  Value result() {
    const Value value = sum();
    expect("");
    return value;
  }

 private:
  bool take(std::string_view token) { return tokens_.at(next_) == token && ++next_ > 0; }
  void expect(std::string_view token) {
    if (!take(token)) throw std::runtime_error("unexpected " + std::string(tokens_.at(next_)));
  }
  static glm::dvec4 spread(const Value& v) { return v.size == 1 ? glm::dvec4(v.number()) : v.xyzw(); }
  static Value sized(glm::dvec4 numbers, int size) {
    Value value;
    value.size = size;
    for (int i = 0; i < size; ++i) value.matrix[0][i] = numbers[i];
    return value;
  }

  Value sum() {
    Value left = product();
    while (tokens_.at(next_) == "+" || tokens_.at(next_) == "−") {
      const double sign = tokens_.at(next_++) == "+" ? 1 : -1;
      const Value right = product();
      left = sized(left.xyzw() + sign * right.xyzw(), std::max(left.size, right.size));
    }
    return left;
  }

  Value product() {
    Value left = factor();
    while (tokens_.at(next_) == "·" || tokens_.at(next_) == "/" || tokens_.at(next_) == "×") {
      const std::string_view operation = tokens_.at(next_++);
      const Value right = factor();
      if (operation != "×") {
        left = sized(operation == "·" ? spread(left) * spread(right) : spread(left) / spread(right),
                     std::max(left.size, right.size));
      } else if (left.is_matrix()) {
        left = right.is_matrix() ? Value(left.matrix * right.matrix) : Value(left.matrix * right.xyzw());
      } else {
        left = left.xyzw() * right.matrix;
      }
    }
    return left;
  }

  // Commas gather their values into one vector.
  Value bracket() {
    Value all = sum();
    while (take(",")) all.matrix[0][all.size++] = sum().number();
    expect(")");
    return all;
  }

  Value matrix() {
    glm::dmat4 rows;
    for (int row = 0; row < 4; ++row) {
      rows[row] = sum().xyzw();
      expect(row < 3 ? "," : ")");
    }
    return glm::transpose(rows);
  }

  Value with_square(const Value& base) { return take("²") ? Value(base.number() * base.number()) : base; }

  Value factor() {
    if (take("−")) {
      const Value value = factor();
      return sized(-value.xyzw(), value.size);
    }
    if (take("(")) return with_square(bracket());
    if (take("|")) {
      const double length = glm::length(sum().xyzw());
      expect("|");
      return with_square(length);
    }
    const std::string_view word = tokens_.at(next_++);
    if ((word == "dot" || word == "cross") && take("(")) {
      const glm::dvec3 left = sum().xyz();
      expect(",");
      const glm::dvec3 right = bracket().xyz();
      return word == "dot" ? Value(glm::dot(left, right)) : Value(glm::cross(left, right));
    }
    if ((word == "max" || word == "min") && take("(")) {
      const Value all = bracket();
      const std::span numbers(&all.matrix[0].x, static_cast<std::size_t>(all.size));
      return word == "max" ? std::ranges::max(numbers) : std::ranges::min(numbers);
    }
    if (word == "matrix" && take("(")) return matrix();
    if (word == "normalize" && take("(")) return glm::normalize(bracket().xyz());
    if (take("(")) return call(word, bracket().xyzw());
    if (word == "π") return glm::pi<double>();
    if (double number = 0; parse_number(word, number)) return with_square(number);
    const auto value = look_up(word, *step_->notes);
    if (!value) return glm::transpose(step_->rows_of(word));  // the matrix as it is printed
    if (take("²")) return value->number() * value->number();
    return take("°") ? Value(glm::radians(value->number())) : *value;
  }

  static Value call(std::string_view function, glm::dvec4 arguments) {
    if (function == "rad") return arguments.x;
    if (function == "sqrt") return std::sqrt(arguments.x);
    if (function == "tan") return std::tan(arguments.x);
    if (function == "atan") return std::atan(arguments.x);
    if (function == "floor") return std::floor(arguments.x);
    if (function == "ceil") return std::ceil(arguments.x);
    if (function == "clamp") return std::clamp(arguments.x, arguments.y, arguments.z);
    throw std::runtime_error("unknown function " + std::string(function));
  }

  const Step* step_;
  std::vector<std::string_view> tokens_;
  std::size_t next_ = 0;
};
// NOLINTEND(misc-no-recursion)

inline void expect_formula_gives_value(const Step& step, const StepLine& line) {
  const Value& used = (*step.notes)[line.name];
  const Value printed = Evaluator(step, line.formula).result();
  const glm::dmat4 wanted = used.is_matrix() ? glm::transpose(step.rows_of(line.name)) : used.matrix;
  for (int i = 0; i < used.size; ++i) {
    const double value = wanted[i / 4][i % 4];
    if (!std::isfinite(value)) continue;  // as when a truncated aspect is 0
    ASSERT_NEAR(printed.matrix[i / 4][i % 4], value, 1e-8 * (1 + std::abs(value)))
        << line.name << " = " << line.formula;
  }
}

// `equation` is "name = formula".
inline void expect_equation_holds(std::string_view equation, const Notebook& values) {
  const std::size_t equals = equation.find(" = ");
  expect_formula_gives_value({StepId::world, "", Space::world, {}, {}, {}, {}, &values},
                             {equation.substr(0, equals), std::string(equation.substr(equals + 3))});
}

// What a reader gets from the printed numbers, by school arithmetic.
// NOLINTNEXTLINE(misc-no-recursion): formulas nest
inline std::string arithmetic_of(const Expression& printed) {
  using enum Expression::Kind;
  std::vector<std::string> parts;
  parts.reserve(printed.parts.size());
  for (const Expression& part : printed.parts) parts.push_back(arithmetic_of(part));
  if (printed.kind == fraction) return "((" + parts[0] + ")/(" + parts[1] + "))";
  if (printed.kind == root) return "sqrt(" + parts[0] + ")";
  if (printed.kind == number && printed.text.ends_with("°"))
    return "(" + replace_all(printed.text, "°", "·π/180)");
  std::string text = printed.kind == word && printed.text == " rad" ? "" : printed.text;
  for (const std::string& part : parts) text += (printed.kind == brackets && !text.empty() ? "," : "") + part;
  return printed.kind == brackets ? "(" + text + ")" : text;
}

inline void expect_numbers_give_value(const Step& step, const StepLine& line) {
  const Value& used = (*step.notes)[line.name];
  const std::vector<Expression> sides = sides_of(step, line, {12, false}, false);
  if (sides.size() < 3 || !std::isfinite(used.number())) return;
  const std::string arithmetic = arithmetic_of(sides[1]);
  if (arithmetic.find("∞") != std::string::npos || arithmetic.find("floor") != std::string::npos ||
      arithmetic.find("ceil") != std::string::npos)
    return;
  EXPECT_NEAR(Evaluator(step, arithmetic).result().number(), used.number(),
              1e-4 * (1 + std::abs(used.number())))
      << line.name << " = " << arithmetic;
}

}  // namespace pickray::test
