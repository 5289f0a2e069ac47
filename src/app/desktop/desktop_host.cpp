#include "app/desktop/desktop_host.hpp"

#include <GLFW/glfw3.h>

#include <cctype>

#include "app/window.hpp"
#include "platform/system.hpp"

namespace pickray {
namespace {

Path preferences_path() {
  return settings_folder().empty() ? Path() : settings_folder() / "pickray" / "preferences.json";
}

}  // namespace

std::unique_ptr<Host> make_host() {
  return std::make_unique<DesktopHost>();
}

void DesktopHost::copy_text(const std::string& text, std::function<void(bool copied)> finished) {
  glfwGetError(nullptr);  // which clears any earlier error
  glfwSetClipboardString(nullptr, text.c_str());
  finished(glfwGetError(nullptr) == GLFW_NO_ERROR);
}

std::string DesktopHost::copied_text() const {
  const char* text = glfwGetClipboardString(nullptr);
  return text != nullptr ? text : "";
}

std::string DesktopHost::key_name(char place) const {
  const char* printed = glfwGetKeyName(place, 0);  // GLFW's codes for these keys are their US characters
  std::string name = printed != nullptr ? printed : std::string(1, place);
  if (name.size() == 1) name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(name[0])));
  return name;
}

void DesktopHost::store_preferences(std::string_view bytes) {
  const Path path = preferences_path();
  if (path.empty()) return;
  std::error_code error;
  std::filesystem::create_directories(path.parent_path(), error);
  write_file_atomically(path, bytes);
}

std::optional<Host::Stored> DesktopHost::stored_preferences() const {
  const Path path = preferences_path();
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return std::nullopt;
  constexpr unsigned most_bytes = 1U << 20U;  // far more than any real preferences file
  return Stored{text_of(path), read_file(path, most_bytes)};
}

}  // namespace pickray
