#include "figures/kit/prose.hpp"

#include <stdexcept>

namespace pickray {
namespace {

// Takes it off the front of `rest`, if one is there.
std::optional<Expression> take_formula(std::string_view& rest) {
  const std::size_t end = rest.find('$', 1);
  if (!rest.starts_with('$') || end == std::string_view::npos || rest[end - 1] == ' ') return std::nullopt;
  try {
    Expression formula = expression_of(rest.substr(1, end - 1));
    rest.remove_prefix(end + 1);
    return formula;
  } catch (const std::invalid_argument&) {
    return std::nullopt;
  }
}

// All that must stay on one line: "(1, 2, 3)" does.
Typeset take_chunk(std::string_view& rest, Color color, float em, bool has_formulas) {
  Typeset chunk;
  while (!rest.empty() && rest.front() != ' ' && rest.front() != '\n') {
    if (const auto formula = has_formulas ? take_formula(rest) : std::nullopt) {
      chunk += typeset_maths(*formula, maths_em / (1.15F * text_em) * em);
      continue;
    }
    const std::size_t close = rest.find(')');
    const bool is_vector = rest.front() == '(' && rest.find_first_not_of("0123456789.,− ", 1) == close;
    const std::size_t size = std::min(rest.find_first_of(" \n$", is_vector ? close : 1), rest.size());
    chunk += typeset_text(rest.substr(0, size), color, Face::text, em);
    rest.remove_prefix(size);
  }
  return chunk;
}

}  // namespace

Typeset typeset_prose(std::string_view text, Color color, float width, float em, bool has_formulas) {
  const float space = em * width_of(" ", Face::text);
  const float leading = std::round(1.4F * em);
  Typeset rows;
  glm::vec2 at{0, std::round(em)};
  while (!text.empty()) {
    if (text.front() == '\n') at = {0, at.y + leading};
    if (text.front() == ' ' || text.front() == '\n') {
      text.remove_prefix(1);
      continue;
    }
    const Typeset chunk = take_chunk(text, color, em, has_formulas).within(width);
    if (at.x > 0 && at.x + chunk.width > width) at = {0, at.y + leading};
    rows.put(chunk, at);
    rows.descent = std::max(rows.descent, at.y + 0.45F * em);
    at.x += chunk.width + space;
  }
  return rows;
}

}  // namespace pickray
