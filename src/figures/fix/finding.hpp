// The words of Fix my ray: the diagnosis, or the snippet while there is none.
#pragma once

#include "explain/theme.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

// The text may quote the user's report, so it is plain text, and never has formulas.
struct FindingParagraph {
  enum class Kind { headline, body, aside, sample } kind;
  std::string text;
  Color Theme::*color;
};

struct Finding {
  std::vector<FindingParagraph> paragraphs;
  Names remarks{};  // these come last, after the buttons
};

Finding finding_of(const FixState& fix);

}  // namespace pickray
