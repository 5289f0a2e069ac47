// What is kept between runs, in the user's config folder.
#pragma once

#include <string>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

struct Preferences {
  bool dark = true;
  double ui_scale = 0;  // 1 to 3, or 0 to follow the monitor
  bool operator==(const Preferences&) const = default;
};

// Empty if the environment names no folder for it.
Path preferences_path();

// A damaged file gives the defaults and a warning.
Preferences load_preferences(const Path& path, std::vector<std::string>& warnings);
void save_preferences(const Preferences& preferences, const Path& path);

}  // namespace pickray
