#include "explain/notation.hpp"

#include <algorithm>
#include <unordered_map>
#include <variant>

#include "explain/formula.hpp"
#include "explain/numbers.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

struct Notation {
  std::string_view symbol;
  std::variant<Space, Color Theme::*> color;
  NumberFormat format;
};

const std::unordered_map<std::string_view, Notation>& notation_table() {
  static const std::unordered_map<std::string_view, Notation> table{
#define VALUE(constant, id, symbol, color, format) {id, {symbol, color, NumberFormat::format}},
#include "explain/value_table.inc"
#undef VALUE
  };
  return table;
}

Notation notation_of(std::string_view id) {
  const auto row = notation_table().find(id);
  return row != notation_table().end() ? row->second : Notation{id, &Theme::text, NumberFormat::plain};
}

// Reads "x_0", "q.x", "V⁻¹" or "(PV)⁻¹".
Symbol parse_symbol(std::string_view text) {
  constexpr std::string_view inverse_sign = "⁻¹";
  Symbol symbol;
  if (text.ends_with(inverse_sign)) {
    text.remove_suffix(inverse_sign.size());
    symbol.inverse = true;
    symbol.is_product = text.starts_with('(');
    symbol.base = symbol.is_product ? text.substr(1, text.size() - 2) : text;
    return symbol;
  }
  const std::size_t base_end = text.find_first_of("_.");
  symbol.base = text.substr(0, base_end);
  if (base_end != std::string_view::npos) symbol.subscript = text.substr(base_end + 1);
  std::ranges::replace(symbol.subscript, '.', ',');
  return symbol;
}

// If several values share a symbol, it means the one whose id it is, or else the test point's.
std::string_view id_of_symbol(std::string_view symbol) {
  if (notation_of(symbol).symbol == symbol && is_known_value(symbol)) return symbol;
  if (symbol == notation_of(value_id::buffer_value).symbol) return value_id::buffer_value;
  const auto row =
      std::ranges::find_if(notation_table(), [&](const auto& one) { return one.second.symbol == symbol; });
  return row != notation_table().end() ? row->first : symbol;
}

}  // namespace

std::string formula_with_ids(std::string_view formula) {
  // This symbol has brackets, so it is written as one token first.
  const std::string text = replace_all(std::string(formula), "(PV)⁻¹", "PV⁻¹");
  std::string result;
  for (const std::string_view token : tokens_of(text)) {
    const std::string_view term = term_of(token);
    result += token == "PV⁻¹" ? value_id::unprojection : id_of_symbol(term);
    result += token.substr(term.size());
  }
  return result;
}

bool Symbol::is_italic() const {
  return character_count(base) == 1 || is_product;
}

bool is_known_value(std::string_view id) {
  return notation_table().contains(id);
}

Symbol symbol_of(std::string_view id) {
  return parse_symbol(notation_of(id).symbol);
}

Color color_of(std::string_view id, const Theme& theme) {
  const auto color = notation_of(term_of(id)).color;
  if (const Space* space = std::get_if<Space>(&color)) return theme.of(*space);
  return theme.*std::get<Color Theme::*>(color);
}

bool has_own_color(std::string_view id) {
  return notation_of(term_of(id)).color != decltype(Notation::color)(&Theme::text);
}

NumberFormat format_of(std::string_view id) {
  return notation_of(id).format;
}

std::string_view term_of(std::string_view id) {
  return id.substr(0, id.find('.'));
}

std::string_view id_to_show(std::string_view id, bool row_vectors) {
  return row_vectors && id == value_id::unprojection ? value_id::unprojection_of_rows : id;
}

std::string_view plain_name_of(std::string_view id, bool row_vectors) {
  return id == value_id::unprojection ? notation_of(id_to_show(id, row_vectors)).symbol : id;
}

}  // namespace pickray
