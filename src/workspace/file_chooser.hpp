// The state of the file dialog, which is used when the host has no dialog of its own.
#pragma once

#include <vector>

#include "workspace/host.hpp"

namespace pickray {

class FileChooser {
 public:
  struct Item {
    bool is_file;
    std::string sort_key;
    Path path;
  };

  FileChooser(const Path& folder, std::string name, FilePurpose purpose);

  void enter(const Path& folder);
  void set_name(std::string name) { name_ = std::move(name); }
  // Returns true if path() is the chosen file. Otherwise it has entered a folder, or has set problem().
  bool accept();

  Path path() const;
  const Path& folder() const { return folder_; }
  const std::vector<Item>& items() const { return items_; }
  const std::string& name() const { return name_; }
  const std::string& problem() const { return problem_; }
  bool saving() const { return purpose_ == FilePurpose::save; }
  // What to say in place of an empty list.
  std::string_view nothing_to_list() const;
  bool would_replace() const { return to_replace_ == path(); }

 private:
  Path folder_;
  std::vector<Item> items_;
  std::string name_;
  std::string problem_;
  FilePurpose purpose_;
  Path to_replace_;  // an existing file that the user has been warned about
};

}  // namespace pickray
