#include "scene/figure_info.hpp"

#include <algorithm>
#include <stdexcept>

#include "files/text.hpp"

namespace pickray {
namespace {

// True if the near-plane method works out t first, and r from it.
bool starts_from_the_height(const Query& query) {
  const Lens& lens = query.setup.lens;
  return query.recipe.method == Method::near_plane && (lens.orthographic || !lens.fov_is_horizontal);
}

bool uses_camera_basis(const Query& query) {
  return query.recipe.method == Method::camera_basis;
}

bool marches_over_terrain(const Query& query) {
  return query.terrain.method != TerrainMethod::exact;
}

bool tests_objects(const Query& query) {
  return query.recipe.method != Method::depth_buffer;
}

bool is_offered(const FigureInfo& figure, const FigureInfo::InStep& place, const Query& query) {
  const bool suits_method =
      place.methods.empty() || std::ranges::count(place.methods, query.recipe.method) > 0;
  return suits_method && (figure.available_if == nullptr || figure.available_if(query));
}

}  // namespace

const std::vector<FigureInfo>& figure_table() {
  using Needs = FigureInfo::Needs;
  using Size = FigureInfo::Size;
  static const std::vector<FigureInfo> table{
#define FIGURE(name, draw, ...) FigureInfo{.key = FigureId::name, __VA_ARGS__},
#include "scene/figure_table.inc"
#undef FIGURE
  };
  return table;
}

const FigureInfo& info_of(FigureId figure) {
  const auto row = std::ranges::find(figure_table(), figure, &FigureInfo::key);
  if (row == figure_table().end()) throw std::out_of_range("FigureId::usual is not a figure");
  return *row;
}

std::vector<FigureId> figures_of(StepId step, const Query& query) {
  std::vector<FigureId> figures;
  for (const FigureInfo& figure : figure_table()) {
    const auto place = std::ranges::find(figure.steps, step, &FigureInfo::InStep::step);
    if (place == figure.steps.end() || !is_offered(figure, *place, query)) continue;
    const bool comes_first = figure.comes_first_if != nullptr && figure.comes_first_if(query);
    figures.insert(comes_first ? figures.begin() : figures.end(), figure.key);
  }
  return figures;
}

FigureId chosen_figure(const Scene& scene) {
  const ViewState& view = scene.view;
  const std::vector<FigureId> figures =
      figures_of(view.step, {scene.setup({}), {}, view.recipe, view.terrain, scene.objects});
  return std::ranges::count(figures, view.figure) > 0 ? view.figure : figures.front();
}

bool can_draw(FigureId figure, const Query& query) {
  const FigureInfo& info = info_of(figure);
  return std::ranges::any_of(info.steps,
                             [&](const FigureInfo::InStep& place) { return is_offered(info, place, query); });
}

std::vector<std::string_view> ids_in(std::string_view list) {
  std::vector<std::string_view> ids;
  while (!list.empty()) ids.push_back(take_word(list));
  return ids;
}

}  // namespace pickray
