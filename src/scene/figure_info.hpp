// What is known about a figure without drawing it: its names, when it is offered, and its parts.
#pragma once

#include <string_view>
#include <vector>

#include "scene/scene.hpp"

namespace pickray {

// The ids that a lesson can use to select parts of a figure, separated by spaces. Parts that belong together
// share an id. A test compares these lists with what the figures really draw.
struct FigureParts {
  std::string_view labels{};
  std::string_view handles{};
  std::string_view lines{};  // lines, arrows and dots, other than those that have a handle's id
  std::string_view panes{};  // whole areas, whose room goes to the rest of the figure if they are left out
};

struct FigureInfo {
  struct InStep {
    StepId step;
    std::vector<Method> methods{};  // empty means every method
  };
  // How far the trace must get for the figure to have something to show.
  enum class Needs { ndc, ray, round_trip };
  // In Explore, a tall figure takes a whole column, and the observer becomes narrower.
  enum class Size { usual, tall };

  FigureId key;
  std::string_view id;  // as scene files, lesson files and --figure name it
  std::string_view title;
  std::string_view description;  // what it shows, for its caption and for a reader who cannot see it
  std::vector<InStep> steps;
  Needs needs = Needs::ray;
  Size size = Size::usual;
  bool is_dense = false;  // it has so many parts that a lesson's page does not magnify it
  bool (*available_if)(const Query&) = nullptr;
  bool (*comes_first_if)(const Query&) = nullptr;
  FigureParts parts;
};

const std::vector<FigureInfo>& figure_table();

// Throws std::out_of_range for FigureId::usual.
const FigureInfo& info_of(FigureId figure);

// The figures that a step offers for this query, with the usual one first.
std::vector<FigureId> figures_of(StepId step, const Query& query);

// The figure that Explore shows: the one that was asked for, if the open step offers it.
FigureId chosen_figure(const Scene& scene);

// False if no step offers the figure, because it shows values that the query's method does not compute.
bool can_draw(FigureId figure, const Query& query);

// The two 3D views, which a lesson can also use as figures.
inline constexpr FigureParts camera_view_parts{.labels =
                                                   "hit picked guessed_pick view_depth drag_plane eye "
                                                   "image_plane near_plane far_plane wrong_ray behind ghost",
                                               .handles = "probe",
                                               .lines = "hit normal eye near_plane p_view"};
inline constexpr FigureParts observer_parts{
    .labels =
        "hit behind eye image_plane near_plane far_plane wrong_ray p_1 p_2 p_hit d_world view_depth "
        "drag_plane x y z fourth depth axis_numbers window ghost",
    .handles = "probe",
    .lines = "hit normal eye near_plane p_view p_1 p_2 p_hit d_world axes"};

// The small camera image that a lesson can put in the corner of any figure.
inline constexpr FigureParts inset_parts{.handles = "cursor", .lines = "probe"};

// The id of the ring and label with which any figure marks a student's wrong answer.
inline constexpr std::string_view wrong_answer_id = "guess";

// Splits one of the lists in FigureParts.
std::vector<std::string_view> ids_in(std::string_view list);

}  // namespace pickray
