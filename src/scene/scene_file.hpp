// Opening and saving. Failures are FileErrors, and leave the disk as it was.
#pragma once

#include "files/disk.hpp"
#include "files/json.hpp"
#include "platform/progress.hpp"
#include "scene/scene.hpp"

namespace pickray {

// One of assets/scenes, by its name without ".json".
Scene built_in_scene(std::string_view name = "default");

// A model or a height map.
bool is_object_file(const Path& path);
bool can_open(const Path& path);

// The JSON of a scene or a lesson, and the scene that such JSON describes.
Json read_document(const Path& path, Warnings& warnings);
Scene scene_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress);

// A scene file as it is, or a new scene around a model or a height map.
Scene open_scene(const Path& path, Warnings& warnings, Progress& progress);

// A model or a height map, scaled to a handy size and stood on y = 0 at the origin.
Object open_object(const Path& path, Warnings& warnings, Progress& progress);

// Other files are named relative to where this one will be.
std::string scene_file_text(const Scene& scene, const Path& path);
void save_scene(const Scene& scene, const Path& path);

}  // namespace pickray
