// What the workspace needs of the desktop or the browser that it runs in.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "files/disk.hpp"
#include "platform/channel.hpp"
#include "workspace/loading.hpp"

namespace pickray {

enum class FilePurpose { open, add, save };

// A page cannot write a file. It asks the browser for a download, and is never told what became of that.
enum class SaveOutcome {
  written,
  downloading,
  unconfirmed,  // the page is embedded in a site that may forbid downloads
};

class Host {
 public:
  Host() = default;
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;
  virtual ~Host() = default;

  // A browser may refuse, and says so only later.
  virtual void copy_text(const std::string& text, std::function<void(bool copied)> finished) = 0;
  virtual std::string copied_text() const = 0;
  // True if the host must ask for the text, and will then press Ctrl+V itself.
  virtual bool ask_to_paste() { return false; }
  // What to press for one of our shortcuts, such as "F5". A browser keeps some for itself.
  virtual std::string shortcut(std::string_view usual) const { return std::string(usual); }

  // A page has links and downloads, and cannot quit.
  virtual bool is_page() const { return false; }
  virtual std::string address() const { return {}; }
  // A zip file of a worksheet and its key.
  virtual std::string zipped_worksheet(unsigned /*seed*/) { return {}; }
  virtual Loading::Starter loading_starter() { return {}; }
  // What the user's layout prints on the key that has this place on a US keyboard.
  virtual std::string key_name(char place) const = 0;

  // True if the host has a chooser of its own, whose answer it will give to take_chosen_file().
  virtual bool ask_for_file(FilePurpose purpose, const std::string& suggested_name) = 0;

  // The program that the user named as their own method, if they did. Nothing else can start one.
  virtual void name_own_method(const std::vector<std::string>& /*command*/) {}
  virtual void edit_own_method() {}
  virtual bool has_own_method() const { return false; }
  virtual std::unique_ptr<Channel> start_own_method() { return nullptr; }

  // These throw FileError.
  virtual SaveOutcome save_file(const Path& path, std::string_view bytes) = 0;
  virtual void store_preferences(std::string_view bytes) = 0;
  struct Stored {
    std::string place, bytes;
  };
  virtual std::optional<Stored> stored_preferences() const = 0;
};

}  // namespace pickray
