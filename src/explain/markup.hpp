// Writes an expression as LaTeX or as MathML. Values have the colours of the light theme.
#pragma once

#include "explain/expression.hpp"

namespace pickray {

// For use in maths mode. It needs \textcolor.
std::string to_latex(const Expression& expression);

// For use inside a <math> element.
std::string to_mathml(const Expression& expression);

}  // namespace pickray
