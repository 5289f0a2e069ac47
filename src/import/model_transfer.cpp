#include "import/model_transfer.hpp"

#include "files/file_error.hpp"

namespace pickray {
namespace {

// Calls `move(address, size)` on each run of plain bytes. A list's length goes before its items, so
// the same walk serves for writing and for reading.
template <typename T>
void transfer(T& value, auto& move) {
  if constexpr (std::is_trivially_copyable_v<T>) {
    move(&value, sizeof value);
  } else if constexpr (std::is_same_v<T, Bitmap>) {
    transfer(value.size, move);
    transfer(value.pixels, move);
  } else {
    std::size_t size = value.size();
    transfer(size, move);
    value.resize(size);
    if constexpr (std::is_trivially_copyable_v<typename T::value_type>) {
      move(value.data(), size * sizeof value[0]);
    } else {
      for (auto& item : value) transfer(item, move);
    }
  }
}

void transfer_model(Model& model, auto move) {
  // Naming every member makes a new one an error here.
  auto& [positions, triangles, normals, uvs, colors, opacities, precise, origin, up, runs, names, mappings,
         bitmaps] = model.list;
  const auto each = [&](auto&... members) { (transfer(members, move), ...); };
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
    if (bytes.size() < size) throw FileError("its reader stopped early");
    bytes.remove_prefix(bytes.copy(static_cast<char*>(data), size));
  });
  return model;
}

}  // namespace pickray
