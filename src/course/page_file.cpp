#include "course/page_file.hpp"

#include "course/selection_file.hpp"
#include "course/values.hpp"
#include "explain/calculations/calculation.hpp"
#include "explain/expression.hpp"
#include "scene/figure_info.hpp"

namespace pickray {
namespace {

// What a page can show, besides the figures in the table.
struct OtherFigure {
  std::string_view id;
  PageFigure::Kind kind;
  FigureParts parts{};
};
constexpr auto other_figures = std::to_array<OtherFigure>({
    {"camera", PageFigure::Kind::camera, camera_view_parts},
    {"observer", PageFigure::Kind::observer, observer_parts},
    {"code", PageFigure::Kind::code},
    {"explore", PageFigure::Kind::explore},
    {"listing", PageFigure::Kind::listing},
    {"none", PageFigure::Kind::none},
});

std::string_view read_figure_name(Fields& fields) {
  std::vector<std::string_view> names = ids_of(figure_table());
  for (const OtherFigure& other : other_figures) names.push_back(other.id);
  std::string name;
  fields.read("name", name);
  return names.at(fields.index_among("name", name, names));
}

glm::dvec2 read_inset_corner(Fields& fields) {
  struct Corner {
    glm::dvec2 key;
    std::string_view id;
  };
  const std::array<Corner, 4> corners{
      {{{0, 0}, "top-left"}, {{1, 0}, "top-right"}, {{0, 1}, "bottom-left"}, {{1, 1}, "bottom-right"}}};
  glm::dvec2 corner{0};
  fields.choose("inset", corners, corner);
  return corner;
}

PageFigure read_figure(Fields& fields, const Scene& scene) {
  PageFigure figure;
  std::vector<FigureParts> parts;
  const std::string_view name = read_figure_name(fields);
  if (const OtherFigure* other = find_by_id(other_figures, name)) {
    figure.kind = other->kind;
    parts.push_back(other->parts);
  } else if (const FigureInfo* info = find_by_id(figure_table(), name)) {
    if (!can_draw(info->key, resting_query(scene)))
      fields.fail("name",
                  fmt::format(R"("{}" needs another method or terrain search in the page's scene)", name));
    figure.id = info->key;
    parts.push_back(info->parts);
  }
  if (fields.has("title")) fields.read("title", figure.title.emplace());
  if (fields.has("inset")) {
    figure.inset = read_inset_corner(fields);
    parts.push_back(inset_parts);
  }
  figure.selection = read_selection(fields, name, parts, scene);
  return figure;
}

// If the page lists no figure, it keeps the one that it has.
void read_figures(Fields& fields, Page& page) {
  using enum PageFigure::Kind;
  std::vector<PageFigure> figures;
  fields.list("figures", [&](Fields& figure) { figures.push_back(read_figure(figure, page.scene)); });
  const bool repeats_a_view =
      figures.size() == 2 && figures[0].kind == figures[1].kind && figures[0].kind != flat;
  if (figures.size() > 2 || repeats_a_view)
    fields.fail("figures",
                "a page can have at most two figures, and two 3D views or listings only if they differ");
  for (const PageFigure& figure : figures) {
    if (figures.size() == 2 && (figure.kind == explore || figure.kind == none || figure.kind == listing))
      fields.fail("figures",
                  fmt::format(R"("{}" leaves no room for a second figure)",
                              std::ranges::find(other_figures, figure.kind, &OtherFigure::kind)->id));
  }
  if (!figures.empty()) page.figures = std::move(figures);
}

void read_controls(Fields& fields, const Names& controls, Page& page) {
  const std::vector<std::string_view> known{"timeline", "play-backward", "starters"};
  for (const std::string& name : controls) {
    const std::string_view control = known.at(fields.index_among("controls", name, known));
    if (control == "timeline") page.timeline = true;
    if (control == "play-backward") page.play_backward = true;
    if (control == "starters") page.offers_starters = true;
  }
}

void check_formula(Fields& fields, const std::string& formula, const Notebook& values) {
  try {
    expression_of(formula);
  } catch (const std::invalid_argument& error) {
    fields.fail("formulas", fmt::format(R"("{:.60}": {})", formula, error.what()));
  }
  if (formula.find('=') == std::string::npos && values.find(formula) == nullptr && !look_up(formula, values))
    fields.fail("formulas",
                fmt::format(R"("{:.60}" is neither an equation nor one of the page's values)", formula));
}

}  // namespace

void read_page_display(Fields& fields, Page& page) {
  read_figures(fields, page);
  // The values of a figure's own calculation become values of the page: see values_of().
  if (has_calculation(page.figures.front().id)) page.scene.view.figure = page.figures.front().id;
  fields.read("introduces", page.introduces);
  fields.read("formulas", page.formulas);
  for (const std::string& formula : page.formulas) check_formula(fields, formula, resting_values(page.scene));
  Names controls;
  fields.read("controls", controls);
  read_controls(fields, controls, page);
  if (page.shows_explore() && !controls.empty())
    fields.fail("controls", "Explore has controls of its own, so this page can add none");
}

}  // namespace pickray
