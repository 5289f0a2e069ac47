// Typesets a lesson's prose: paragraphs, lists, formulas, code, tables and callouts.
#pragma once

#include <functional>
#include <span>

#include "course/book/prose.hpp"
#include "figures/kit/typeset.hpp"
#include "picking/notebook.hpp"

namespace pickray {

struct ProseStyle {
  float width, em;
  const Notebook* values = nullptr;  // if set, each "{name}" in the text is replaced by that value
  // Typesets one of a slide's formulas, with its live value.
  std::function<Typeset(const std::string&)> slide_formula{};
};

// The result hangs below its baseline.
Typeset typeset_blocks(std::span<const Block> blocks, const ProseStyle& prose_style);

// A block of code, scaled down if its longest line would not fit.
Typeset typeset_code(std::span<const std::string> lines, float width, float em);

}  // namespace pickray
