// Flags that override a key of the scene file. The scene file's reader parses them, so they get the same
// checks.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "scene/scene.hpp"

namespace pickray {

struct SceneFlag {
  enum class Kind { text, numbers, texts, on };
  enum Commands : unsigned { for_app = 1, for_trace = 2, for_diagnose = 4 };

  std::string_view flag;
  std::string_view key;  // a JSON pointer into the scene file
  Kind kind;
  unsigned commands;
  std::string_view shown_as;
  std::string_view help;
  std::size_t number_count = 1;  // how many numbers a flag of Kind::numbers takes
};

std::span<const SceneFlag> scene_flags();

// The flags that were given, each with its text as typed.
using Overrides = std::vector<std::pair<const SceneFlag*, std::string>>;

// Throws UsageError for a bad value. Returns warnings.
std::vector<std::string> apply_overrides(const Overrides& overrides, Scene& scene);

}  // namespace pickray
