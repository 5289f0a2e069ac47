// Writes a lesson's text as HTML, with its formulas in MathML.
#pragma once

#include "course/book/prose.hpp"

namespace pickray {

// For text in an element or in a quoted attribute.
std::string escaped_html(std::string_view text);

std::string html_of(const Spans& spans);

}  // namespace pickray
