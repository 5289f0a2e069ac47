#include "explain/expression.hpp"

#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "explain/numbers.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

using enum Expression::Kind;

Expression row_of(std::vector<Expression> parts) {
  return parts.size() == 1 ? std::move(parts.front()) : Expression{row, "", "", std::move(parts)};
}

Expression bracketed(Expression inside) {
  return {brackets, "", "", {std::move(inside)}};
}

Expression unbracketed(Expression part) {
  return part.kind == brackets && part.parts.size() == 1 ? std::move(part.parts.front()) : part;
}

// A negative number after an operator needs brackets.
Expression as_operand(Expression part) {
  return part.kind == number && trimmed(part.text).starts_with("−") ? bracketed(std::move(part)) : part;
}

bool is_relation(std::string_view token) {
  return token == "=" || token == "<" || token == ">" || token == "≤" || token == "≥";
}

// A name starts with a Latin letter, or is one Greek letter.
bool is_name(std::string_view token) {
  if (token.empty()) return false;
  return std::isalpha(static_cast<unsigned char>(token[0])) != 0 || (token >= "Α" && token <= "ω");
}

Expression matrix_of(std::vector<Expression> rows) {
  for (const Expression& cells : rows) {
    if (cells.kind != brackets || cells.parts.size() != rows.front().parts.size())
      throw std::invalid_argument("a matrix takes rows of equal length, each in brackets");
  }
  return {matrix, "", "", std::move(rows)};
}

// NOLINTBEGIN(misc-no-recursion): formulas nest
class Parser {
 public:
  Parser(std::string_view formula, const Notebook* notes, NumberStyle style)
      : tokens_(tokens_of(formula)), notes_(notes), style_(style) {
    // A lesson file's formula must not nest deeply enough to overflow the stack.
    constexpr std::size_t most_tokens = 500;
    if (tokens_.size() > most_tokens) throw std::invalid_argument("a formula is too long");
    std::erase(tokens_, " ");
    std::ranges::replace(tokens_, std::string_view("-"), std::string_view("−"));
    std::ranges::replace(tokens_, std::string_view("*"), std::string_view("·"));
  }

  Expression whole() {
    std::vector<Expression> parts{sum()};
    while (is_relation(peek())) {
      parts.push_back({sign, std::string(tokens_[next_++])});
      parts.push_back(sum());
    }
    expect("");
    return row_of(std::move(parts));
  }

 private:
  std::string_view peek(std::size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : "";
  }
  bool take(std::string_view token) {
    if (peek() != token) return false;
    ++next_;
    return true;
  }
  void expect(std::string_view token) {
    if (!take(token))
      throw std::invalid_argument("a formula has an unexpected \"" + std::string(peek()) + "\"");
  }
  std::optional<Value> value_of(std::string_view named) const {
    return notes_ != nullptr ? look_up(named, *notes_) : std::nullopt;
  }

  Expression sum() {
    std::vector<Expression> parts{product(true)};
    while (peek() == "+" || peek() == "−") {
      parts.push_back({sign, std::string(tokens_[next_++])});
      parts.push_back(product(false));
    }
    return row_of(std::move(parts));
  }

  Expression product(bool leading) {
    std::vector<Expression> parts{leading ? factor() : as_operand(factor())};
    while (peek() == "·" || peek() == "×" || peek() == "/") {
      const std::string_view operation = tokens_[next_++];
      Expression right = factor();
      const auto is_short = [](const Expression& one) { return one.kind == number || one.kind == name; };
      const bool fits_on_one_line =
          parts.size() == 1 && is_short(parts[0]) && is_short(right);  // as u/2 does
      if (operation == "/" && !fits_on_one_line) {
        parts = {{fraction, "", "", {unbracketed(row_of(std::move(parts))), unbracketed(std::move(right))}}};
      } else {
        parts.insert(parts.end(),
                     {{sign, operation == "×" ? "" : std::string(operation)}, as_operand(std::move(right))});
      }
    }
    return row_of(std::move(parts));
  }

  // A vector in a list is replaced by its components, so that (p, 1) shows four numbers. The
  // arguments of a function stay whole.
  Expression list(bool is_of_arguments = false) {
    Expression all{brackets};
    do {
      const bool is_vector =
          !is_of_arguments && value_of(peek()).value_or(Value()).size > 1 && peek(1) == ",";
      Expression part = sum();
      if (is_vector) all.parts.insert(all.parts.end(), part.parts.begin(), part.parts.end());
      if (!is_vector) all.parts.push_back(std::move(part));
    } while (take(","));
    expect(")");
    return all;
  }

  Expression factor() {
    if (take("−")) return row_of({{word, "−"}, as_operand(factor())});
    if (take("(")) return with_square(list());
    if (take("|")) return with_square(length());
    const std::string token(peek());
    const bool named = is_name(token);
    if (!named && (token.empty() || std::isdigit(static_cast<unsigned char>(token[0])) == 0))
      expect("a value");
    ++next_;
    if (named && take("(")) return call(token);
    const std::string unit = take("°") ? "°" : "";
    if (!named) return with_square({number, token + unit});
    const auto value = value_of(token);
    Expression term = value ? expression_of_value(token, *value, style_) : Expression{name, "", token};
    term.text += unit;
    return with_square(std::move(term));
  }

  Expression with_square(Expression base) {
    if (!take("²")) return base;
    return row_of({as_operand(std::move(base)), {word, "²"}});
  }

  Expression length() {
    if (const auto vector = value_of(peek()); vector && peek(1) == "|") {
      next_ += 2;
      return {number, format_number(glm::length(vector->xyzw()), style_.decimals)};
    }
    Expression inside{bars, "", "", {sum()}};
    expect("|");
    return inside;
  }

  Expression call(const std::string& function) {
    if (const auto a = value_of(peek()), b = value_of(peek(2));
        function == "dot" && a && b && peek(1) == "," && peek(3) == ")") {
      next_ += 4;
      return {number, format_small(glm::dot(a->xyz(), b->xyz()), style_.decimals)};
    }
    Expression arguments = list(true);
    if ((function == "dot" || function == "cross") && arguments.parts.size() != 2)
      throw std::invalid_argument(function + " takes two vectors");
    // The dot product keeps its name, because a dot already means ordinary multiplication.
    if (function == "cross") {
      const auto operand = [&](std::size_t i) {
        const Expression& part = arguments.parts.at(i);
        return part.kind == row ? bracketed(part) : part;
      };
      return row_of({operand(0), {sign, "×"}, operand(1)});
    }
    if (function == "matrix") return matrix_of(std::move(arguments.parts));
    if (function == "sqrt") return {root, "", "", std::move(arguments.parts)};
    if (function == "rad") return row_of({arguments.parts.at(0), {word, " rad"}});
    return row_of({{word, function}, std::move(arguments)});
  }

  std::vector<std::string_view> tokens_;
  const Notebook* notes_;
  NumberStyle style_;
  std::size_t next_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Expression expression_of(std::string_view formula, const Notebook* notes, NumberStyle style) {
  return Parser(formula, notes, style).whole();
}

Expression expression_of_value(std::string_view named, const Value& value, NumberStyle style) {
  if (value.size == 1) return {number, format_named(named, value, style), std::string(named)};
  Expression vector{brackets};
  for (int i = 0; i < value.size; ++i) {
    vector.parts.push_back(
        {number, format_vector(value.xyzw()[i], style.decimals, style.steady), std::string(named)});
  }
  return vector;
}

}  // namespace pickray
