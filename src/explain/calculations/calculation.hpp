// Some figures show a calculation that is not one of the trace's steps, such as the test of a sphere anywhere
// in the world. The figure is drawn from the calculation's values, and the steps panel shows its formulas.
#pragma once

#include <array>

#include "explain/steps.hpp"
#include "explain/value_ids.hpp"
#include "scene/drag.hpp"

namespace pickray {

struct CalculationInput {
  const Trace& trace;
  const ViewState& view;
  const PixelReader& read_pixel;
  std::optional<Drag> drag;  // the drag that is in progress
};

// The ids of the distances at which a ray enters and leaves each slab of a box.
struct SlabIds {
  std::string_view enter, leave;
};
inline constexpr std::array<SlabIds, 3> slab_ids{{{value_id::enter_x, value_id::leave_x},
                                                  {value_id::enter_y, value_id::leave_y},
                                                  {value_id::enter_z, value_id::leave_z}}};

// A matrix for column vectors, as formulas. It is indexed as [row][column].
using MatrixFormulas = std::array<std::array<std::string, 4>, 4>;

struct Calculation {
  Step step;
  std::string outcome;  // a sentence or two on the result, or on why there is none
  bool is_miss = false;
  std::optional<std::size_t> object{};  // the one that it is about
  std::optional<std::uint32_t> triangle{};
  std::optional<Drag> drag{};
  MatrixFormulas matrix{};

  // True if the scene has nothing to calculate with.
  bool is_empty() const { return step.lines.empty(); }
  bool has(std::string_view id) const { return step.notes->find(id) != nullptr; }
  const Value& operator[](std::string_view id) const { return (*step.notes)[id]; }
};

bool has_calculation(FigureId figure);

// Nothing if the figure shows only the trace's own steps, or if there is no ray.
std::optional<Calculation> calculation_for(FigureId figure, const CalculationInput& input);

}  // namespace pickray
