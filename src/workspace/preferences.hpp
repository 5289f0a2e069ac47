// What is kept between runs.
#pragma once

#include "files/json.hpp"
#include "workspace/host.hpp"

namespace pickray {

struct Preferences {
  bool dark = true;
  double ui_scale = 0;  // 1 to 3, or 0 to follow the monitor
  bool operator==(const Preferences&) const = default;
};

// A damaged file gives the defaults and a warning.
Preferences load_preferences(const Host& host, Warnings& warnings);
void save_preferences(const Preferences& preferences, Host& host);

}  // namespace pickray
