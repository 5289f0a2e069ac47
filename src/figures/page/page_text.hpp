// What a lesson's page says in its present state. The slide and the book both show these words.
#pragma once

#include "explain/expression.hpp"
#include "figures/figure_input.hpp"
#include "workspace/actions.hpp"

namespace pickray {

// In these two, "$…$" is a formula and "{name}" is a value, if the page has markup.
std::string question_of(const Page& page);
// Feedback on an answer, or the answer and its explanation. It is empty before the first attempt.
std::string outcome_of(const LessonRun& run, const Notebook& values);

// What an empty answer field says, such as "x, y, z".
std::string placeholder_for(const Prediction& prediction, const Scene& scene);

// The value that follows a formula. A name alone always has one. An equation has none while a question is
// open.
std::optional<Expression> result_shown(const std::string& formula, const Page& page, const FigureInput& input,
                                       const Notebook& values);

// As few as show the matrix exactly, but at most two.
int decimals_for(const glm::dmat4& matrix);

// The button that shows the answer, and after that the one that asks again.
struct HelpButton {
  const char* text;
  decltype(&ask_again) action;
};

std::optional<HelpButton> help_button_for(const LessonRun& run);

}  // namespace pickray
