#include "ui/preferences.hpp"

#include <array>
#include <cstdlib>

#include "files/json.hpp"

namespace pickray {

Path preferences_path() {
#if defined(_WIN32)
  constexpr std::array<std::array<const char*, 2>, 1> places{{{"APPDATA", ""}}};
#elif defined(__APPLE__)
  constexpr std::array<std::array<const char*, 2>, 1> places{{{"HOME", "Library/Application Support"}}};
#else
  constexpr std::array<std::array<const char*, 2>, 2> places{{{"XDG_CONFIG_HOME", ""}, {"HOME", ".config"}}};
#endif
  for (const auto& [variable, inside] : places) {
    const char* folder = std::getenv(variable);
    if (folder != nullptr && *folder != '\0') return Path(folder) / inside / "pickray" / "preferences.json";
  }
  return {};
}

Preferences load_preferences(const Path& path, Warnings& warnings) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return {};
  try {
    const Json json = parse_json(read_file(path, 1U << 20U), text_of(path));
    Fields fields(json, text_of(path), "", warnings);
    Preferences preferences;
    fields.read("dark", preferences.dark);
    fields.read("ui_scale", preferences.ui_scale, {0, 3});
    return preferences;
  } catch (const FileError& damage) {
    warnings.push_back(fmt::format("{}; the default preferences are used", damage.what()));
    return {};
  }
}

void save_preferences(const Preferences& preferences, const Path& path) {
  if (path.empty()) return;
  std::error_code error;
  std::filesystem::create_directories(path.parent_path(), error);
  write_file_atomically(path, to_document({{"dark", preferences.dark}, {"ui_scale", preferences.ui_scale}}));
}

}  // namespace pickray
