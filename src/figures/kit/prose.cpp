#include "figures/kit/prose.hpp"

#include <stdexcept>
#include <utility>

namespace pickray {
namespace {

// Fills lines with words. Pieces that are added with no space between them stay on one line.
class Paragraph {
 public:
  Paragraph(float width, float em) : width_(width), em_(em) {}

  void add(const Typeset& piece) { word_ += piece; }

  void end_word() {
    if (word_.runs.empty()) return;
    const Typeset word = std::exchange(word_, {}).within(width_);
    const float space = line_.runs.empty() ? 0 : em_ * width_of(" ", Face::text);
    const bool fits = line_.runs.empty() || line_.width + space + word.width <= width_;
    if (!fits) end_line();
    line_.put(word, {fits ? line_.width + space : 0, 0});
  }

  // Lines are evenly spaced, unless a tall formula needs more room.
  void end_line() {
    baseline_ += std::round(std::max(em_, line_.ascent));
    if (!line_.runs.empty()) {
      rows_.put(line_, {0, baseline_});
      rows_.descent = std::max(rows_.descent, baseline_ + 0.45F * em_);
    }
    baseline_ += std::round(std::max(0.4F * em_, line_.descent - 0.15F * em_));
    line_ = {};
  }

  Typeset finish() && {
    end_word();
    end_line();
    return std::move(rows_);
  }

 private:
  float width_, em_;
  float baseline_ = 0;
  Typeset word_, line_, rows_;
};

// The length of the text up to the next place where a line may break. A vector such as "(1, 2, 3)" stays
// whole.
std::size_t word_size(std::string_view text) {
  const std::size_t close = text.find(')');
  constexpr std::string_view in_a_vector = "0123456789.,− ";
  const bool is_vector = text.front() == '(' && text.find_first_not_of(in_a_vector, 1) == close;
  return std::min(text.find_first_of(" \n", is_vector ? close : 1), text.size());
}

Typeset as_link(Typeset text, const std::string& target, float em) {
  if (target.empty()) return text;
  text = text.in_color(theme().accent);
  text.rules.push_back({{{0, 0.18F * em}, {text.width, 0.18F * em}}, theme().accent});
  text.links.push_back({{{0, -text.ascent}, {text.width, 0.4F * em}}, target});
  return text;
}

void add_span(Paragraph& paragraph, const Span& span, Color color, float em) {
  if (span.kind == Span::Kind::formula)
    return paragraph.add(
        as_link(typeset_formula_or_text(span.text, maths_em / (1.15F * text_em) * em), span.link, em));
  const bool is_code = span.kind == Span::Kind::code;
  Face face = span.strong || span.emphasised ? Face::bold : Face::text;
  if (is_code) face = Face::mono;
  const float size = is_code ? code_em / text_em * em : em;
  constexpr std::size_t longest_unbroken_link = 32;
  if (!span.link.empty() && span.text.size() <= longest_unbroken_link)
    return paragraph.add(as_link(typeset_text(span.text, color, face, size), span.link, em));
  for (std::string_view rest = span.text; !rest.empty();) {
    std::size_t length = 1;
    if (rest.front() == ' ' || rest.front() == '\n') {
      paragraph.end_word();
      if (rest.front() == '\n') paragraph.end_line();
    } else {
      length = word_size(rest);
      paragraph.add(as_link(typeset_text(rest.substr(0, length), color, face, size), span.link, em));
    }
    rest.remove_prefix(length);
  }
}

}  // namespace

Typeset typeset_formula_or_text(std::string_view formula, float em) {
  try {
    return typeset_maths(formula, em);
  } catch (const std::invalid_argument&) {
    return typeset_text(formula, theme().text, Face::text, 0.85F * em);
  }
}

Typeset typeset_spans(const Spans& spans, Color color, float width, float em) {
  Paragraph paragraph(width, em);
  for (const Span& span : spans) {
    for (const Span& part : span.kind == Span::Kind::marked_up ? spans_with_formulas(span.text) : Spans{span})
      add_span(paragraph, part, color, em);
  }
  return std::move(paragraph).finish();
}

Typeset typeset_prose(std::string_view text, Color color, float width, float em, bool has_formulas) {
  return typeset_spans({{has_formulas ? Span::Kind::marked_up : Span::Kind::words, std::string(text)}}, color,
                       width, em);
}

}  // namespace pickray
