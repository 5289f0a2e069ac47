// The app inside a page: its address, its theme, and its frames.
#pragma once

#include "app/app.hpp"

namespace pickray {

class PageApp {
 public:
  PageApp(const std::string& link, bool system_is_dark);

  // Returns the milliseconds until it wants another, or -1 if it is idle.
  int frame(double milliseconds);
  // A bad link is an error on the screen, and changes nothing.
  void follow(const std::string& link);
  // What reload_state_text() gave before the page was reloaded, or nothing.
  void restore(const std::string& state);
  void follow_system_theme(bool dark);
  // Names in files_folder. The one to open is chosen from them, and the rest are there for it to use.
  void open(const std::vector<Path>& files);

  App app{{}};

 private:
  void keep_address_and_theme();

  std::string place_;       // that the address shows
  std::string kept_flags_;  // of the link, which stay in the address
  std::string announced_;
  bool theme_is_chosen_ = false;
  bool dark_ = true;  // as last set here
  bool idle_ = true;
  double last_frame_ = 0;
  glm::ivec2 pixels_{0};
};

}  // namespace pickray
