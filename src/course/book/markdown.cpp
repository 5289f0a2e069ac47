#include "course/book/markdown.hpp"

#include <md4c.h>

#include <array>
#include <optional>

#include "files/text.hpp"

namespace pickray {
namespace {

std::string attribute_text(const MD_ATTRIBUTE& attribute) {
  return attribute.size == 0 ? "" : std::string(attribute.text, attribute.size);
}

// md4c leaves entities to its caller. Any that is not listed here stays as it was written.
std::string_view entity_text(std::string_view entity) {
  constexpr auto known = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&nbsp;", "\u00A0"}});
  for (const auto& [name, text] : known) {
    if (name == entity) return text;
  }
  return entity;
}

// md4c reports where each block and span starts and ends. This collects them into a flat list of blocks.
class ProseBuilder {
 public:
  void enter_block(MD_BLOCKTYPE type, void* detail) {
    is_block_open_ = is_block_open_ && (type == MD_BLOCK_P ? is_empty_list_item() : in_table_);
    switch (type) {
      case MD_BLOCK_QUOTE:
        ++quote_depth_;
        break;
      case MD_BLOCK_UL:
        next_numbers_.emplace_back();
        break;
      case MD_BLOCK_OL:
        next_numbers_.emplace_back(static_cast<MD_BLOCK_OL_DETAIL*>(detail)->start);
        break;
      case MD_BLOCK_LI:
        start_list_item();
        break;
      case MD_BLOCK_H:
        start(Block::Kind::heading).heading_level =
            static_cast<int>(static_cast<MD_BLOCK_H_DETAIL*>(detail)->level);
        break;
      case MD_BLOCK_CODE:
        start(Block::Kind::code).code_info = attribute_text(static_cast<MD_BLOCK_CODE_DETAIL*>(detail)->info);
        break;
      case MD_BLOCK_TABLE:
        start(Block::Kind::table);
        in_table_ = true;
        break;
      case MD_BLOCK_TR:
        prose_.back().rows.emplace_back();
        break;
      case MD_BLOCK_TH:
      case MD_BLOCK_TD:
        prose_.back().rows.back().emplace_back();
        break;
      default:
        break;
    }
  }

  void leave_block(MD_BLOCKTYPE type) {
    if (type == MD_BLOCK_QUOTE) --quote_depth_;
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) next_numbers_.pop_back();
    if (type == MD_BLOCK_TABLE) in_table_ = false;
    if (type == MD_BLOCK_CODE) {
      for (std::string_view rest = code_; !rest.empty();) prose_.back().lines.emplace_back(take_line(rest));
      code_.clear();
    }
    is_block_open_ = in_table_;
  }

  void enter_span(MD_SPANTYPE type, void* detail) {
    if (type == MD_SPAN_STRONG) style_.strong = true;
    if (type == MD_SPAN_EM) style_.emphasised = true;
    if (type == MD_SPAN_A) style_.link = attribute_text(static_cast<MD_SPAN_A_DETAIL*>(detail)->href);
    if (type == MD_SPAN_CODE) style_.kind = Span::Kind::code;
    if (type == MD_SPAN_LATEXMATH || type == MD_SPAN_LATEXMATH_DISPLAY) style_.kind = Span::Kind::formula;
    const bool is_in_heading = is_block_open_ && prose_.back().kind == Block::Kind::heading;
    if (type == MD_SPAN_LATEXMATH_DISPLAY && !in_table_ && !is_in_heading) {
      if (!is_block_open_ || prose_.back().kind != Block::Kind::formulas) start(Block::Kind::formulas);
      prose_.back().lines.emplace_back();
      in_display_formula_ = true;
    }
    starts_new_span_ = true;
  }

  void leave_span(MD_SPANTYPE type) {
    if (type == MD_SPAN_STRONG) style_.strong = false;
    if (type == MD_SPAN_EM) style_.emphasised = false;
    if (type == MD_SPAN_A) style_.link.clear();
    style_.kind = Span::Kind::words;
    in_display_formula_ = false;
    starts_new_span_ = true;
  }

  void add_text(MD_TEXTTYPE type, std::string_view text) {
    if (type == MD_TEXT_ENTITY) text = entity_text(text);
    if (type == MD_TEXT_SOFTBR) text = " ";
    if (type == MD_TEXT_NULLCHAR) text = "\uFFFD";
    if (is_block_open_ && prose_.back().kind == Block::Kind::code) {
      code_ += text;
    } else if (in_display_formula_) {
      prose_.back().lines.back() += text;
    } else {
      add_to_paragraph(text);
    }
  }

  Prose finish() && { return std::move(prose_); }

 private:
  Block& start(Block::Kind kind) {
    is_block_open_ = true;
    prose_.push_back(
        {.kind = kind, .list_depth = static_cast<int>(next_numbers_.size()), .in_callout = quote_depth_ > 0});
    return prose_.back();
  }

  void start_list_item() {
    std::optional<unsigned>& number = next_numbers_.back();
    start(Block::Kind::list_item).marker = number ? std::to_string((*number)++) + "." : "•";
  }

  bool is_empty_list_item() const {
    return prose_.back().kind == Block::Kind::list_item && prose_.back().spans.empty();
  }

  void add_to_paragraph(std::string_view text) {
    if (!is_block_open_ || prose_.back().kind == Block::Kind::formulas) {
      if (trimmed(text).empty()) return;  // the line break between two formulas
      start(Block::Kind::paragraph);
    }
    Spans& spans = in_table_ ? prose_.back().rows.back().back() : prose_.back().spans;
    if (spans.empty() || starts_new_span_) spans.push_back(style_);
    starts_new_span_ = false;
    spans.back().text += text;
  }

  Prose prose_;
  Span style_;
  std::string code_;
  std::vector<std::optional<unsigned>> next_numbers_;  // one for each open list; a bulleted list has none
  int quote_depth_ = 0;
  bool is_block_open_ = false;  // text is added to the last block
  bool in_table_ = false;
  bool in_display_formula_ = false;
  bool starts_new_span_ = true;
};

ProseBuilder& builder_in(void* user_data) {
  return *static_cast<ProseBuilder*>(user_data);
}

}  // namespace

Prose parse_markdown(std::string_view text) {
  MD_PARSER parser{};
  parser.flags = MD_FLAG_LATEXMATHSPANS | MD_FLAG_TABLES | MD_FLAG_NOHTML;
  parser.enter_block = [](MD_BLOCKTYPE type, void* detail, void* builder) {
    builder_in(builder).enter_block(type, detail);
    return 0;
  };
  parser.leave_block = [](MD_BLOCKTYPE type, void* /*detail*/, void* builder) {
    builder_in(builder).leave_block(type);
    return 0;
  };
  parser.enter_span = [](MD_SPANTYPE type, void* detail, void* builder) {
    builder_in(builder).enter_span(type, detail);
    return 0;
  };
  parser.leave_span = [](MD_SPANTYPE type, void* /*detail*/, void* builder) {
    builder_in(builder).leave_span(type);
    return 0;
  };
  parser.text = [](MD_TEXTTYPE type, const MD_CHAR* start, MD_SIZE size, void* builder) {
    builder_in(builder).add_text(type, {start, size});
    return 0;
  };
  ProseBuilder builder;
  if (md_parse(text.data(), static_cast<MD_SIZE>(text.size()), &parser, &builder) != 0)
    throw std::bad_alloc();
  return std::move(builder).finish();
}

}  // namespace pickray
