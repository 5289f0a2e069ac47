// Runs the app in a browser: it draws the frames, and keeps the address and the theme up to date.
#pragma once

#include "app/web/browser_book.hpp"

namespace pickray {

// Shows the book if the link leads there, or `in_any_case`. The app need not have started. Returns true if it
// did.
bool show_book_without_app(BrowserBook& book, const std::string& link, bool system_is_dark, bool in_any_case);

class BrowserApp {
 public:
  BrowserApp(BrowserBook& book, const std::string& link, bool system_is_dark);

  // Returns the milliseconds until the next frame is needed, or -1 if the app is idle.
  int frame(double milliseconds);
  // Opens what the link describes. A bad link shows an error, and changes nothing.
  void follow(const std::string& link);
  // `state` is what reload_state_text() returned before the web page was reloaded. It may be empty.
  void restore(const std::string& state);
  void follow_system_theme(bool dark);
  // `files` are names in files_folder. One of them is opened, and the rest may be its textures or buffers.
  void open(const std::vector<Path>& files);

  App app{{}};

 private:
  void keep_address_and_theme();
  // Learn is the book, except while presenting. Returns true if the book is shown.
  bool follow_book();

  BrowserBook* book_;
  std::string place_;       // the screen or lesson page that the address shows
  std::string kept_flags_;  // the link's flags that stay in the address
  std::string announced_, announced_focus_;
  bool theme_is_chosen_ = false;
  bool dark_ = true;  // as last set here
  bool idle_ = true;
  double last_frame_ = 0;
  glm::ivec2 pixels_{0};
};

}  // namespace pickray
