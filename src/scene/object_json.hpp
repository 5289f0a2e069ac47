// Reads and writes the "objects" list of a scene file.
#pragma once

#include <map>

#include "files/disk.hpp"
#include "files/json.hpp"
#include "platform/progress.hpp"
#include "scene/object_set.hpp"

namespace pickray {

// The state that is needed to load the model files that a scene refers to.
struct Loader {
  Path folder;  // files are named relative to this
  Warnings& warnings;
  Progress& progress;
  std::map<std::pair<Shape, Path>, std::shared_ptr<const Surface>> loaded{};

  // Loads the file as the object's surface. Each file is read only once, and objects share the result.
  void attach_file(Object& object, const Path& file);
};

// Reads the list under the key "objects".
Objects read_objects(Fields& fields, Loader& loader);

Json json_of(const ObjectSet& objects, const Path& folder);

}  // namespace pickray
