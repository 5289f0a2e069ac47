#include "explain/calculations/calculation.hpp"

#include <map>

#include "explain/calculations/builder.hpp"

namespace pickray {
namespace {

const auto& calculation_table() {
  static const std::map<FigureId, Calculation (*)(CalculationBuilder&)> table{
      {FigureId::basis, calculate_basis},
      {FigureId::view_matrix, calculate_view_matrix},
      {FigureId::projection_matrix, calculate_projection_matrix},
      {FigureId::object_space, calculate_object_space},
      {FigureId::plane, calculate_plane},
      {FigureId::sphere, calculate_sphere},
      {FigureId::slabs, calculate_slabs},
      {FigureId::triangle, calculate_triangle},
      {FigureId::bvh, calculate_bvh},
      {FigureId::id_buffer, calculate_id_buffer},
      {FigureId::drag, calculate_drag}};
  return table;
}

}  // namespace

bool has_calculation(FigureId figure) {
  return calculation_table().contains(figure);
}

std::optional<Calculation> calculation_for(FigureId figure, const CalculationInput& input) {
  const auto row = calculation_table().find(figure);
  const auto& ray = input.trace.pick.ray();
  if (row == calculation_table().end() || !ray) return std::nullopt;
  CalculationBuilder builder(input, *ray);
  return row->second(builder);
}

}  // namespace pickray
