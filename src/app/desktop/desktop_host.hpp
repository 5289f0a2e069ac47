#pragma once

#include "workspace/host.hpp"

namespace pickray {

// It needs a window for as long as it is used.
class DesktopHost final : public Host {
 public:
  void copy_text(const std::string& text) override;
  std::string key_name(char place) const override;
  bool ask_for_file(FilePurpose /*purpose*/, const std::string& /*suggested_name*/) override { return false; }
  void save_file(const Path& path, std::string_view bytes) override { write_file_atomically(path, bytes); }
  void store_preferences(std::string_view bytes) override;
  std::optional<Stored> stored_preferences() const override;
};

}  // namespace pickray
