// What is kept between runs.
#pragma once

#include <set>

#include "course/lesson.hpp"
#include "files/json.hpp"
#include "workspace/host.hpp"

namespace pickray {

struct Preferences {
  bool dark = true;
  double ui_scale = 0;                 // 1 to 3, or 0 to follow the monitor
  std::set<std::string> pages_done{};  // see key_of()
  bool operator==(const Preferences&) const = default;
};

// By title, so that a page stays done when others are added before it.
inline std::string key_of(const Lesson& lesson, const Page& page) {
  return lesson.name + ": " + page.title;
}

// A damaged file gives the defaults and a warning.
Preferences load_preferences(const Host& host, Warnings& warnings);
void save_preferences(const Preferences& preferences, Host& host);

}  // namespace pickray
