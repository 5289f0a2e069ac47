// The code snippets that users put into their own programs to print a report.
#pragma once

#include <array>
#include <string>

#include "files/assets.hpp"

namespace pickray {

struct Snippet {
  std::size_t key;  // its index in `snippets`, which the drop-down list needs
  std::string_view id, title, file;

  std::string_view text() const { return asset("snippets/" + std::string(file)); }
};

inline constexpr std::array<Snippet, 8> snippets{{
    {0, "glm", "C++, GLFW and GLM", "glm.hpp"},
    {1, "directxmath", "C++ and DirectXMath", "directxmath.hpp"},
    {2, "threejs", "three.js", "threejs.js"},
    {3, "babylonjs", "Babylon.js", "babylonjs.js"},
    {4, "unity", "Unity", "unity.cs"},
    {5, "godot", "Godot 4", "godot.gd"},
    {6, "bevy", "Bevy", "bevy.rs"},
    {7, "joml", "Java and JOML", "joml.java"},
}};

}  // namespace pickray
