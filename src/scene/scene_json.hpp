// Converts a whole scene to and from JSON. Lessons also use this to change part of a scene.
#pragma once

#include "scene/object_json.hpp"
#include "scene/scene.hpp"

namespace pickray {

inline constexpr int scene_version = 1;
inline constexpr std::uintmax_t max_json_bytes = std::uintmax_t{64} << 20U;

// Updates `scene`. Anything that the JSON leaves out stays unchanged.
void read_scene(Fields& fields, Scene& scene, Loader& loader);

// Files are named relative to `folder`.
Json json_of(const Scene& scene, const Path& folder);

}  // namespace pickray
