// Opening and saving. Failures are FileErrors, and leave the disk as it was.
#pragma once

#include "files/disk.hpp"
#include "files/progress.hpp"
#include "scene/scene.hpp"

namespace pickray {

// One of assets/scenes, by its name without ".json".
Scene built_in_scene(std::string_view name = "default");

bool can_open(const Path& path);

// A scene file as it is, or a new scene around a model or a height map.
Scene open_scene(const Path& path, std::vector<std::string>& warnings, Progress& progress);

// A model or a height map, scaled to a handy size and stood on y = 0 at the origin.
Object open_object(const Path& path, std::vector<std::string>& warnings, Progress& progress);

void save_scene(const Scene& scene, const Path& path);

}  // namespace pickray
