#include "figures/formulas.hpp"

#include <algorithm>
#include <array>

#include "explain/equation.hpp"
#include "explain/notation.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

void add_row(Typeset& rows, const Typeset& row, float indent = 0) {
  rows.add_row(row, px(7), indent);
}

Typeset equals() {
  return typeset_maths(Expression{Expression::Kind::sign, "="});
}

// A vector that is the step's result is already in its heading. The first of a pair of points is repeated
// anyway, so that it can be compared with the second.
bool result_is_in_heading(const Step& step, const StepLine& line) {
  const bool is_result = step.result_names.size() == 1 && step.result_names.front() == line.name;
  const bool is_first_of_pair = line.name == value_id::h_1 || line.name == value_id::p_1;
  return is_result && !is_first_of_pair && (*step.notes)[line.name].size > 1;
}

// `start` is "name = formula", and `sides` are all the right-hand sides, of which that formula is the first.
Typeset broken_to_fit(const Typeset& start, const std::vector<Expression>& sides, float indent, float width) {
  constexpr float most_shrinking = 1.08F;  // beyond this, another row is easier to read than smaller type
  Typeset tail;
  for (std::size_t i = 1; i < sides.size(); ++i) tail += equals() + typeset_maths(sides[i]);
  Typeset rows;
  if (start.width + tail.width <= width) {
    add_row(rows, start + tail);
    return rows;
  }
  add_row(rows, start.within(width));
  if (sides.size() > 2 && indent + tail.width <= most_shrinking * width) {
    add_row(rows, tail.within(width - indent), indent);
    return rows;
  }
  for (std::size_t i = 1; i < sides.size(); ++i)
    add_row(rows, (equals() + typeset_maths(sides[i])).within(width - indent), indent);
  return rows;
}

}  // namespace

Typeset typeset_equation(const Step& step, const StepLine& line, bool secret, float width, bool in_full) {
  std::vector<Expression> sides = sides_of(step, line, {3, true}, in_full);
  if (secret)
    sides = {line.formula.empty() ? Expression{Expression::Kind::number, "?"}
                                  : expression_in(step, line.formula)};
  if (sides.size() > 1 && result_is_in_heading(step, line)) sides.pop_back();

  const bool faulty = !line.mistakes.empty();
  const Typeset symbol = typeset_maths(expression_in(step, line.name));
  const Typeset name = faulty ? typeset_text("✗ ", theme().wrong) + symbol : symbol;
  Typeset rows =
      broken_to_fit(name + equals() + typeset_maths(sides[0]), sides, std::min(name.width, px(22)), width);
  if (!faulty) return rows;
  rows = rows.in_color(theme().wrong);
  add_row(rows, (typeset_text("✓ ", {}) + symbol + equals() +
                 typeset_maths(expression_in(step, line.right_formula)))
                    .in_color(theme().good)
                    .within(width));
  return rows;
}

Typeset typeset_matrix(const Step& step, std::string_view name, int forward_z, int decimals) {
  const std::array<std::string_view, 4> axes{value_id::right, value_id::up, value_id::forward, value_id::eye};
  const bool labelled = name == value_id::inverse_view;
  const float em = px(0.85F * maths_em);
  const float row_height = std::round(1.2F * em);
  const auto cells = cells_of(step, name, decimals);
  const auto name_of_axis = [&](std::size_t i) {
    const std::string id(axes.at(i));
    const bool points_back = id == value_id::forward && forward_z < 0;
    return typeset_maths(Expression{Expression::Kind::number, points_back ? "−" + id : id, id}, em);
  };

  Typeset grid;
  for (std::size_t column = 0; column < 4; ++column) {
    // A column is at least as wide as its heading.
    const Typeset heading = name_of_axis(column);
    const float cell_width =
        typeset_maths(Expression{Expression::Kind::number, cells.at(0).at(column)}, em).width;
    const float for_heading = labelled && !step.row_vectors ? std::max(0.0F, heading.width - cell_width) : 0;
    const float left = grid.width + px(8) + for_heading;
    for (std::size_t row = 0; row < 4; ++row) {
      const std::string term(labelled ? axes.at(step.row_vectors ? row : column) : name);
      grid.put(typeset_maths(Expression{Expression::Kind::number, cells.at(row).at(column), term}, em),
               {left, (static_cast<float>(row) - 1.5F) * row_height});
    }
    if (labelled && !step.row_vectors) {
      grid.put(heading, {grid.width - heading.width, -2.6F * row_height});
    }
  }
  const float top = -2.25F * row_height;
  const float bottom = 1.85F * row_height;
  for (const auto& [x, serif] : {std::pair{px(2), px(5)}, {grid.width + px(8), -px(5)}}) {
    grid.rules.push_back({{{x + serif, top}, {x, top}, {x, bottom}, {x + serif, bottom}}, theme().dim});
  }
  grid.width += px(10);
  grid.descent = std::max(grid.descent, bottom);
  const float beside = grid.width + px(3);
  for (std::size_t row = 0; row < 4 && labelled && step.row_vectors; ++row)
    grid.put(name_of_axis(row), {beside, (static_cast<float>(row) - 1.5F) * row_height});
  return typeset_maths(expression_in(step, name)) + equals() + grid;
}

Typeset typeset_step(const Step& step, StepDetail detail, bool secret, int forward_z, float width) {
  Typeset rows;
  for (const StepLine& line : step.lines) {
    const bool wanted = detail == StepDetail::everything ||
                        (detail == StepDetail::faults ? !line.mistakes.empty() : line.essential);
    if (wanted) add_row(rows, typeset_equation(step, line, secret, width, detail == StepDetail::everything));
  }
  std::vector<std::string_view> matrices = step.matrix_names;
  const bool uses_camera_axes = std::ranges::count(step.lines, value_id::forward, &StepLine::name) > 0;
  if (uses_camera_axes && std::ranges::count(matrices, value_id::inverse_view) == 0)
    matrices.emplace_back(value_id::inverse_view);
  for (const std::string_view name : matrices) {
    const bool is_essential =
        name == value_id::inverse_view && step.id == StepId::world && matrices.size() == 1;
    if (detail == StepDetail::everything || (detail == StepDetail::essentials && is_essential))
      add_row(rows, typeset_matrix(step, name, forward_z).within(width));
  }
  return rows;
}

}  // namespace pickray
