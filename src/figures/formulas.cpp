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

}  // namespace

Typeset typeset_equation(const Step& step, const StepLine& line, bool secret, float width, bool in_full) {
  std::vector<Expression> sides = sides_of(step, line, {3, true}, in_full);
  if (secret)
    sides = {line.formula.empty() ? Expression{Expression::Kind::number, "?"} : expression_of(line.formula)};
  // A vector that is the step's own result is in its heading already.
  if (sides.size() > 1 && step.result_names.size() == 1 && step.result_names[0] == line.name &&
      !line.name.ends_with("_1") && (*step.notes)[line.name].size > 1)
    sides.pop_back();

  const bool faulty = !line.mistakes.empty();
  Typeset row =
      faulty ? typeset_text("✗ ", theme().wrong) + typeset_maths(line.name) : typeset_maths(line.name);
  const float indent = std::min(row.width, px(22));
  Typeset tail;
  for (std::size_t i = 1; i < sides.size(); ++i) tail += equals() + typeset_maths(sides[i]);
  row += equals() + typeset_maths(sides[0]);

  Typeset rows;
  if (row.width + tail.width <= width) {
    add_row(rows, row + tail);
  } else if (add_row(rows, row.within(width)); sides.size() == 2 || indent + tail.width <= 1.08F * width) {
    if (sides.size() > 1) add_row(rows, tail.within(width - indent), indent);
  } else {
    for (std::size_t i = 1; i < sides.size(); ++i)
      add_row(rows, (equals() + typeset_maths(sides[i])).within(width - indent), indent);
  }
  if (!faulty) return rows;
  rows = rows.in_color(theme().wrong);
  add_row(rows,
          (typeset_text("✓ ", {}) + typeset_maths(line.name) + equals() + typeset_maths(line.right_formula))
              .in_color(theme().good)
              .within(width));
  return rows;
}

Typeset typeset_matrix(const Step& step, std::string_view name, int forward_z, int decimals) {
  const std::array<std::string_view, 4> axes{"right", "up", "forward", "eye"};
  const bool labelled = name == "V⁻¹";
  const float em = px(0.85F * maths_em);
  const float row_height = std::round(1.2F * em);
  const auto cells = cells_of(step, name, decimals);
  const auto name_of_axis = [&](std::size_t i) {
    const Expression word{Expression::Kind::number,
                          i == 2 && forward_z < 0 ? "back" : std::string(axes.at(i)),
                          std::string(axes.at(i))};
    return typeset_maths(word, em);
  };

  Typeset grid;
  for (std::size_t column = 0; column < 4; ++column) {
    const float left = grid.width + px(decimals == 0 ? 16 : 8);
    for (std::size_t row = 0; row < 4; ++row) {
      const std::string term(labelled ? axes.at(step.row_vectors ? row : column) : name);
      grid.put(typeset_maths(Expression{Expression::Kind::number, cells.at(row).at(column), term}, em),
               {left, (static_cast<float>(row) - 1.5F) * row_height});
    }
    if (labelled && !step.row_vectors) {
      const Typeset heading = name_of_axis(column);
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
  return typeset_maths(name) + equals() + grid;
}

Typeset typeset_step(const Step& step, StepDetail detail, bool secret, int forward_z, float width) {
  Typeset rows;
  for (const StepLine& line : step.lines) {
    const bool wanted = detail == StepDetail::everything ||
                        (detail == StepDetail::faults ? !line.mistakes.empty() : line.key);
    if (wanted) add_row(rows, typeset_equation(step, line, secret, width, detail == StepDetail::everything));
  }
  std::vector<std::string_view> matrices = step.matrix_names;
  const bool walks_axes = std::ranges::count(step.lines, "forward", &StepLine::name) > 0;
  if (walks_axes && std::ranges::count(matrices, "V⁻¹") == 0) matrices.emplace_back("V⁻¹");
  for (const std::string_view name : matrices) {
    const bool is_key = name == "V⁻¹" && step.id == StepId::world && matrices.size() == 1;
    if (detail == StepDetail::everything || (detail == StepDetail::key_lines && is_key))
      add_row(rows, typeset_matrix(step, name, forward_z).within(width));
  }
  return rows;
}

}  // namespace pickray
