// The "objects" list of a scene file.
#pragma once

#include <map>

#include "files/disk.hpp"
#include "files/json.hpp"
#include "platform/progress.hpp"
#include "scene/object_set.hpp"

namespace pickray {

// What reading a scene needs beyond its JSON.
struct Loader {
  Path folder;  // files are named relative to this
  Warnings& warnings;
  Progress& progress;
  std::map<std::pair<Shape, Path>, std::shared_ptr<const Surface>> loaded{};

  // Gives the object the surface in a file. Each file is read once, and its objects share it.
  void attach_file(Object& object, const Path& file);
};

// Reads the list under the key "objects".
Objects read_objects(Fields& fields, Loader& loader);

Json json_of(const ObjectSet& objects, const Path& folder);

}  // namespace pickray
