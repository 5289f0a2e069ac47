#include "import/model_transfer.hpp"

#include "files/file_error.hpp"

namespace pickray {
namespace {

// Calls `copy(address, size)` on each block of plain bytes. A list's length comes before its items, so the
// same function works for both writing and reading.
template <typename T>
void transfer(T& value, auto& copy) {
  if constexpr (std::is_trivially_copyable_v<T>) {
    copy(&value, sizeof value);
  } else if constexpr (std::is_same_v<T, Bitmap>) {
    transfer(value.size, copy);
    transfer(value.pixels, copy);
  } else {
    std::size_t size = value.size();
    transfer(size, copy);
    value.resize(size);
    if constexpr (std::is_trivially_copyable_v<typename T::value_type>) {
      copy(value.data(), size * sizeof value[0]);
    } else {
      for (auto& item : value) transfer(item, copy);
    }
  }
}

void transfer_model(Model& model, auto copy) {
  // This names every member, so adding one to TriangleList is a compile error until it is added here.
  auto& [positions, triangles, normals, uvs, colors, opacities, precise, origin, up, runs, names, mappings,
         bitmaps] = model.list;
  const auto each = [&](auto&... members) { (transfer(members, copy), ...); };
  each(positions, triangles, normals, uvs, colors, opacities, precise, origin, up, runs, names, mappings,
       bitmaps, model.notes);
}

}  // namespace

std::string pack(Model model) {
  std::string bytes;
  transfer_model(model,
                 [&](void* data, std::size_t size) { bytes.append(static_cast<const char*>(data), size); });
  return bytes;
}

Model unpack(std::string_view bytes) {
  Model model;
  transfer_model(model, [&](void* data, std::size_t size) {
    if (bytes.size() < size) throw FileError("the reader stopped early");
    bytes.remove_prefix(bytes.copy(static_cast<char*>(data), size));
  });
  return model;
}

}  // namespace pickray
