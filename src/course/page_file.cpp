#include "course/page_file.hpp"

#include "course/selection_file.hpp"
#include "course/values.hpp"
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

void read_controls(Fields& fields, const Names& controls, Page& page) {
  const std::vector<std::string_view> known{"timeline", "play-backward"};
  for (const std::string& name : controls) {
    const std::string_view control = known.at(fields.index_among("controls", name, known));
    if (control == "timeline") page.timeline = true;
    if (control == "play-backward") page.play_backward = true;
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
  fields.list("figures", [&](Fields& figure) { page.figures.push_back(read_figure(figure, page.scene)); });
  const bool repeats_a_view = page.figures.size() == 2 && page.figures[0].kind == page.figures[1].kind &&
                              page.figures[0].kind != PageFigure::Kind::flat;
  if (page.figures.size() > 2 || repeats_a_view)
    fields.fail("figures", "there is room for two, if they differ");
  if (page.figures.size() == 2 &&
      std::ranges::count(page.figures, PageFigure::Kind::explore, &PageFigure::kind) > 0)
    fields.fail("figures", R"("explore" leaves no room for a second figure)");
  // Version 1 had no figures and no markup: each page was plain text beside Explore.
  page.has_markup = !page.figures.empty();
  if (page.figures.empty()) page.figures.push_back({PageFigure::Kind::explore});
  fields.read("introduces", page.introduces);
  fields.read("formulas", page.formulas);
  for (const std::string& formula : page.formulas) check_formula(fields, formula, resting_values(page.scene));
  Names controls;
  fields.read("controls", controls);
  read_controls(fields, controls, page);
  if (page.shows_explore() && page.mystery)
    fields.fail("figures",
                "a page with a mystery needs a figure other than Explore, which would name the mistake");
  if (page.shows_explore() && !controls.empty())
    fields.fail("controls", "Explore has controls of its own, so this page can add none");
}

}  // namespace pickray
