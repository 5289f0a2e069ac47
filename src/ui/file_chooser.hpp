// Browsing folders inside a dialog, so that no desktop toolkit is needed.
#pragma once

#include <optional>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

class FileChooser {
 public:
  enum class Outcome { browsing, chosen, cancelled };

  FileChooser(const Path& folder, std::string name, bool saving);

  Outcome draw();
  Path path() const;

 private:
  struct Item {
    bool is_file;
    std::string sort_key;
    Path path;
  };

  void enter(const Path& folder);
  bool draw_items();
  bool accept();

  Path folder_;
  std::vector<Item> items_;
  std::string name_;
  std::string problem_;
  bool saving_;
  bool wants_focus_ = true;
  Path to_replace_;  // an existing file that has been asked about once
};

}  // namespace pickray
