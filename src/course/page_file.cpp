#include "course/page_file.hpp"

#include "course/values.hpp"
#include "explain/expression.hpp"
#include "explain/step_figures.hpp"

namespace pickray {
namespace {

void read_figure_name(Fields& fields, const Query& query, PageFigure& figure) {
  std::vector<std::string_view> names = ids_of(figure_ids);
  names.front() = "camera";  // in place of "usual", which is no figure
  names.insert(names.end(), {"observer", "code"});
  std::string name;
  fields.read("name", name);
  const std::size_t index = fields.index_among("name", name, names);
  using enum PageFigure::Kind;
  figure.kind = name == "camera" ? camera : name == "observer" ? observer : name == "code" ? code : flat;
  if (figure.kind != flat) return;
  figure.id = figure_ids.at(index).key;
  if (!can_draw(figure.id, query))
    fields.fail("name",
                fmt::format(R"("{}" needs another method or terrain search in the page's scene)", name));
}

PageFigure read_figure(Fields& fields, const Query& query) {
  PageFigure figure{.selection = {.handles = Names()}};
  read_figure_name(fields, query, figure);
  if (fields.has("labels")) fields.read("labels", figure.selection.labels.emplace());
  fields.read("handles", figure.selection.handles.emplace());
  fields.read("without", figure.selection.without);
  if (fields.has("title")) fields.read("title", figure.title.emplace());
  if (fields.has("inset")) {
    std::string name;
    fields.read("inset", name);
    const std::size_t corner =
        fields.index_among("inset", name, {"top-left", "top-right", "bottom-left", "bottom-right"});
    figure.inset = {corner % 2 == 1, corner >= 2};
  }
  return figure;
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
  const Query query = resting_query(page.scene);
  fields.list("figures", [&](Fields& figure) { page.figures.push_back(read_figure(figure, query)); });
  const bool repeats_a_view = page.figures.size() == 2 && page.figures[0].kind == page.figures[1].kind &&
                              page.figures[0].kind != PageFigure::Kind::flat;
  if (page.figures.size() > 2 || repeats_a_view)
    fields.fail("figures", "there is room for two, if they differ");
  fields.read("introduces", page.introduces);
  fields.read("formulas", page.formulas);
  for (const std::string& formula : page.formulas) check_formula(fields, formula, resting_values(page.scene));
  Names controls;
  fields.read("controls", controls);
  for (const std::string& control : controls)
    (fields.index_among("controls", control, {"timeline", "play-backward"}) == 0 ? page.timeline
                                                                                 : page.play_backward) = true;
  if (page.is_card() && (page.mystery || !controls.empty() || !page.formulas.empty()))
    fields.fail("figures", "a page with formulas, controls or a mystery needs one");
}

}  // namespace pickray
