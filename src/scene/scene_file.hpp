// Opens and saves scenes. Every failure throws a FileError, and leaves the disk unchanged.
#pragma once

#include "files/disk.hpp"
#include "files/json.hpp"
#include "platform/progress.hpp"
#include "scene/scene.hpp"

namespace pickray {

// One of assets/scenes, by its name without ".json".
Scene built_in_scene(std::string_view name = "default");

// True for a model or a height map.
bool is_object_file(const Path& path);
bool can_open(const Path& path);

// read_document() parses a scene or lesson file, and scene_from() builds the scene that the JSON describes.
Json read_document(const Path& path, Warnings& warnings);
Scene scene_from(const Json& json, const Path& path, Warnings& warnings, Progress& progress);

// Opens a scene file, or creates a new scene that shows a model or a height map.
Scene open_scene(const Path& path, Warnings& warnings, Progress& progress);

// Opens a model or a height map, scales it to a convenient size, and places it on y = 0 at the origin.
Object open_object(const Path& path, Warnings& warnings, Progress& progress);

// The paths of model files are written relative to the folder of `path`.
std::string scene_file_text(const Scene& scene, const Path& path);
void save_scene(const Scene& scene, const Path& path);

}  // namespace pickray
