// Paragraphs with maths in them.
#pragma once

#include "figures/kit/typeset.hpp"

namespace pickray {

// Wraps the text to `width`. The result hangs below its baseline. A formula is written between two "$" signs.
// Anything between them that is not a formula, as in "$5 or $6", stays as text.
Typeset typeset_prose(std::string_view text, Color color, float width, float em, bool has_formulas = true);

}  // namespace pickray
