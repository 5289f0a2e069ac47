#include "workspace/link.hpp"

#include <algorithm>

#include "course/built_in.hpp"
#include "files/base64.hpp"
#include "scene/scene_file.hpp"
#include "scene/scene_json.hpp"

namespace pickray {
namespace {

bool is_on_built_in_page(const Workspace& workspace) {
  return workspace.open_page() != nullptr && find_lesson(workspace.lesson->lesson.name) != nullptr;
}

// The sections of `scene` that differ from `start`. In the view section, only the keys that differ are kept.
Json changes_from(const Scene& start, Scene scene) {
  std::vector<Object> objects = scene.objects->all();
  if (std::erase_if(objects, [](const Object& object) { return !object.file.empty(); }) > 0) {
    scene.objects = make_objects(std::move(objects));
    scene.view.selected = -1;
  }
  const Json before = json_of(start, {});
  const Json after = json_of(scene, {});
  Json changes = Json::object();
  for (const auto& section : after.items()) {
    if (before.value(section.key(), Json()) != section.value()) changes[section.key()] = section.value();
  }
  for (const auto& entry : before["view"].items()) {
    if (changes.contains("view") && after["view"].value(entry.key(), Json()) == entry.value())
      changes["view"].erase(entry.key());
  }
  return changes;
}

}  // namespace

std::string place_link(const Workspace& workspace) {
  if (is_on_built_in_page(workspace))
    return fmt::format("lesson={}:{}{}", workspace.lesson->lesson.name, workspace.lesson->page().id,
                       workspace.follows_short_path ? "&short-path" : "");
  if (workspace.screen == OpenScreen::contents) return "screen=contents";
  return workspace.fixing() ? "screen=fix" : "";
}

std::string whole_link(const Workspace& workspace) {
  std::string place = place_link(workspace);
  if (place.starts_with("screen")) return place;
  const std::size_t round = place.empty() ? 0 : workspace.lesson->round;
  if (round > 0) place += fmt::format("&question={}", round + 1);
  const Scene start = place.empty() ? built_in_scene("start") : scene_of(workspace.lesson->page(), round);
  const std::string data = scene_data_between(start, workspace.scene());
  return data.empty() ? place : fmt::format("{}{}scene-data={}", place, place.empty() ? "" : "&", data);
}

std::string scene_data_between(const Scene& start, const Scene& scene) {
  const Json changes = changes_from(start, scene);
  return changes.empty() ? "" : encode_base64(to_line(changes));
}

std::vector<std::string> arguments_in(std::string_view link) {
  std::vector<std::string> arguments{"pickray"};
  const std::string lines = replace_all(std::string(link), "&", "\n");
  for (std::string_view rest = lines; !rest.empty();) {
    const std::string flag = decode_text(without_percent_escapes(take_line(rest)));
    if (!flag.empty()) arguments.push_back("--" + flag);
  }
  return arguments;
}

void read_scene_data(std::string_view data, Scene& scene, Warnings& warnings) {
  constexpr const char* name = "the link's scene";
  std::string text;
  try {
    text = decode_base64(data);
  } catch (const FileError& error) {
    throw FileError(fmt::format("{}: {}", name, error.what()));
  }
  const Json json = parse_json(text, name);
  Fields fields(json, name, "", warnings);
  const Json objects = json.value("objects", Json::array());
  if (std::any_of(objects.begin(), objects.end(), [](const Json& object) { return object.contains("file"); }))
    fields.fail("objects", "a link cannot name a file");
  Progress progress;
  Loader loader{{}, warnings, progress};
  read_scene(fields, scene, loader);
  fields.finish();
}

}  // namespace pickray
