#include "workspace/preferences.hpp"

#include "files/json.hpp"

namespace pickray {
namespace {

// Older files name a page by its title. A page's id is made from the title that it had then.
std::string with_page_id(const std::string& key) {
  const std::size_t colon = key.find(": ");
  return colon == std::string::npos ? key : key.substr(0, colon + 2) + page_id_from(key.substr(colon + 2));
}

}  // namespace

Preferences load_preferences(const Host& host, Warnings& warnings) {
  try {
    const auto stored = host.stored_preferences();
    if (!stored) return {};
    const Json json = parse_json(stored->bytes, stored->place);
    Fields fields(json, stored->place, "", warnings);
    Preferences preferences;
    fields.read("dark", preferences.dark);
    fields.read("ui_scale", preferences.ui_scale, {0, 3});
    fields.read("shows_introduction", preferences.shows_introduction);
    fields.read("reduces_motion", preferences.reduces_motion);
    Names done;
    fields.read("pages_done", done);
    for (const std::string& key : done) preferences.pages_done.insert(with_page_id(key));
    return preferences;
  } catch (const FileError& damage) {
    warnings.push_back(fmt::format("{}; the default preferences are used", damage.what()));
    return {};
  }
}

void save_preferences(const Preferences& preferences, Host& host) {
  host.store_preferences(to_document({{"dark", preferences.dark},
                                      {"ui_scale", preferences.ui_scale},
                                      {"shows_introduction", preferences.shows_introduction},
                                      {"reduces_motion", preferences.reduces_motion},
                                      {"pages_done", preferences.pages_done}}));
}

}  // namespace pickray
