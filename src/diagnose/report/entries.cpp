#include "diagnose/report/entries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "diagnose/report/entry_text.hpp"
#include "diagnose/report/log_lines.hpp"
#include "files/file_error.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// Limits in bytes, which keep a huge log quick to read. A printed matrix is much shorter, even in a
// debugger's format.
constexpr std::size_t longest_report_line = 4000;
constexpr std::size_t longest_report_entry = 8000;

struct LogLine {
  std::size_t number;
  std::string text;
  std::string lower = lower_case(text);
  std::vector<FoundLabel> labels = labels_in(lower);

  std::string_view before(const FoundLabel& label) const {
    return std::string_view(text).substr(0, label.start);
  }

  // The text after the label. If the whole message is quoted, as in a JSON log, it ends at the closing quote.
  std::string_view after(const FoundLabel& label) const {
    std::string_view rest = std::string_view(lower).substr(label.end);
    if (label.start > 0 && lower[label.start - 1] == '"' && !rest.starts_with("\":"))
      rest = rest.substr(0, rest.find('"'));
    rest.remove_prefix(
        std::min(rest.find_first_not_of(label.kind->takes_words() ? " \t:=" : " \t"), rest.size()));
    return rest;
  }

  bool has_whole_entry(const FoundLabel& label) const {
    return label.kind->takes_words() || is_complete(*label.kind, text_of_entry(*label.kind, after(label)));
  }

  bool is_in_sentence(const FoundLabel& label) const {
    const std::string_view rest = after(label);
    if (label.kind->takes_words()) return rest.empty() || (rest.data() == lower.data() + label.end);
    const std::size_t prose = start_of_prose(rest);
    return prose < rest.size() && rest.find_first_of("0123456789") > prose;
  }
};

void for_each_line(std::string_view text, const auto& take) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    // A logger that writes JSON puts a message of several lines on one line, with \n between them.
    const std::string_view whole = take_line(text);
    const bool is_quoted = whole.find('"') < whole.find("\\n");
    const std::string parts = is_quoted ? replace_all(std::string(whole), "\\n", "\n\"") : std::string(whole);
    for (std::string_view rest = parts; !rest.empty();) {
      if (const std::string_view line = take_line(rest); line.size() <= longest_report_line)
        take(LogLine{number, without_decoration(line)});
    }
  }
}

// A prefix that ends in an ordinary word, such as a logger's name, is recognised because it comes before
// several different labels.
std::set<std::string> repeated_prefixes(std::string_view text) {
  // With fewer labels, the word may be a thing's name, as in "light position" and "light direction".
  constexpr std::size_t least_labels = 4;
  std::map<std::string, std::set<std::string_view>> labels_after;
  for_each_line(text, [&](const LogLine& line) {
    for (const FoundLabel& label : line.labels) {
      if (!looks_like_prefix(line.before(label)) && !line.is_in_sentence(label))
        labels_after[pattern_of_prefix(line.before(label))].insert(label.kind->id);
    }
  });
  std::set<std::string> prefixes;
  for (const auto& [prefix, labels] : labels_after) {
    if (labels.size() >= least_labels) prefixes.insert(prefix);
  }
  return prefixes;
}

std::string needed_numbers_text(const EntryKind& kind) {
  if (kind.is_bounds()) return "4 numbers for a sphere or 6 for a box";
  return kind.least == 1 ? "1 number" : fmt::format("{} numbers", kind.least);
}

// An entry is opened by its label. It stays open, and takes further lines, until it has enough numbers.
class EntryReader {
 public:
  std::vector<ReportEntry> read(std::string_view text) && {
    known_prefixes_ = repeated_prefixes(text);
    for_each_line(text, [this](const LogLine& line) { take(line); });
    close();
    return std::move(entries_);
  }

 private:
  bool may_start_message(const LogLine& line, const FoundLabel& label) const {
    const std::string_view before = line.before(label);
    return !line.is_in_sentence(label) &&
           (looks_like_prefix(before) || known_prefixes_.contains(pattern_of_prefix(before)));
  }

  // A prefix may contain a label's word, as "INFO:camera:" does. If several labels come before the numbers,
  // the last one is used, unless it is the name of a type, as in "origin: Point(1, 2, 3)".
  const FoundLabel* label_that_starts_message(const LogLine& line) const {
    const FoundLabel* chosen = nullptr;
    for (const FoundLabel& label : line.labels) {
      if (!may_start_message(line, label) || (chosen != nullptr && label.start < chosen->end)) continue;
      if (chosen != nullptr && line.has_whole_entry(*chosen)) {
        const std::string_view between =
            std::string_view(line.lower).substr(chosen->end, label.start - chosen->end);
        const bool is_type = line.lower.find_first_of("({<", label.end) <= label.end + 1;
        // In "object: sphere", the second label is the object's name.
        const bool is_name =
            chosen->kind->takes_words() && (chosen->start == 0 || !line.has_whole_entry(label));
        if (is_type || is_name || between.find_first_not_of(" :|]>-") != std::string_view::npos) break;
      }
      const bool chosen_may_be_in_prefix = chosen != nullptr && chosen->start > 0;
      if (chosen == nullptr || line.has_whole_entry(label) || chosen_may_be_in_prefix) chosen = &label;
    }
    return chosen;
  }

