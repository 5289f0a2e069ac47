#include "figures/page/words.hpp"

#include <utility>

#include "course/values.hpp"
#include "figures/formulas.hpp"
#include "figures/kit/prose.hpp"
#include "figures/page/blocks.hpp"
#include "figures/page/page_text.hpp"

namespace pickray {
namespace {

// A formula may be shrunk to this fraction of its size before it is broken into two rows.
constexpr float least_formula_scale = 0.85F;

// A lesson's first page starts with the lesson's question. Its full text starts with the whole opening.
Typeset heading_of(const LessonRun& run, const ProseStyle& prose, PageText how_much) {
  Typeset rows;
  const Prose& opening = run.lesson.opening;
  if (run.page_index == 0 && !opening.empty()) {
    rows.add_row(typeset_blocks(std::span(opening).first(1), prose).in_color(theme().accent), 0);
    if (how_much == PageText::full)
      rows.add_row(typeset_blocks(std::span(opening).subspan(1), prose), 0.6F * prose.em);
  }
  const float large = px(page_magnification * 1.15F * text_em);
  rows.add_row(typeset_text(run.page().title, theme().text, Face::text, large).within(prose.width),
               px(how_much == PageText::full ? 22 : 10));
  return rows;
}

// A sum that is too wide is broken into two rows, at a plus sign near its middle.
Typeset typeset_sum(std::string_view formula, float width, float em) {
  Typeset whole = typeset_maths(formula, em);
  const std::size_t plus = formula.find(" + ", 2 * formula.size() / 5);
  if (least_formula_scale * whole.width <= width || plus == std::string_view::npos ||
      formula.find_first_of("(|") != std::string_view::npos)
    return whole;
  Typeset rows = typeset_maths(formula.substr(0, plus), em);
  const Typeset rest = typeset_maths(Expression{Expression::Kind::sign, "+"}, em) +
                       typeset_maths(formula.substr(plus + 3), em);
  rows.put(rest, {em, rows.descent + rest.ascent + px(3)});
  return rows;
}

Typeset typeset_formula(const std::string& formula, const Page& page, const FigureInput& input,
                        const Notebook& values, float width, float em) {
  if (const Entry* entry = values.find(formula); entry != nullptr && entry->value.is_matrix()) {
    const ConventionRules& rules = input.setup().rules();
    const Step owner{StepId::world, "", Space::world, {}, {}, {}, {}, &values, rules.row_vectors};
    return typeset_matrix(owner, entry->name, rules.forward_z, decimals_for(entry->value.matrix))
        .within(width);
  }
  const Typeset line = typeset_sum(formula, width, em);
  const auto number = result_shown(formula, page, input, values);
  if (!number) return line.within(width);
  const Typeset result = typeset_maths(Expression{Expression::Kind::sign, "="}, em) +
                         typeset_maths(*number, em).in_color(line.runs.front().color);
  if (least_formula_scale * (line.width + result.width) <= width && line.descent < 1.2F * em)
    return (line + result).within(width);
  Typeset rows = line.within(width);
  rows.put(result.within(width - em), {em, rows.descent + result.ascent + px(3)});
  return rows;
}

// Each equation has a row. Plain values share rows, if the page has a question and so they do not change.
Typeset formula_column(const Names& formulas, const ProseStyle& prose, bool packs_values) {
  Typeset rows;
  Typeset values;
  const auto end_row = [&] {
    if (!values.runs.empty()) rows.add_row(std::exchange(values, {}), 0.4F * prose.em);
  };
  for (const std::string& formula : formulas) {
    const Typeset one = prose.slide_formula(formula);
    const bool is_value = packs_values && formula.find('=') == std::string::npos;
    if (!is_value || values.width + prose.em + one.width > prose.width) end_row();
    values.put(one, {values.runs.empty() ? 0 : values.width + prose.em, 0});
    if (!is_value) end_row();
  }
  end_row();
  return rows;
}

}  // namespace

PageWords words_of(const LessonRun& run, const FigureInput& input, float width, float em, PageText how_much) {
  const Page& page = run.page();
  const Notebook values = values_of(input.scene, input.trace);
  const ProseStyle prose_style{width, em, page.has_markup ? &values : nullptr,
                               [&](const std::string& formula) {
                                 return typeset_formula(formula, page, input, values, width, 1.3F * em);
                               }};
  const auto prose = [&](std::string_view text, Color color, float room) {
    if (!page.has_markup) return typeset_prose(text, color, room, em, false);
    return typeset_prose(with_values(text, values), color, room, em);
  };
  const bool is_wrong = run.graded && !run.revealed;
  Color outcome_color = page.task && !is_wrong ? theme().dim : theme().wrong;
  if (run.finished() && !is_wrong) outcome_color = theme().good;
  PageWords words;
  words.heading = heading_of(run, prose_style, how_much);
  words.question = prose(question_of(page), theme().text, width - px(8));
  words.outcome = prose(outcome_of(run, values), outcome_color, width);
  if (how_much == PageText::slide) {
    words.text = typeset_blocks(lead_of(page.prose), prose_style);
  } else {
    // The question comes before the first callout. The starters come first of all, after the opening words.
    auto callout = std::ranges::find(page.prose, true, &Block::in_callout);
    if (page.offers_starters) callout = page.prose.begin() + std::ssize(lead_of(page.prose));
    words.text = typeset_blocks({page.prose.begin(), callout}, prose_style);
    words.ending = typeset_blocks({callout, page.prose.end()}, prose_style);
  }
  words.formulas = formula_column(how_much == PageText::slide ? page.slide_formulas() : page.formulas,
                                  prose_style, page.prediction.has_value());
  return words;
}

}  // namespace pickray
