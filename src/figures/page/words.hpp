// Typesets the text of a lesson page to fit its column.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/typeset.hpp"

namespace pickray {

// Each part hangs below its baseline, and may be empty.
struct PageWords {
  Typeset heading, text, formulas;
  Typeset question;  // or the task
  Typeset outcome;   // feedback on an answer, or the answer and its explanation
  Typeset ending;    // the full text from its first callout on, which comes after the question
};

enum class PageText { slide, full };

PageWords words_of(const LessonRun& run, const FigureInput& input, float width, float em,
                   PageText how_much = PageText::slide);

}  // namespace pickray
