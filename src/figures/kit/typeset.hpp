// Typesets maths: italic letters, subscripts, fractions, roots and brackets, with each value in its colour.
#pragma once

#include <span>

#include "explain/expression.hpp"
#include "figures/kit/style.hpp"
#include "figures/kit/typeface.hpp"
#include "workspace/rect.hpp"

namespace pickray {

// A box of typeset text. Positions are in window units from the left end of its baseline, with y down.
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
  // Pointing at this area highlights the value with the id `term`.
  struct TermArea {
    Rect rect;
    std::string term;
  };
  // A filled box behind the text.
  struct Plate {
    Rect rect;
    Color color;
  };
  struct Link {
    Rect rect;
    std::string target;
  };

  std::vector<Run> runs{};
  std::vector<Rule> rules{};
  std::vector<TermArea> term_areas{};
  float width = 0, ascent = 0, descent = 0;
  std::vector<Plate> plates{};
  std::vector<Link> links{};

  glm::vec2 size() const { return {width, ascent + descent}; }
  std::string text() const;

  void put(const Typeset& other, glm::vec2 at);
  // Adds a row below everything else. No gap is left above the first row.
  void add_row(const Typeset& row, float gap, float indent = 0);
  Typeset& operator+=(const Typeset& other);
  friend Typeset operator+(Typeset left, const Typeset& right) { return left += right; }

  Typeset in_color(Color color) const;
  Typeset with_opacity(float opacity) const;
  // A copy that is scaled down, if necessary, to be no wider than `room`.
  Typeset within(float room) const;
};

// Makes the whole box a TermArea for this value.
Typeset with_term(Typeset box, std::string_view name);

// Typesets text exactly as it is, with no maths.
Typeset typeset_text(std::string_view text, Color color, Face face = Face::text,
                     float em = px(1.15F * text_em));

Typeset typeset_maths(const Expression& expression, float em = px(maths_em));
inline Typeset typeset_maths(std::string_view formula, float em = px(maths_em)) {
  return typeset_maths(expression_of(formula), em);
}

}  // namespace pickray
