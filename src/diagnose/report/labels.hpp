// The labels that a report's entries can have, and the ways in which programs spell them.
#pragma once

#include <string_view>
#include <vector>

namespace pickray {

inline constexpr std::size_t numbers_in_matrix = 16;

struct EntryKind {
  std::string_view id;
  std::size_t least, most;  // how many numbers it takes, or 0 if it takes words instead
  // Separated by spaces. Each is in lower case with its words joined, as in "viewmatrix".
  std::string_view other_spellings{};
  // Its label is a word that logs often use for other things, so a line with the wrong count of numbers is
  // skipped, and is not an error.
  bool is_common_word = false;

  bool is_matrix() const { return least == numbers_in_matrix; }
  bool takes_words() const { return most == 0; }
  // The text after these labels is an object's name, in which the letter case matters.
  bool takes_name() const { return id == "object" || id == "meant" || id == "hit"; }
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
  // False for a synonym, such as "mouse". True if the text starts with `kind->id`, as "view" and "viewMatrix"
  // do. "dir" also counts as standard.
  bool is_standard;
};

inline constexpr std::string_view name_characters = "abcdefghijklmnopqrstuvwxyz_0123456789";

// Every label in a line of lower-case text, from left to right. If several labels start at the same position,
// the longest comes first.
std::vector<FoundLabel> labels_in(std::string_view line);

}  // namespace pickray
