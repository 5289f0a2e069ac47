// The text of a lesson, as a list of blocks. It says nothing of how the text is laid out.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pickray {

// A piece of a paragraph that has one style.
struct Span {
  enum class Kind {
    words,
    code,
    formula,    // it names its values by their ids
    marked_up,  // text from a JSON file, which spans_with_formulas() splits once its values are filled in
  } kind = Kind::words;
  std::string text{};
  bool strong = false;
  bool emphasised = false;
  std::string link{};
};
using Spans = std::vector<Span>;

struct Block {
  enum class Kind {
    paragraph,
    heading,
    list_item,
    slide_formulas,  // these are on the slide too, with their live values
    formulas,
    code,
    table,
  } kind = Kind::paragraph;
  Spans spans{};
  std::string marker{};                    // a list item's bullet or number
  std::vector<std::string> lines{};        // of formulas or code
  std::vector<std::vector<Spans>> rows{};  // of a table, with its headings first
  int heading_level = 0;
  int list_depth = 0;
  bool in_callout = false;
  std::string code_info{};  // what follows the opening fence of a block of code
};
using Prose = std::vector<Block>;

// Splits text in which a formula is written between two "$" signs. Anything between them that is not a
// formula, as in "$5 or $6", stays as words.
Spans spans_with_formulas(std::string_view text);

std::string plain_text_of(const Spans& spans);

// The part of a page's prose that is on its slide: the first paragraph, and a list that comes straight after.
Prose lead_of(const Prose& prose);

}  // namespace pickray
