// The settings and the progress through the course, which are saved between runs.
#pragma once

#include <set>

#include "course/lesson.hpp"
#include "files/file_error.hpp"
#include "workspace/host.hpp"

namespace pickray {

struct Preferences {
  bool dark = true;
  double ui_scale = 0;                 // 1 to 3, or 0 to follow the monitor
  std::set<std::string> pages_done{};  // see progress_key()
  bool shows_introduction = true;
  bool reduces_motion = false;
  bool operator==(const Preferences&) const = default;
};

inline std::string progress_key(const Lesson& lesson, const Page& page) {
  return lesson.name + ": " + page.id;
}

// A damaged file gives the defaults and a warning.
Preferences load_preferences(const Host& host, Warnings& warnings);
void save_preferences(const Preferences& preferences, Host& host);

}  // namespace pickray
