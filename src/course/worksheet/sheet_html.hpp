// The HTML that both sets of worksheets use.
#pragma once

#include "explain/equation.hpp"

namespace pickray {

// One line of working: a name, its formula, the formula with numbers, and the result.
std::string worked_line(const Step& step, const StepLine& line);

// MathML with no zeros at the end of its numbers.
std::string short_mathml(const Expression& expression);

// `introduction` and `body` are HTML.
std::string worksheet_document(std::string_view title, std::string_view introduction, std::string_view body);

}  // namespace pickray
