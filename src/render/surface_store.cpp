#include "render/surface_store.hpp"

namespace pickray {

void SurfaceStore::drop_unused() {
  constexpr std::uint64_t passes_per_frame = 8;  // counting all views
  ++pass_count_;
  std::erase_if(cache_, [](const auto& entry) { return entry.second.owner.expired(); });
  for (auto& [surface, cached] : cache_)
    std::erase_if(cached.patches, [&](const auto& entry) {
      return entry.second.last_used_pass + passes_per_frame < pass_count_;
    });
}

SurfaceStore::CachedSurface& SurfaceStore::cache_for(const Shared& surface) {
  CachedSurface& cached = cache_[surface.get()];
  cached.owner = surface;
  return cached;
}

const TriangleBuffers& SurfaceStore::triangles(const Shared& surface, Detail detail, bool draft) {
  constexpr std::array<std::size_t, 3> max_draft_triangles{200, 1'500, 10'000};
  const TriangleList& list = surface->drawn(detail);
  const std::size_t max_triangles = std::min(
      list.triangles.size(), draft ? max_draft_triangles.at(static_cast<std::size_t>(detail)) : SIZE_MAX);
  return cache_for(surface)
      .lists.try_emplace({&list, max_triangles}, list, surface->bounds().centre(), max_triangles)
      .first->second;
}

const TriangleBuffers& SurfaceStore::patch(const Shared& terrain, const TerrainPatch& patch) {
  CachedPatch& cached = cache_for(terrain).patches[{patch.corner.x, patch.corner.y, patch.stride}];
  if (!cached.buffers)
    cached.buffers.emplace(dynamic_cast<const Terrain&>(*terrain).triangles_of(patch),
                           terrain->bounds().centre());
  cached.last_used_pass = pass_count_;
  return *cached.buffers;
}

const Texture& SurfaceStore::bitmap(const Shared& surface, const Mapping& mapping) {
  const auto [entry, is_new] = cache_for(surface).bitmaps.try_emplace(mapping.bitmap, color_format);
  if (is_new) {
    const Bitmap& image = surface->drawn(Detail::fine).bitmaps.at(mapping.bitmap);
    entry->second.resize(image.size, image.pixels.data());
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
