#include "ui/explore/step_body.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "explain/equation.hpp"

namespace pickray {
namespace {

float row_height() {
  return std::round(px(17));
}

// The longest start of `text` that fits, broken at a space, and outside brackets if it can be.
// Slight excess is left to be squeezed.
std::size_t fitting_length(std::string_view text, float room) {
  if (formula_width(text) <= 1.2F * room) return text.size();
  std::size_t anywhere = text.size();
  std::optional<std::size_t> outside;
  for (std::size_t at = text.find(' ', 3); at != std::string_view::npos; at = text.find(' ', at + 1)) {
    const std::string_view start = text.substr(0, at);
    if (formula_width(start) > room) break;
    if (start.back() != '(' && start.back() != ' ') anywhere = at;
    if (start.back() == ')' && std::ranges::count(start, '(') == std::ranges::count(start, ')')) outside = at;
  }
  return outside.value_or(anywhere);
}

}  // namespace

StepBody::StepBody(const Step& step, Depth depth, bool secret, float width) : width_(width) {
  if (depth == Depth::heading) return;
  const bool everything = depth >= Depth::all_lines;
  if (depth == Depth::explained) add_prose(step.remark, theme().dim);
  for (const StepLine& line : step.lines) {
    if (everything || (depth == Depth::faults ? !line.mistakes.empty() : line.key))
      add_equation(step, line, secret);
  }
  for (const std::string_view name : step.matrix_names) {
    if (everything) add_matrix(step, name);
  }
  if (height_ > 0) height_ += px(4);
}

void StepBody::add_formula(float x, std::string text, Color color) {
  pieces_.push_back({Piece::Kind::formula, {x, height_}, std::move(text), color});
}

float StepBody::add_wrapped(float x, float indent, std::string_view text, Color color) {
  while (true) {
    const std::string_view row = text.substr(0, fitting_length(text, width_ - x));
    add_formula(x, std::string(row), color);
    text.remove_prefix(row.size());
    if (text.empty()) return x + formula_width(row) + formula_width(" ");
    height_ += row_height();
    x = indent;
  }
}

void StepBody::add_equation(const Step& step, const StepLine& line, bool secret) {
  std::vector<std::string> parts = equation_of(step, line, {3, true});
  if (secret) parts = {line.formula.empty() ? "?" : with_symbols(line.formula)};
  // The step's own result is in its heading already.
  const bool in_heading = parts.size() > 1 && std::ranges::count(step.result_names, line.name) > 0;
  if (in_heading) parts.pop_back();
  const bool faulty = !line.mistakes.empty();
  const std::string name = fmt::format("{}{} ", faulty ? "✗ " : "", line.name);

  // Two short equations share a row.
  const bool is_short =
      !faulty && formula_width(fmt::format("{}= {}", name, fmt::join(parts, " = "))) < 0.47F * width_;
  const bool shares_row = is_short && half_row_free_;
  half_row_free_ = is_short && !shares_row;
  if (shares_row) height_ -= row_height();
  const float start = shares_row ? width_ / 2 : 0;
  add_formula(start, name, faulty ? theme().wrong : theme().text);

  // A vector's width varies, so its parts never share a row: the panel would jump as the mouse moves.
  const bool may_share = (*step.notes)[line.name].size == 1;
  const float indent = std::min(formula_width(name), px(22));
  float x = start + formula_width(name);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    Color color = i == 0 ? theme().text : theme().dim;
    if (i + 1 == parts.size() && !secret && !in_heading) color = theme().of(step.space);
    const std::string part = "= " + parts[i];
    if (i > 0 && (!may_share || x + 0.95F * formula_width(part) > width_)) {
      height_ += row_height();
      x = indent;
    }
    x = add_wrapped(x, indent + px(8), part, faulty ? theme().wrong : color);
  }
  height_ += row_height();
  if (!faulty) return;
  add_formula(0, fmt::format("✓ {} = {}", line.name, with_symbols(line.right_formula)), theme().good);
  height_ += row_height();
}

void StepBody::add_matrix(const Step& step, std::string_view name) {
  height_ += px(3);
  const float left = formula_width("V⁻¹ = ");
  const float top = height_;
  pieces_.push_back(
      {Piece::Kind::formula, {0, top + 1.5F * row_height()}, fmt::format("{} =", name), theme().text});
  for (const auto& row : cells_of(step, name, 3)) {
    add_formula(left + px(3), fmt::format("{} ", fmt::join(row, " ")), theme().text);
    height_ += row_height();
  }
  pieces_.push_back({Piece::Kind::brackets, {left, top}, pieces_.back().text, theme().dim});
  height_ += px(2);
}

void StepBody::add_prose(std::string_view text, Color color) {
  pieces_.push_back({Piece::Kind::prose, {0, height_}, wrapped(text, fonts().text, width_), color});
  height_ += text_size(pieces_.back().text, fonts().text, width_).y + px(3);
}

void StepBody::draw(glm::vec2 corner) const {
  for (const Piece& piece : pieces_) {
    const glm::vec2 at = corner + piece.at;
    if (piece.kind == Piece::Kind::formula) draw_formula(at, piece.text, piece.color, width_ - piece.at.x);
    if (piece.kind == Piece::Kind::prose)
      draw_text(at, piece.text, piece.color, fonts().text, {0, 0}, width_);
    if (piece.kind != Piece::Kind::brackets) continue;
    const glm::vec2 size{std::min(formula_width(piece.text) + px(3), width_ - piece.at.x),
                         4 * row_height() - px(1)};
    for (const float side : {0.0F, 1.0F}) {
      const glm::vec2 top = glm::round(at + glm::vec2(side * size.x, 0)) + 0.5F;
      const glm::vec2 bottom = top + glm::vec2(0, size.y);
      const glm::vec2 serif{px(4) * (1 - 2 * side), 0};
      draw_line(top, bottom, piece.color, px(1));
      for (const glm::vec2 end : {top, bottom}) draw_line(end, end + serif, piece.color, px(1));
    }
  }
}

}  // namespace pickray
