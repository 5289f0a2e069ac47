#include "figures/calculations/matrices.hpp"

#include "figures/formulas.hpp"

namespace pickray {
namespace {

Typeset typeset_in_symbols(const MatrixFormulas& formulas, bool row_vectors) {
  const float em = px(0.85F * maths_em);
  std::array<std::array<Typeset, 4>, 4> cells;
  std::array<float, 4> widths{};
  for (std::size_t row = 0; row < 4; ++row) {
    for (std::size_t column = 0; column < 4; ++column) {
      const Typeset& cell = cells.at(row).at(column) =
          typeset_maths(row_vectors ? formulas.at(column).at(row) : formulas.at(row).at(column), em);
      widths.at(column) = std::max(widths.at(column), cell.width + px(12));
    }
  }
  Typeset rows;
  for (const auto& row : cells) {
    Typeset line;
    float left = 0;
    for (std::size_t column = 0; column < 4; ++column) {
      line.put(row.at(column), {left + (widths.at(column) - row.at(column).width) / 2, 0});
      left += widths.at(column);
    }
    line.width = left;
    rows.add_row(line, px(2));
  }
  // Its middle is level with the equals sign.
  const float half = rows.descent / 2 + px(2);
  const float axis = -px(5);
  Typeset matrix;
  matrix.put(rows, {px(4), axis - rows.descent / 2});
  matrix.width += px(4);
  for (const auto& [x, serif] : {std::pair{px(1), px(5)}, {matrix.width - px(1), -px(5)}})
    matrix.rules.push_back(
        {{{x + serif, axis - half}, {x, axis - half}, {x, axis + half}, {x + serif, axis + half}},
         theme().dim});
  matrix.ascent = half - axis;
  matrix.descent = half + axis;
  return matrix;
}

}  // namespace

Rect draw_matrices(const CalculationFigure& figure, std::string_view id) {
  const Step& step = figure.values.step;
  const Rect& room = figure.room;
  const Typeset symbols = typeset_maths(id) + typeset_maths(Expression{Expression::Kind::sign, "="}) +
                          typeset_in_symbols(figure.values.matrix, step.row_vectors);
  const Typeset numbers = typeset_matrix(step, id, figure.input.setup().rules().forward_z);
  Typeset both;
  if (symbols.width + numbers.width + px(24) < room.size().x) {
    both = symbols + Typeset{.width = px(24)} + numbers;
  } else {
    both.add_row(symbols.within(room.size().x), 0);
    both.add_row(numbers.within(room.size().x), px(12));
  }
  constexpr float most_of_height = 0.62F;
  both = both.within(both.width * most_of_height * room.size().y / both.size().y);
  const Rect covered =
      figure.canvas.text(both, {room.centre().x - both.width / 2, room.max.y - both.size().y - px(4)});
  return {room.min, {room.max.x, covered.min.y - px(8)}};
}

}  // namespace pickray
