#include "diagnose/report/entry_text.hpp"

#include <algorithm>
#include <array>

#include "files/text.hpp"

namespace pickray {
namespace {

// Whether the word from `start` to `end` could be part of a printed list of numbers.
bool is_part_of_number_list(std::string_view line, std::size_t start, std::size_t end) {
  // Visual C++ prints "nan(ind)", and gdb prints "<repeats 12 times>".
  constexpr std::array<std::string_view, 14> printed_with_numbers{
      "x",        "y",   "z",       "w",     "px",   "nan",   "inf",
      "infinity", "ind", "repeats", "times", "true", "false", "const"};
  const std::string_view word = line.substr(start, end - start);
  if (std::ranges::count(printed_with_numbers, word) > 0) return true;
  if (word.find_first_of("0123456789") != std::string_view::npos) return true;  // "1e5" or "vec3"
  const std::string_view before = line.substr(0, start);
  if (before.ends_with('#') || before.ends_with("::")) return true;  // "1.#qnan" or "glm::vec"

  // The name of a type or a field is followed by punctuation, as in "vector(" or "width:".
  const std::size_t next = line.find_first_not_of("\"' ", end);
  return next != std::string_view::npos &&
         std::string_view("([{<:=.").find(line[next]) != std::string_view::npos;
}

// Whether the word may still belong to a list that is already complete, as "w" does after x, y and z.
bool may_name_component(std::string_view word) {
  constexpr std::array<std::string_view, 10> names{"width", "height",   "left", "top",     "nan",
                                                   "inf",   "infinity", "ind",  "repeats", "px"};
  const bool starts_with_two_letters = word.size() > 1 && word[0] >= 'a' && word[1] >= 'a';
  return !starts_with_two_letters || std::ranges::count(names, word) > 0;
}

// The position of the first word for which `is_wanted(start, end)` holds, or else the length of the text.
std::size_t first_word_that(std::string_view text, const auto& is_wanted) {
  for (std::size_t start = text.find_first_of(name_characters); start != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_not_of(name_characters, start), text.size());
    if (is_wanted(start, end)) return start;
    start = text.find_first_of(name_characters, end);
  }
  return text.size();
}

// Godot prints a transform as its three axes and its origin "O", and leaves out the row 0 0 0 1.
bool has_godot_origin(std::string_view text) {
  return text.find("o: ") != std::string_view::npos;
}

bool has_open_bracket(std::string_view text) {
  const auto count_of = [&](std::string_view brackets) {
    return std::ranges::count_if(text, [&](char c) { return brackets.find(c) != std::string_view::npos; });
  };
  return count_of("([{") > count_of(")]}");
}

}  // namespace

std::size_t start_of_prose(std::string_view text) {
  return first_word_that(
      text, [&](std::size_t start, std::size_t end) { return !is_part_of_number_list(text, start, end); });
}

std::string_view text_of_entry(const EntryKind& kind, std::string_view after_label) {
  const std::string_view text = after_label.substr(0, start_of_prose(after_label));
  // Once the entry has enough numbers, it ends at the next word. A component's name, such as "w", does not
  // end it.
  return text.substr(0, first_word_that(text, [&](std::size_t start, std::size_t end) {
                       return !may_name_component(text.substr(start, end - start)) &&
                              is_complete(kind, text.substr(0, start));
                     }));
}

bool is_complete(const EntryKind& kind, std::string_view text) {
  const auto numbers = numbers_for(kind, text);
  if (!numbers) return false;
  if (kind.may_be_2d() && numbers->size() == 2)
    return !has_open_bracket(text) && text.find('\n') == std::string_view::npos;
  if (numbers->size() < kind.least) return false;
  if (!kind.is_matrix()) return true;

  // Some locales print 1.5 as 1,5, so eight such numbers look like sixteen integers. scan_numbers() reads
  // commas as decimal commas if the text has semicolons, so this adds some and reads the text again. If that
  // gives 4, 8 or 12 numbers, some rows are still missing.
  const auto with_decimal_commas = scan_numbers(replace_all(std::string(text), "\n", ";") + "; ;");
  const bool has_rows_missing = with_decimal_commas && with_decimal_commas->size() < numbers_in_matrix &&
                                with_decimal_commas->size() % 4 == 0 && !has_godot_origin(text);
  return !has_rows_missing;
}

std::optional<PrintedNumbers> numbers_for(const EntryKind& kind, std::string_view text) {
  // With decimal commas, "1,5 2,5" is a 2D point, and not four numbers.
  if (kind.may_be_2d()) return scan_numbers(text, {2, kind.least, kind.most});
  if (!kind.is_matrix()) return scan_numbers(text, {kind.least, kind.most});

  constexpr std::size_t numbers_in_godot_transform = 12;
  auto numbers = scan_numbers(text, {numbers_in_matrix, numbers_in_godot_transform});
  if (numbers && numbers->size() == numbers_in_godot_transform && has_godot_origin(text)) {
    for (std::ptrdiff_t column = 4; column > 0; --column)
      numbers->insert(numbers->begin() + 3 * column, {column == 4 ? 1.0 : 0.0});
  }
  return numbers;
}

}  // namespace pickray
