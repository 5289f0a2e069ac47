// How each named value is printed: its symbol, of which no two are alike, and its colour.
// JSON and lesson files keep to the names.
#pragma once

#include <string>
#include <string_view>

#include "explain/theme.hpp"

namespace pickray {

struct Symbol {
  std::string base, subscript;
  bool inverse = false;

  // A single letter is set in italics, and a word upright.
  bool is_letter() const { return base.size() == 1; }
  bool operator==(const Symbol&) const = default;
};

// "q.x" is a part of q, and "h_1.w" of h_1.
Symbol symbol_of(std::string_view name);

// What a name shares with its parts, and with the mark in a figure that stands for it.
std::string_view term_of(std::string_view name);

Color color_of(std::string_view name, const Theme& theme);

}  // namespace pickray
