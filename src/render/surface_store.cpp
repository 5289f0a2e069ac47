#include "render/surface_store.hpp"

namespace pickray {

void SurfaceStore::drop_unused() {
  constexpr std::uint64_t pictures_a_frame = 8;  // of all views and passes
  ++pictures_;
  std::erase_if(held_, [](const auto& entry) { return entry.second.owner.expired(); });
  for (auto& [surface, held] : held_)
    std::erase_if(held.patches, [&](const auto& entry) {
      return entry.second.last_picture + pictures_a_frame < pictures_;
    });
}

SurfaceStore::Held& SurfaceStore::held_for(const Shared& surface) {
  Held& held = held_[surface.get()];
  held.owner = surface;
  return held;
}

const TriangleBuffers& SurfaceStore::triangles(const Shared& surface, Detail detail, bool draft) {
  constexpr std::array<std::size_t, 3> most_in_draft{200, 1'500, 10'000};
  const TriangleList& list = surface->drawn(detail);
  const std::size_t most =
      std::min(list.triangles.size(), draft ? most_in_draft.at(static_cast<std::size_t>(detail)) : SIZE_MAX);
  return held_for(surface)
      .lists.try_emplace({&list, most}, list, surface->bounds().centre(), most)
      .first->second;
}

const TriangleBuffers& SurfaceStore::patch(const Shared& terrain, const TerrainPatch& patch) {
  HeldPatch& held = held_for(terrain).patches[{patch.corner.x, patch.corner.y, patch.stride}];
  if (!held.buffers)
    held.buffers.emplace(dynamic_cast<const Terrain&>(*terrain).triangles_of(patch),
                         terrain->bounds().centre());
  held.last_picture = pictures_;
  return *held.buffers;
}

const Texture& SurfaceStore::bitmap(const Shared& surface, const Mapping& mapping) {
  const auto [entry, is_new] = held_for(surface).bitmaps.try_emplace(mapping.bitmap, color_format);
  if (is_new) {
    const Bitmap& picture = surface->drawn(Detail::fine).bitmaps.at(mapping.bitmap);
    entry->second.resize(picture.size, picture.pixels.data());
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  }
  entry->second.bind(0);
  constexpr std::array<GLint, 3> modes{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, modes.at(static_cast<std::size_t>(mapping.across)));
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, modes.at(static_cast<std::size_t>(mapping.down)));
  return entry->second;
}

}  // namespace pickray
