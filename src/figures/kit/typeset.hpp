// Maths, set in type: italic letters, subscripts, fractions, roots and brackets, each term in its colour.
#pragma once

#include <span>

#include "explain/expression.hpp"
#include "figures/kit/style.hpp"
#include "figures/kit/typeface.hpp"
#include "workspace/rect.hpp"

namespace pickray {

// In window units, from the left end of the baseline, with y down.
struct Typeset {
  struct Run {
    std::string text;
    Face face;
    float em;
    glm::vec2 at;
    Color color;
  };
  struct Rule {
    std::vector<glm::vec2> points;
    Color color;
  };
  // A place where pointing lights a term.
  struct TermArea {
    Rect rect;
    std::string term;
  };

  std::vector<Run> runs{};
  std::vector<Rule> rules{};
  std::vector<TermArea> term_areas{};
  float width = 0, ascent = 0, descent = 0;

  glm::vec2 size() const { return {width, ascent + descent}; }
  std::string text() const;

  void put(const Typeset& other, glm::vec2 at);
  // Under all that is there. The first row has no gap.
  void add_row(const Typeset& row, float gap, float indent = 0);
  Typeset& operator+=(const Typeset& other);
  friend Typeset operator+(Typeset left, const Typeset& right) { return left += right; }

  Typeset in_color(Color color) const;
  Typeset with_opacity(float opacity) const;
  // Made smaller, if it is wider than this.
  Typeset within(float room) const;
};

// It then lights up with the term of this name.
Typeset with_term(Typeset box, std::string_view name);

// Text that is shown as it is, such as a name that a user gave.
Typeset typeset_text(std::string_view text, Color color, Face face = Face::text,
                     float em = px(1.15F * text_em));

Typeset typeset_maths(const Expression& expression, float em = px(maths_em));
inline Typeset typeset_maths(std::string_view formula, float em = px(maths_em)) {
  return typeset_maths(expression_of(formula), em);
}

}  // namespace pickray
