#include "figures/calculations/matrices.hpp"

#include "figures/formulas.hpp"

namespace pickray {
namespace {

Typeset typeset_in_symbols(const MatrixFormulas& formulas, bool row_vectors) {
  Expression matrix{Expression::Kind::matrix};
  for (std::size_t row = 0; row < 4; ++row) {
    Expression& cells = matrix.parts.emplace_back(Expression{Expression::Kind::brackets});
    for (std::size_t column = 0; column < 4; ++column)
      cells.parts.push_back(
          expression_of(row_vectors ? formulas.at(column).at(row) : formulas.at(row).at(column)));
  }
  return typeset_maths(matrix);
}

}  // namespace

Rect draw_matrices(const CalculationFigure& figure, std::string_view id) {
  const Step& step = figure.values.step;
  const Rect& room = figure.room;
  if (!figure.canvas.shows("matrices")) return room;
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
