// The Host for a desktop: the clipboard, files, saved preferences and the user's own program.
#pragma once

#include "workspace/host.hpp"

namespace pickray {

// A Window must exist for as long as this is used, because it calls GLFW.
class DesktopHost final : public Host {
 public:
  void copy_text(const std::string& text, std::function<void(bool copied)> finished) override;
  std::string copied_text() const override;
  std::string key_name(char place) const override;
  bool ask_for_file(FilePurpose /*purpose*/, const std::string& /*suggested_name*/) override { return false; }
  SaveOutcome save_file(const Path& path, std::string_view bytes) override {
    write_file_atomically(path, bytes);
    return SaveOutcome::written;
  }
  void store_preferences(std::string_view bytes) override;
  std::optional<Stored> stored_preferences() const override;
  void name_own_method(const std::vector<std::string>& command) override { own_command_ = command; }
  bool has_own_method() const override { return !own_command_.empty(); }
  std::unique_ptr<Channel> start_own_method(AssignmentPart /*part*/) override {
    return start_program(own_command_);
  }

 private:
  std::vector<std::string> own_command_;
};

}  // namespace pickray
