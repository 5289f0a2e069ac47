#include "diagnose/report/entry_order.hpp"

#include <algorithm>

namespace pickray {
namespace {

bool is_eye_entry(const ReportEntry& entry) {
  return entry.label == "eye";
}

bool is_shape_entry(const ReportEntry& entry) {
  return entry.label == "box" || entry.label == "sphere" || entry.label == "plane" ||
         entry.label == "triangle";
}

// True if the log has a cursor, and none of the wanted entries comes before the first cursor.
bool cursor_comes_first(const std::vector<ReportEntry>& entries, const auto& is_wanted) {
  return std::ranges::find(entries, "cursor", &ReportEntry::label) < std::ranges::find_if(entries, is_wanted);
}

}  // namespace

EntryOrder order_of(const std::vector<ReportEntry>& entries) {
  std::set<std::string> before_first_cursor;
  std::set<std::string> after_last_cursor;
  bool has_seen_cursor = false;
  for (const ReportEntry& entry : entries) {
    if (entry.label == "cursor") {
      has_seen_cursor = true;
      after_last_cursor.clear();
    }
    (has_seen_cursor ? after_last_cursor : before_first_cursor).insert(entry.label);
  }
  const bool whole_camera_follows = cursor_comes_first(entries, &ReportEntry::is_camera_matrix) &&
                                    cursor_comes_first(entries, is_eye_entry);

  EntryOrder order{.labels_after_cursor = {},
                   .objects_follow_cursor = cursor_comes_first(entries, is_shape_entry)};
  for (const ReportEntry& entry : entries) {
    // If a label is printed after each cursor, it is missing before the first cursor, and it is present after
    // the last one. A log that was cut off can pass one of these two tests by accident, so normally both must
    // pass. The exception is a log with no camera before its first cursor. Such a log clearly prints the
    // cursor first, so one test is enough.
    const bool is_missing_at_start = !before_first_cursor.contains(entry.label);
    const bool is_present_at_end = after_last_cursor.contains(entry.label);
    if (whole_camera_follows ? is_missing_at_start || is_present_at_end
                             : is_missing_at_start && is_present_at_end)
      order.labels_after_cursor.insert(entry.label);
  }
  return order;
}

}  // namespace pickray