  void take(const LogLine& line) {
    const FoundLabel* first = label_that_starts_message(line);
    // This line may repeat the prefix of the open entry. A label inside that prefix does not start a new
    // entry.
    const std::string_view rest =
        kind_ != nullptr ? without_prefix(line.lower, lower_case(entries_.back().prefix)) : line.lower;
    if (first == nullptr || line.lower.data() + first->start < rest.data()) return continue_entry(rest);
    const std::string prefix = pattern_of_prefix(line.before(*first));
    std::size_t end = open(line, *first, prefix);
    // More entries may follow, as in "Origin: (4, 3, 7), Dir: (0, 0, -1)".
    for (const FoundLabel& label : line.labels) {
      if (label.start >= end && !label.kind->takes_words() && line.has_whole_entry(label))
        end = open(line, label, prefix);
    }
  }

  // Returns the position in the line at which the entry ends.
  std::size_t open(const LogLine& line, const FoundLabel& label, const std::string& prefix) {
    close();
    const EntryKind& kind = *label.kind;
    const std::string_view after = line.after(label);
    const auto start = static_cast<std::size_t>(after.data() - line.lower.data());
    // "Object" with a capital may start an ordinary sentence. It is marked as not standard, so
    // remove_unrelated() drops it if the log also has "object" lines.
    const bool may_be_sentence = kind.id == "object" && line.text[label.start] == 'O';
    ReportEntry& entry =
        entries_.emplace_back(ReportEntry{.label = std::string(kind.id),
                                          .line = line.number,
                                          .prefix = prefix,
                                          .is_standard = label.is_standard && !may_be_sentence});
    if (kind.takes_words()) {
      entry.words = kind.takes_name() ? line.text.substr(start, after.size()) : std::string(after);
      return line.text.size();
    }
    kind_ = &kind;
    wrong_count_is_error_ = label.start == 0 && label.is_standard && !kind.is_common_word;
    text_ = text_of_entry(kind, after);
    const std::size_t end = start + text_.size();
    if (is_complete(kind, text_)) close();
    return end;
  }

  void continue_entry(std::string_view rest) {
    if (kind_ == nullptr) return;
    if (start_of_prose(rest) < rest.size()) {
      // Another message may come between the rows of a matrix, but not between the components of a vector.
      if (!kind_->is_matrix() && text_.find_first_of("0123456789") != std::string::npos) close();
      return;
    }
    text_.append("\n").append(rest);
    if (is_complete(*kind_, text_) || text_.size() > longest_report_entry) close();
  }

  void close() {
    if (kind_ == nullptr) return;
    const EntryKind& kind = *std::exchange(kind_, nullptr);
    const auto numbers = numbers_for(kind, text_);
    const std::size_t count = numbers ? numbers->size() : 0;
    ReportEntry& entry = entries_.back();
    if (count == 1 && (kind.id == "near" || kind.id == "far"))
      return entries_.pop_back();  // it is the distance of a clipping plane, not a point
    if (numbers && kind.accepts(count)) {
      entry.numbers = *numbers;
      return;
    }
    entry.problem = numbers ? fmt::format("it needs {}, and has {}", needed_numbers_text(kind), count)
                            : fmt::format("\"{:.60}\" cannot be read as numbers", trimmed(text_));
    if (wrong_count_is_error_) entry.fail(entry.problem);
    const bool looks_like_entry = entry.is_standard && count > 1;  // only those are worth a remark
    if (!looks_like_entry) entries_.pop_back();
  }

  std::set<std::string> known_prefixes_;
  std::vector<ReportEntry> entries_;
  // These are about the open entry, if there is one.
  const EntryKind* kind_ = nullptr;
  std::string text_;
  bool wrong_count_is_error_ = false;
};

// The prefix that most of the cursors have, if there is one.
std::optional<std::string> prefix_of_cursors(const std::vector<ReportEntry>& entries) {
  std::map<std::string, std::ptrdiff_t> counts;
  const auto total = std::ranges::count(entries, "cursor", &ReportEntry::label);
  for (const ReportEntry& entry : entries) {
    if (entry.label == "cursor" && 2 * ++counts[entry.prefix] > total) return entry.prefix;
  }
  return std::nullopt;
}

// If a label has a preferred entry, this removes that label's entries that are not preferred.
void keep_preferred(std::vector<ReportEntry>& entries, const auto& is_preferred) {
  std::set<std::string> labels;
  for (const ReportEntry& entry : entries) {
    if (entry.problem.empty() && is_preferred(entry)) labels.insert(entry.label);
  }
  std::erase_if(entries, [&](const ReportEntry& entry) {
    return labels.contains(entry.label) && !is_preferred(entry);
  });
}

// A log may use the same words for other things, such as "[Light] direction" or "mouse" for a movement.
void remove_unrelated(std::vector<ReportEntry>& entries) {
  keep_preferred(entries, [](const ReportEntry& entry) { return entry.is_standard; });
  const auto prefix = prefix_of_cursors(entries);
  if (!prefix) return;
  // Some consoles add a prefix to the first line of a message, but not to its other lines. The labels below
  // often start a message, so they may have a prefix that the other lines lack. They are kept whatever their
  // prefix is.
  const std::set<std::string_view> first_lines{"window", "cursor", "object", "meant", "hit"};
  keep_preferred(entries, [&](const ReportEntry& entry) {
    return entry.prefix == *prefix || first_lines.contains(entry.label);
  });
}

}  // namespace

bool ReportEntry::is_click_vector() const {
  constexpr std::array<std::string_view, 6> labels{"origin", "direction", "near", "far", "point", "surface"};
  return std::ranges::count(labels, label) > 0;
}

std::string ReportEntry::message(std::string_view cause) const {
  return fmt::format("line {}: {}: {}", line, label, cause);
}

void ReportEntry::fail(std::string_view cause) const {
  throw FileError(message(cause));
}

std::vector<ReportEntry> entries_of(std::string_view text) {
  std::vector<ReportEntry> entries = EntryReader().read(text);
  remove_unrelated(entries);
  return entries;
}

}  // namespace pickray
