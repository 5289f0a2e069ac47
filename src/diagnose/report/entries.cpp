#include "diagnose/report/entries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "files/file_error.hpp"
#include "files/text.hpp"
#include "files/typed_numbers.hpp"
#include "picking/method.hpp"

namespace pickray {
namespace {

struct EntryKind {
  std::string_view id;
  std::size_t least, most;  // how many numbers it takes; an entry that takes none takes a word

  bool is_matrix() const { return least == numbers_in_matrix; }
};

constexpr auto entry_kinds = std::to_array<EntryKind>({{"window", 2, 2},
                                                       {"framebuffer", 2, 2},
                                                       {"view_rect", 4, 4},
                                                       {"view", 16, 16},
                                                       {"camera", 16, 16},
                                                       {"projection", 16, 16},
                                                       {"cursor", 2, 3},
                                                       {"origin", 3, 4},
                                                       {"direction", 3, 4},
                                                       {"near", 3, 4},
                                                       {"far", 3, 4},
                                                       {"point", 3, 4},
                                                       {"surface", 3, 4},
                                                       {"cursor_from", 0, 0},
                                                       {"depth_range", 0, 0},
                                                       {"looks_along", 0, 0},
                                                       {"ndc_y", 0, 0}});

constexpr std::string_view name_characters = "abcdefghijklmnopqrstuvwxyz_0123456789";

// When a line is copied from a browser's console, it starts with a file and line, such as "main.js:12".
std::string_view without_call_site(std::string_view line) {
  std::string_view rest = line;
  const std::string_view first = take_word(rest);
  const bool is_call_site = first.find(".js:") != std::string_view::npos ||
                            first.find(".ts:") != std::string_view::npos ||
                            first.find(".html:") != std::string_view::npos;
  return trimmed(is_call_site ? rest : line);
}

// Removes a label, and any ":" or "=" after it, from the start of the line. Null if there is no label.
const EntryKind* take_label(std::string_view& line) {
  const std::string_view word = line.substr(0, line.find_first_not_of(name_characters));
  const EntryKind* kind = find_by_id(entry_kinds, word == "dir" ? "direction" : word);
  if (kind == nullptr || line.substr(word.size()).starts_with('.')) return nullptr;
  line = trimmed(line.substr(word.size()));
  if (line.starts_with(':') || line.starts_with('=')) line = trimmed(line.substr(1));
  return kind;
}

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

// The position of the first ordinary word, or the length of the line if it has none.
std::size_t start_of_prose(std::string_view line) {
  for (std::size_t start = line.find_first_of(name_characters); start != std::string_view::npos;) {
    const std::size_t end = std::min(line.find_first_not_of(name_characters, start), line.size());
    if (!is_part_of_number_list(line, start, end)) return start;
    start = line.find_first_of(name_characters, end);
  }
  return line.size();
}

std::optional<PrintedNumbers> numbers_for(const EntryKind& kind, std::string_view text) {
  if (!kind.is_matrix()) return scan_numbers(text, {kind.least, kind.most});

  // Godot prints a transform as its three axes and its origin "O", and leaves out the row 0 0 0 1.
  constexpr std::size_t numbers_in_godot_transform = 12;
  auto numbers = scan_numbers(text, {numbers_in_matrix, numbers_in_godot_transform});
  if (numbers && numbers->size() == numbers_in_godot_transform &&
      text.find("o: ") != std::string_view::npos) {
    for (std::ptrdiff_t column = 4; column > 0; --column)
      numbers->insert(numbers->begin() + 3 * column, {column == 4 ? 1.0 : 0.0});
  }
  return numbers;
}

// Limits in bytes, which keep a huge log quick to read. A printed matrix is much shorter, even in a
// debugger's format.
constexpr std::size_t longest_report_line = 4000;
constexpr std::size_t longest_report_entry = 8000;

// An entry is opened by its label. It stays open, and takes further lines, until it has enough numbers.
class EntryReader {
 public:
  std::vector<ReportEntry> read(std::string_view rest) && {
    while (!rest.empty()) {
      ++line_number_;
      const std::string_view whole = take_line(rest);
      if (whole.size() > longest_report_line) continue;
      const std::string lower = lower_case(replace_all(std::string(whole), "\u00A0", " "));
      take(without_call_site(lower));
    }
    close();
    return std::move(entries_);
  }

 private:
  void take(std::string_view line) {
    // Some engines print a whole ray on one line, as in "Origin: (4, 3, 7), Dir: (0, 0, -1)".
    const RayText ray = split_ray(line);
    const bool may_be_whole_ray =
        line.starts_with("origin") || line.starts_with("dir") || line.starts_with("ray");
    if (may_be_whole_ray && scan_numbers(ray.origin).value_or(PrintedNumbers()).size() >= 3) {
      open(*find_by_id(entry_kinds, "origin"), ray.origin);
      open(*find_by_id(entry_kinds, "direction"), ray.direction);
      return;
    }
    std::string_view after = line;
    if (const EntryKind* kind = take_label(after)) return open(*kind, after);
    if (kind_ == nullptr || start_of_prose(line) < line.size()) return;
    text_.append("\n").append(line);
    if (is_complete() || text_.size() > longest_report_entry) close();
  }

  void open(const EntryKind& kind, std::string_view text) {
    const std::size_t prose = start_of_prose(text);
    const bool is_sentence = prose < text.size() && text.find_first_of("0123456789") > prose;
    if (kind.most > 0 && is_sentence) return;
    close();
    entries_.push_back({std::string(kind.id), line_number_, {}, std::string(text)});
    if (kind.most == 0) return;
    kind_ = &kind;
    text_ = text.substr(0, prose);
    if (is_complete()) close();
  }

  bool is_complete() const {
    const auto numbers = scan_numbers(text_, {kind_->least, kind_->most});
    if (!numbers || numbers->size() < kind_->least) return false;
    if (!kind_->is_matrix()) return true;

    // Some locales print 1.5 as 1,5. Eight such numbers then look like sixteen integers.
    // With semicolons added,
    // scan_numbers() reads the commas as decimal commas instead.
    const auto with_decimal_commas = scan_numbers(replace_all(text_, "\n", ";") + "; ;");
    const bool has_rows_missing = with_decimal_commas && with_decimal_commas->size() < numbers_in_matrix &&
                                  with_decimal_commas->size() % 4 == 0;
    return !has_rows_missing;
  }

  void close() {
    if (kind_ == nullptr) return;
    const EntryKind& kind = *std::exchange(kind_, nullptr);
    const auto numbers = numbers_for(kind, text_);
    const ReportEntry& entry = entries_.back();
    if (!numbers) entry.fail(fmt::format("\"{:.60}\" cannot be read as numbers", trimmed(text_)));
    if (numbers->size() == 1 && (kind.id == "near" || kind.id == "far"))
      return entries_.pop_back();  // it is the distance of a clipping plane, not a point
    if (numbers->size() < kind.least || numbers->size() > kind.most)
      entry.fail(fmt::format("it needs {} numbers, and has {}", kind.least, numbers->size()));
    entries_.back().numbers = *numbers;
  }

  std::vector<ReportEntry> entries_;
  const EntryKind* kind_ = nullptr;  // of the open entry, if there is one
  std::string text_;
  std::size_t line_number_ = 0;
};

}  // namespace

void ReportEntry::fail(std::string_view cause) const {
  throw FileError(fmt::format("line {}: {}: {}", line, label, cause));
}

std::vector<ReportEntry> entries_of(std::string_view text) {
  return EntryReader().read(text);
}

}  // namespace pickray
