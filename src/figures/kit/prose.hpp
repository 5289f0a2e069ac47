// Paragraphs with maths in them.
#pragma once

#include "course/book/prose.hpp"
#include "figures/kit/typeset.hpp"

namespace pickray {

// A value that is filled into a formula can spoil it, for example by being infinite. It is then shown as
// written.
Typeset typeset_formula_or_text(std::string_view formula, float em);

// Wraps a paragraph to `width`. The result hangs below its baseline.
Typeset typeset_spans(const Spans& spans, Color color, float width, float em);

// The same for a string, in which a formula is written between two "$" signs.
Typeset typeset_prose(std::string_view text, Color color, float width, float em, bool has_formulas = true);

}  // namespace pickray
