// What the workspace needs of the desktop or the browser that it runs in.
#pragma once

#include <optional>
#include <string>

#include "files/disk.hpp"

namespace pickray {

enum class FilePurpose { open, add, save };

class Host {
 public:
  Host() = default;
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;
  virtual ~Host() = default;

  virtual void copy_text(const std::string& text) = 0;
  // What the user's layout prints on the key that has this place on a US keyboard.
  virtual std::string key_name(char place) const = 0;

  // True if the host has a chooser of its own, whose answer it will give to take_chosen_file().
  virtual bool ask_for_file(FilePurpose purpose, const std::string& suggested_name) = 0;

  // These throw FileError.
  virtual void save_file(const Path& path, std::string_view bytes) = 0;
  virtual void store_preferences(std::string_view bytes) = 0;
  struct Stored {
    std::string place, bytes;
  };
  virtual std::optional<Stored> stored_preferences() const = 0;
};

}  // namespace pickray
