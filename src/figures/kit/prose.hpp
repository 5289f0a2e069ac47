// Paragraphs with maths in them.
#pragma once

#include "figures/kit/typeset.hpp"

namespace pickray {

// Wrapped to `width`, with its top as the baseline. A formula stands between two "$".
// What is there but is no formula, as in "$5 or $6", stays text.
Typeset typeset_prose(std::string_view text, Color color, float width, float em, bool has_formulas = true);

}  // namespace pickray
