// Works out whether a log prints each click's camera and objects before that click's cursor, or after it.
#pragma once

#include <set>

#include "diagnose/report/entries.hpp"

namespace pickray {

struct EntryOrder {
  // An entry with one of these labels belongs to the cursor above it in the log. For example, a program may
  // print its view matrix after each cursor. The set then contains "view".
  std::set<std::string> labels_after_cursor;
  bool objects_follow_cursor = false;
};

EntryOrder order_of(const std::vector<ReportEntry>& entries);

}  // namespace pickray
