// The words of a page, set to fit their column.
#pragma once

#include "figures/figure_input.hpp"
#include "figures/kit/typeset.hpp"

namespace pickray {

// Each has its top as its baseline, and may be empty.
struct PageWords {
  Typeset heading, text, formulas;
  Typeset question;  // or the task
  Typeset outcome;   // the verdict on an answer, or the answer and why it is so
};

PageWords words_of(const LessonRun& run, const FigureInput& input, float width, float em);

}  // namespace pickray
