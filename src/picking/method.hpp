// The five picking methods, with their ids and titles.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace pickray {

enum class Method { near_plane, inverse_projection, unproject, camera_basis, depth_buffer };

struct MethodInfo {
  Method key;
  std::string_view id;
  std::string_view title;
  std::string_view when_to_use;
};

inline constexpr std::array<MethodInfo, 5> methods{{
    {Method::near_plane, "near-plane", "Near plane",
     "When you know the field of view. It inverts no matrix."},
    {Method::inverse_projection, "inverse-projection", "Inverse projection",
     "When you have P and V, but not the field of view."},
    {Method::unproject, "unproject", "Unproject",
     "For any projection, even one that you know nothing about."},
    {Method::camera_basis, "camera-basis", "Camera basis",
     "In a ray tracer, which often has no matrices at all."},
    {Method::depth_buffer, "depth-buffer", "Depth buffer", "When the CPU has no geometry to test."},
}};

constexpr const MethodInfo& info_of(Method method) {
  return methods.at(static_cast<std::size_t>(method));
}

// Finds the row with this id in a table such as `methods`, `conventions` or `known_mistakes`. Returns nullptr
// if there is none.
template <typename Table>
constexpr const typename Table::value_type* find_by_id(const Table& table, std::string_view id) {
  for (const auto& row : table) {
    if (row.id == id) return &row;
  }
  return nullptr;
}

}  // namespace pickray
