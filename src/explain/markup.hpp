// An expression for LaTeX's maths mode, and as MathML. Terms have the light theme's colours.
#pragma once

#include "explain/expression.hpp"

namespace pickray {

// It uses \textcolor.
std::string to_latex(const Expression& expression);

// To go inside a <math> element.
std::string to_mathml(const Expression& expression);

}  // namespace pickray
