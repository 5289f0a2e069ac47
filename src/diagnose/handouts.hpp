// Code that is given away: snippets that print a report, and starters for an assignment.
#pragma once

#include <array>
#include <vector>

#include "files/disk.hpp"

namespace pickray {

struct Snippet {
  std::size_t key;
  std::string_view id, title, file;

  std::string_view text() const;
};

inline constexpr std::array<Snippet, 8> snippets{{
    {0, "glm", "C++ and GLM", "glm.hpp"},
    {1, "directxmath", "C++ and DirectXMath", "directxmath.hpp"},
    {2, "threejs", "three.js", "threejs.js"},
    {3, "babylonjs", "Babylon.js", "babylonjs.js"},
    {4, "unity", "Unity", "unity.cs"},
    {5, "godot", "Godot 4", "godot.gd"},
    {6, "bevy", "Bevy", "bevy.rs"},
    {7, "joml", "Java and JOML", "joml.java"},
}};

inline constexpr std::array<std::string_view, 3> starter_languages{"cpp", "python", "js"};

// Returns the files. Throws FileError, and writes nothing, if one of them is there already.
std::vector<Path> write_starter(std::string_view language, const Path& folder);

}  // namespace pickray
