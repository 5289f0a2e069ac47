// The services that the workspace needs from the desktop or the browser that it runs in.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "diagnose/grading/assignment.hpp"
#include "files/disk.hpp"
#include "platform/channel.hpp"
#include "workspace/loading.hpp"

namespace pickray {

enum class FilePurpose { open, add, save };

// A web page cannot write a file. It asks the browser for a download, and is never told whether that worked.
enum class SaveOutcome {
  written,
  downloading,
  unconfirmed,  // the web page is embedded in a site that may forbid downloads
};

class Host {
 public:
  Host() = default;
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;
  virtual ~Host() = default;

  // The result comes in a callback, because a browser may refuse and reports that only later.
  virtual void copy_text(const std::string& text, std::function<void(bool copied)> finished) = 0;
  virtual std::string copied_text() const = 0;
  // Returns true if the host reads the clipboard asynchronously. It sends a Ctrl+V event when it has the
  // text.
  virtual bool ask_to_paste() { return false; }
  // The key to press for a shortcut such as "F5". It may differ in a browser, which reserves some keys.
  virtual std::string shortcut(std::string_view usual) const { return std::string(usual); }

  // In a browser the app offers links and downloads, and has no Quit.
  virtual bool is_in_browser() const { return false; }
  virtual std::string address() const { return {}; }
  // A zip file of a new worksheet and its key.
  virtual std::string zipped_worksheet() { return {}; }
  virtual Loading::Starter loading_starter() { return {}; }
  // The label, in the user's keyboard layout, of the key that types `place` on a US keyboard.
  virtual std::string key_name(char place) const = 0;

  // Returns true if the host has its own file dialog. It then passes the result to take_chosen_file().
  virtual bool ask_for_file(FilePurpose purpose, const std::string& suggested_name) = 0;

  // The user's own method is a program that they named on the command line, or a function that they typed in
  // the browser. The app starts no other program.
  virtual void name_own_method(const std::vector<std::string>& /*command*/) {}
  virtual void edit_own_method() {}
  virtual bool has_own_method() const { return false; }
  virtual std::unique_ptr<Channel> start_own_method(AssignmentPart /*part*/) { return nullptr; }

  // These throw FileError.
  virtual SaveOutcome save_file(const Path& path, std::string_view bytes) = 0;
  virtual void store_preferences(std::string_view bytes) = 0;
  struct Stored {
    std::string place, bytes;
  };
  virtual std::optional<Stored> stored_preferences() const = 0;
};

}  // namespace pickray
