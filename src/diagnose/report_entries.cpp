#include "diagnose/report_entries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "files/file_error.hpp"
#include "files/typed_numbers.hpp"
#include "picking/method.hpp"

namespace pickray {
namespace {

struct EntryKind {
  std::string_view id;
  std::size_t least, most;  // numbers; an entry with none takes a word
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

// A browser's console puts the place of the call before a copied line.
std::string_view without_call_site(std::string_view line) {
  std::string_view rest = line;
  const std::string_view first = take_word(rest);
  const bool is_place = first.find(".js:") != std::string_view::npos ||
                        first.find(".ts:") != std::string_view::npos ||
                        first.find(".html:") != std::string_view::npos;
  return trimmed(is_place ? rest : line);
}

const EntryKind* take_label(std::string_view& line) {
  const std::string_view word = line.substr(0, line.find_first_not_of(name_characters));
  const EntryKind* kind = find_by_id(entry_kinds, word == "dir" ? "direction" : word);
  if (kind == nullptr || line.substr(word.size()).starts_with('.')) return nullptr;
  line = trimmed(line.substr(word.size()));
  if (line.starts_with(':') || line.starts_with('=')) line = trimmed(line.substr(1));
  return kind;
}

// Where the first word stands that is neither a type, a label nor part of a number: the start of prose.
std::size_t start_of_prose(std::string_view line) {
  constexpr std::array<std::string_view, 14> harmless{"x",     "y",    "z",        "w",    "px",
                                                      "nan",   "inf",  "infinity", "ind",  "repeats",
                                                      "times", "true", "false",    "const"};
  for (std::size_t at = line.find_first_of(name_characters); at != std::string_view::npos;) {
    const std::size_t end = std::min(line.find_first_not_of(name_characters, at), line.size());
    const std::string_view word = line.substr(at, end - at);
    const std::size_t next = line.find_first_not_of("\"' ", end);
    const bool opens = next != std::string_view::npos &&
                       std::string_view("([{<:=.").find(line[next]) != std::string_view::npos;
    const bool is_number_or_type =
        word.find_first_of("0123456789") != std::string_view::npos || (at > 0 && line[at - 1] == '#');
    if (!opens && !is_number_or_type && std::ranges::count(harmless, word) == 0 &&
        !line.substr(0, at).ends_with("::"))
      return at;
    at = line.find_first_of(name_characters, end);
  }
  return line.size();
}

std::optional<PrintedNumbers> numbers_for(const EntryKind& kind, std::string_view text) {
  auto numbers = scan_numbers(text, {kind.least, kind.most, kind.least == 16 ? 12 : kind.least});
  // Godot prints a transform as its three axes and its origin.
  if (numbers && numbers->size() == 12 && kind.least == 16 && text.find("o: ") != std::string_view::npos) {
    for (std::ptrdiff_t column = 4; column > 0; --column)
      numbers->insert(numbers->begin() + 3 * column, {column == 4 ? 1.0 : 0.0});
  }
  return numbers;
}

class EntryReader {
 public:
  std::vector<ReportEntry> read(std::string_view rest) && {
    while (!rest.empty()) {
      ++line_number_;
      const std::string_view whole = take_line(rest);
      if (whole.size() > 4000) continue;
      const std::string lower = lower_case(replace_all(std::string(whole), "\u00A0", " "));
      take(without_call_site(lower));
    }
    close();
    return std::move(entries_);
  }

 private:
  void take(std::string_view line) {
    const RayWords ray = split_ray(line);
    const bool whole_ray = line.starts_with("origin") || line.starts_with("dir") || line.starts_with("ray");
    if (whole_ray && scan_numbers(ray.origin).value_or(PrintedNumbers()).size() >= 3) {
      open(*find_by_id(entry_kinds, "origin"), ray.origin);
      open(*find_by_id(entry_kinds, "direction"), ray.direction);
      return;
    }
    std::string_view after = line;
    if (const EntryKind* kind = take_label(after)) return open(*kind, after);
    if (kind_ == nullptr || start_of_prose(line) < line.size()) return;
    text_.append("\n").append(line);
    if (is_complete() || text_.size() > 8000) close();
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
    // Half of a list with decimal commas, read without them, would seem to be all of it.
    const auto with_commas = scan_numbers(replace_all(text_, "\n", ";") + "; ;");
    const bool half =
        kind_->least == 16 && with_commas && with_commas->size() < 16 && with_commas->size() % 4 == 0;
    return numbers && numbers->size() >= kind_->least && !half;
  }

  void close() {
    if (kind_ == nullptr) return;
    const EntryKind& kind = *std::exchange(kind_, nullptr);
    const auto numbers = numbers_for(kind, text_);
    const ReportEntry& entry = entries_.back();
    if (!numbers) entry.fail(fmt::format("\"{:.60}\" cannot be read as numbers", trimmed(text_)));
    if (numbers->size() == 1 && (kind.id == "near" || kind.id == "far"))
      return entries_.pop_back();  // a lens's planes
    if (numbers->size() < kind.least || numbers->size() > kind.most)
      entry.fail(fmt::format("it needs {} numbers, and has {}", kind.least, numbers->size()));
    entries_.back().numbers = *numbers;
  }

  std::vector<ReportEntry> entries_;
  const EntryKind* kind_ = nullptr;  // of the entry that is still short of numbers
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

void Rounding::learn_from(const PrintedNumbers& numbers) {
  for (const PrintedNumber& number : numbers) {
    if (!std::isfinite(number.value)) continue;
    decimals_ = std::max(decimals_, number.decimals);
    digits_ = std::max(digits_, number.digits);
    always_decimals_ = always_decimals_ && number.decimals > 0;
  }
}

// A format keeps either so many decimals or so many digits. The coarser of the two covers both.
double Rounding::error_of(double value) const {
  if (!std::isfinite(value)) return 0;
  const double in_floats = 2e-7 * std::abs(value);
  if (!is_known()) return 1e-6 + in_floats;
  const double last_digit = value == 0 ? -40 : std::floor(std::log10(std::abs(value))) + 1 - digits_;
  return 0.5 * std::pow(10.0, std::max<double>(last_digit, -decimals_)) + in_floats;
}

}  // namespace pickray
