// How a value is shown: its symbol, its colour and its number format. They all come from value_table.inc.
// A lesson's formula may use a name that is not in the table. That name is shown as it is written.
#pragma once

#include <string>
#include <string_view>

#include "explain/theme.hpp"
#include "explain/value_ids.hpp"

namespace pickray {

struct Symbol {
  std::string base, subscript;
  bool inverse = false;
  bool is_product = false;  // each letter of the base is a matrix, and they are set in brackets

  // Letters are set in italics, and words upright.
  bool is_italic() const;
  bool operator==(const Symbol&) const = default;
};

enum class NumberFormat {
  plain,           // a whole number is shown with no decimals
  pixel_position,  // two decimals fewer than usual
  pixel_index,     // no decimals
  either_sign,     // it crosses zero as the mouse moves, so room is kept for a minus sign
  buffer_depth,    // four decimals more than usual, because these values crowd together near 1
  near_distance,   // it may be tiny, and must not be shown as 0
  small,           // it may be tiny, with either sign, and must not be shown as 0
  error,           // only its order of magnitude matters
};

// True if the table has a row for this id.
bool is_known_value(std::string_view id);

// These also take a component of a value, such as "q.x".
Symbol symbol_of(std::string_view id);
Color color_of(std::string_view id, const Theme& theme);
bool has_own_color(std::string_view id);
NumberFormat format_of(std::string_view id);

// Replaces each symbol in a formula with the id of its value: "W_vp" with "w", and "w" with "fourth". Any
// other name is kept.
std::string formula_with_ids(std::string_view formula);

// The id of the whole value: "q" for "q.x". Pointing at a term highlights everything that shares this id.
std::string_view term_of(std::string_view id);

// The id under which a value is shown. With row vectors, the unprojection matrix is (VP)⁻¹ and not (PV)⁻¹.
std::string_view id_to_show(std::string_view id, bool row_vectors);

// What plain text calls a value. That is its id, except for the unprojection matrix.
std::string_view plain_name_of(std::string_view id, bool row_vectors);

}  // namespace pickray
