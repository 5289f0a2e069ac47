#include "render/surface_pass.hpp"

#include <array>
#include <glm/gtc/packing.hpp>

#include "platform/timing.hpp"
#include "render/pixel_id.hpp"

namespace pickray {
namespace {

// A larger viewport is drawn in tiles, because the driver may not support a texture of its size.
constexpr int largest_tile = 4096;

// Undoes the octahedral packing in object.frag.
glm::dvec3 unpack_normal(std::uint32_t packed) {
  const glm::dvec2 flat = glm::dvec2(packed & 0xFFFFU, packed >> 16U) / 32767.0 - 1.0;
  const double z = 1 - std::abs(flat.x) - std::abs(flat.y);
  const glm::dvec2 unfolded{std::copysign(1 - std::abs(flat.y), flat.x),
                            std::copysign(1 - std::abs(flat.x), flat.y)};
  return glm::normalize(glm::dvec3(z >= 0 ? flat : unfolded, z));
}

// The part of a shot that starts at `corner`, counted from the bottom left.
Shot tile_of(Shot shot, glm::ivec2 corner) {
  const glm::dvec2 whole(shot.size);
  shot.size = glm::min(shot.size - corner, largest_tile);
  shot.narrow_to(glm::dvec2(corner) / whole, glm::dvec2(corner + shot.size) / whole);
  return shot;
}

}  // namespace

void SurfacePass::update(ObjectDrawer& drawer, const Shot& shot, Texture* colors) {
  if (shot == shot_) return;
  shot_ = shot;
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
  ids_.resize(shot.size);
  depth_.resize(shot.size);
  depth_.attach(GL_DEPTH_ATTACHMENT);
  constexpr std::array<GLenum, 2> targets{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
  const GLint ids_attachment = colors != nullptr ? 1 : 0;
  glFramebufferTexture2D(GL_FRAMEBUFFER, targets[1], GL_TEXTURE_2D, 0, 0);
  ids_.attach(targets.at(static_cast<std::size_t>(ids_attachment)));
  glDrawBuffers(ids_attachment + 1, targets.data());
  if (colors != nullptr) {
    colors->resize(shot.size);
    colors->attach(targets[0]);
    const glm::vec4 background(shot.background, 1);
    glClearBufferfv(GL_COLOR, 0, &background.x);
  }
  glViewport(0, 0, shot.size.x, shot.size.y);
  constexpr std::array<GLuint, 4> no_object{};
  glClearBufferuiv(GL_COLOR, ids_attachment, no_object.data());
  drawer.draw(colors != nullptr ? ObjectPass::both : ObjectPass::ids, shot);
}

std::vector<float> SurfacePass::read_depths(glm::ivec2 corner, glm::ivec2 size) const {
  if (is_webgl) {
    if (!copy_) copy_.emplace();
    return copy_->read(depth_, corner, size);
  }
  std::vector<float> depths(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y));
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.id());
  glReadPixels(corner.x, corner.y, size.x, size.y, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
  return depths;
}

PixelSample SurfacePass::read(glm::ivec2 pixel) const {
  PixelSample sample{read_depths(pixel, {1, 1}).front(), {}, {}};
  glm::uvec4 id_and_normal{};
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.id());
  glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, &id_and_normal);
  if (id_and_normal.x == 0) return sample;
  const std::uint32_t part = id_and_normal.x >> object_bits;
  sample = {sample.depth, id_and_normal.x - (part << object_bits) - 1, unpack_normal(id_and_normal.y)};
  if (part > 0 && part < last_part_number) sample.part = part - 1;
  return sample;
}

PixelReader DepthProbe::reader(const Query& query, bool emulate_clip_control) {
  const Viewport& viewport = query.setup.screen.viewport;
  const Shot whole =
      camera_shot(query.setup, query.objects, {viewport.width, viewport.height}, emulate_clip_control);
  return [this, whole](glm::ivec2 pixel) {
    if (rules_of(whole.convention).origin_at_top) pixel.y = whole.size.y - 1 - pixel.y;
    const glm::ivec2 corner = pixel / largest_tile * largest_tile;
    pass_.update(*drawer_, tile_of(whole, corner));
    return pass_.read(pixel - corner);
  };
}

DepthProbe::Costs DepthProbe::measure(const Query& query, bool emulate_clip_control) {
  reader(query, emulate_clip_control)({0, 0});
  const glm::ivec2 size = pass_.depth().size();
  const auto microseconds_to_read = [&](glm::ivec2 pixels) {
    return 1e6 * seconds_per_call([&] { pass_.read_depths({0, 0}, pixels); });
  };
  return {microseconds_to_read({1, 1}), microseconds_to_read(size), size};
}

}  // namespace pickray
