#include "app/book/section.hpp"

#include <fmt/format.h>

#include "app/book/figure_image.hpp"
#include "course/values.hpp"
#include "figures/page/description.hpp"
#include "figures/page/page_text.hpp"
#include "files/text.hpp"
#include "scene/figure_info.hpp"

namespace pickray {
namespace {

Expression matrix_expression(const Value& value, bool row_vectors) {
  const glm::dmat4 rows = row_vectors ? value.matrix : glm::transpose(value.matrix);
  Expression matrix{Expression::Kind::matrix};
  for (int row = 0; row < 4; ++row)
    matrix.parts.push_back(expression_of_value("", rows[row], {decimals_for(rows), false}));
  return matrix;
}

std::string live_formulas(const Names& formulas, const Page& page, const FigureInput& input,
                          const Notebook& values) {
  std::string html;
  for (const std::string& formula : formulas) {
    std::optional<Expression> result = result_shown(formula, page, input, values);
    if (const Entry* entry = values.find(formula); entry != nullptr && entry->value.is_matrix())
      result = matrix_expression(entry->value, input.setup().rules().row_vectors);
    const Expression equals{
        Expression::Kind::row,
        "",
        "",
        {{Expression::Kind::row}, {Expression::Kind::sign, "="}, result.value_or(Expression{})}};
    html += formula_line(formula_html(formula, false) + (result ? "<wbr>" + html_of(equals, false) : ""));
  }
  return html;
}

// The figure comes after the slide's words and formulas, so that the task and its figure are in view
// together.
std::size_t blocks_before_figure(const Page& page) {
  std::size_t count = lead_of(page.prose).size();
  while (count < page.prose.size() && (page.prose[count].kind == Block::Kind::slide_formulas ||
                                       page.prose[count].kind == Block::Kind::formulas))
    ++count;
  return count;
}

std::string how_to_move(const Page& page) {
  if (page.prediction) return "";
  if (page.figures.front().kind == PageFigure::Kind::camera)
    return " Point and click, or Tab to the cursor, move it with the arrow keys and press Enter.";
  const auto has_handles = [](const PageFigure& figure) {
    return !figure.selection.handles.value_or(Names()).empty();
  };
  if (!page.timeline && std::ranges::none_of(page.figures, has_handles)) return "";
  return " Drag the ringed point, click where it should go, or Tab to it and use the arrow keys.";
}

std::string live_figure(const Page& page) {
  return fmt::format(
      R"(<figure style="--ratio:{:.2f}"><div class="stage"></div><figcaption>{}{} <span class="spoken description"></span>)"
      R"(<span class="tools"><button data-action="explore">Open in Explore</button> <button data-action="link">Copy link</button></span>)"
      "</figcaption></figure>",
      figure_height_ratio(page), escaped_html(caption_of(page)), how_to_move(page));
}

std::string still_figure(const LivePage& live) {
  const StyleInUse style(live.figure_style());
  return fmt::format(R"(<figure>{}<figcaption>{} <span class="spoken">{}</span></figcaption></figure>)",
                     still_svg_of(live), escaped_html(caption_of(live.page())),
                     escaped_html(live_description(live.figures(), live.input())));
}

std::string live_controls(const LivePage& live, const std::string& anchor) {
  const Page& page = live.page();
  std::string html;
  if (page.prediction) {
    html = fmt::format(
        R"(<input name="answer" aria-label="Your answer: {1}" aria-describedby="{0}.question" placeholder="{1}" )"
        R"(autocomplete="off" autocapitalize="off" spellcheck="false"> <button data-action="check">Check</button> )",
        anchor, escaped_html(placeholder_for(*page.prediction, page.scene)));
  }
  for (std::size_t i = 0; page.mystery && i < page.mystery->among.size(); ++i)
    html += fmt::format(R"(<button data-action="guess" value="{}">{}</button> )", i,
                        escaped_html(page.mystery->among[i].text));
  return html + R"(<button class="quiet" data-action="help" data-part="help"></button>)";
}

// The answer folds out. Paper cannot fold, so there it is printed in small type instead.
std::string folded_answer(LivePage& live, const Chapters& chapters, const Lesson& lesson) {
  const Page& page = live.page();
  std::string choices;
  for (std::size_t i = 0; page.mystery && i < page.mystery->among.size(); ++i)
    choices += "<li>" + escaped_html(page.mystery->among[i].text) + "</li>";
  live.act(reveal_answer);
  const std::string answer = live_parts_of(live, chapters, lesson).at("outcome");
  return fmt::format(
      R"({0}<details><summary>{1}</summary><p>{2}</p>{3}</details><p class="printed-answer">{4}{2}</p>)",
      choices.empty() ? "" : "<ul>" + choices + "</ul>", page.task ? "Show what happens" : "Show the answer",
      answer, page.task && live.has_figure() ? still_figure(live) : "", page.task ? "What happens: " : "");
}

}  // namespace

std::map<std::string, std::string> live_parts_of(const LivePage& live, const Chapters& chapters,
                                                 const Lesson& lesson) {
  const Page& page = live.page();
  const FigureInput input = live.input();
  const Notebook values = values_of(input.scene, input.trace);
  HtmlStyle style = chapters.style_for(lesson);
  if (page.has_markup) style.values = &values;
  style.slide_formulas = [&](const Block& block) { return live_formulas(block.lines, page, input, values); };
  const auto words = [&](const std::string& text) {
    return html_of(Spans{{page.has_markup ? Span::Kind::marked_up : Span::Kind::words, text}}, style);
  };
  const std::span prose(page.prose);
  const std::size_t before = page.asks_something() || live.has_figure() || page.offers_starters
                                 ? blocks_before_figure(page)
                                 : prose.size();
  const auto help = help_button_for(live.run());
  return {{"before", html_of(prose.first(before), style)},
          {"after", html_of(prose.subspan(before), style)},
          {"givens", live_formulas(page.formulas, page, input, values)},
          {"question", words(question_of(page))},
          {"outcome", words(outcome_of(live.run(), values))},
          {"help", help ? help->text : ""}};
}

std::string section_html(LivePage& live, const BookPage& place, const Chapters& chapters) {
  const Page& page = live.page();
  const bool is_live = chapters.edition == Edition::live;
  const std::string anchor = escaped_html(place.anchor());
  // A reader cannot move the mouse over a still figure to find the error.
  if (!is_live && page.mystery)
    live.act([](Workspace& workspace) { show_extra(workspace, Extra::error_arrows, true); });
  const std::map<std::string, std::string> parts = live_parts_of(live, chapters, *place.lesson);
  const auto part = [&](const char* name) {
    return fmt::format(R"(<div data-part="{}">{}</div>)", name, parts.at(name));
  };

  std::string html =
      fmt::format(R"(<section id="{0}" data-address="{1}"><h{2} tabindex="-1">{3}</h{2}>{4})", anchor,
                  escaped_html(chapters.address_of(place)), chapters.lesson_heading_level() + 1,
                  escaped_html(page.title), part("before"));
  html += R"(<div class="exercise">)";
  if (live.has_figure()) html += is_live ? live_figure(page) : still_figure(live);
  if (page.asks_something()) {
    html += fmt::format(
        R"(<div class="task">{}<p id="{}.question"><strong>Try it.</strong> <span data-part="question">{}</span></p>)",
        part("givens"), anchor, parts.at("question"));
    if (is_live && !page.shows_explore())
      html += fmt::format(
          R"(<div class="controls">{}</div><p class="outcome" role="status" data-part="outcome"></p>)",
          live_controls(live, anchor));
    if (!is_live) html += folded_answer(live, chapters, *place.lesson);
    html += "</div>";
  } else {
    html += part("givens");
  }
  if (is_live && page.shows_explore())
    html += R"(<p><button data-action="page">Open this page beside Explore</button></p>)";
  if (page.offers_starters) {
    html += is_live ? R"(<p><button class="primary" data-action="editor">Open the editor</button></p>)"
                    : "<p>To begin, run <code>pickray starter python</code>. For another language, write "
                      "<code>cpp</code> or <code>js</code>.</p>";
  }
  return html + "</div>" + part("after") + "</section>\n";
}

float figure_height_ratio(const Page& page) {
  const PageFigure& first = page.figures.front();
  const bool is_dense = first.kind == PageFigure::Kind::flat && info_of(first.id).is_dense;
  return is_dense || page.figures.size() > 1 ? 0.78F : 0.62F;
}

}  // namespace pickray
