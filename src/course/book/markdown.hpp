// Reads Markdown with md4c: CommonMark, with tables and with formulas between "$" signs.
#pragma once

#include "course/book/prose.hpp"

namespace pickray {

// HTML is not interpreted, so it stays as text. Formulas are left as they were written.
Prose parse_markdown(std::string_view text);

}  // namespace pickray
