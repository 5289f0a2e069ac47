// Assimp misreads some ordinary files in silence, and believes what a bad header claims.
// Each of these checks one format and returns it in the plain form that Assimp reads right.
// They throw FileError with the cause; the caller adds the file's name.
#pragma once

#include <string>

namespace pickray {

std::string prepare_obj(std::string bytes);
std::string prepare_ply(std::string bytes);
std::string prepare_stl(std::string bytes);
std::string prepare_gltf(std::string bytes);
std::string prepare_glb(std::string bytes);
std::string prepare_collada(std::string bytes);
std::string prepare_fbx(std::string bytes);

// How deep a model's nodes may nest.
inline constexpr int deepest_node = 1000;

}  // namespace pickray
