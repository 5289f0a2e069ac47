// The labels that a report's entries can have, and the ways in which programs spell them.
#pragma once

#include <string_view>
#include <vector>

namespace pickray {

inline constexpr std::size_t numbers_in_matrix = 16;

struct EntryKind {
  std::string_view id;
  std::size_t least, most;             // how many numbers it takes; an entry that takes none takes words
  std::string_view other_spellings{};  // in lower case, with nothing between the words of one spelling
  // Its label is a word that logs often use for other things, so a line that does not fit is never an error.
  bool is_common_word = false;

  bool is_matrix() const { return least == numbers_in_matrix; }
  bool takes_words() const { return most == 0; }
  // The words may be an object's name.
  bool keeps_letter_case() const { return takes_words() && is_common_word; }
  // A 2D program's points have two numbers.
  bool may_be_2d() const { return id == "point" || id == "surface"; }
  bool is_bounds() const { return id == "bounds"; }
  bool accepts(std::size_t count) const {
    if (is_bounds()) return count == least || count == most;
    return count >= (may_be_2d() ? 2 : least) && count <= most;
  }
};

struct FoundLabel {
  const EntryKind* kind;
  std::size_t start, end;  // in the line
  bool is_standard;        // it starts with the label as the manual spells it, or is "dir"
};

inline constexpr std::string_view name_characters = "abcdefghijklmnopqrstuvwxyz_0123456789";

// Every label in a line of lower-case text, from left to right. Of those that start together, the longest
// comes first.
std::vector<FoundLabel> labels_in(std::string_view line);

}  // namespace pickray
