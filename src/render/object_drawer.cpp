#include "render/object_drawer.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

#include "files/assets.hpp"

namespace pickray {
namespace {

std::string with_surface_code(std::string_view name) {
  return std::string(asset("shaders/surface.glsl")).append(asset(name));
}

template <typename T>
void upload(GLenum target, const Buffer& buffer, const std::vector<T>& items) {
  glBindBuffer(target, buffer.id());
  glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(T)), items.data(), GL_STATIC_DRAW);
}

// By its size on screen. None if its box is wholly beyond one side of the picture.
std::optional<Detail> detail_for(const Bounds& bounds, const glm::dmat4& clip_from_world, glm::ivec2 size) {
  Bounds on_screen;
  int behind = 0;
  for (int i = 0; i < 8; ++i) {
    const glm::dvec4 clip = clip_from_world * glm::dvec4(bounds.corner(i), 1);
    if (clip.w > 0) on_screen.include(glm::dvec3(clip) / clip.w);
    behind += clip.w > 0 ? 0 : 1;
  }
  if (behind > 0) return behind == 8 ? std::nullopt : std::optional(Detail::fine);
  if (on_screen.max.x < -1 || on_screen.min.x > 1 || on_screen.max.y < -1 || on_screen.min.y > 1)
    return std::nullopt;
  const double pixels = std::max(on_screen.size().x * size.x, on_screen.size().y * size.y) / 2;
  return pixels < 14 ? Detail::coarse : pixels < 60 ? Detail::medium : Detail::fine;
}

void set_shot_uniforms(Program& program, const Shot& shot) {
  // The centre of projection is the point that clip space sends to (0, 0, ±1, 0).
  const glm::dmat4 from_origin = glm::translate(glm::dmat4(1), shot.origin);
  const glm::dvec4 viewer = glm::inverse(shot.clip_from_picture * (shot.picture_from_world * from_origin)) *
                            glm::dvec4(0, 0, shot.reversed_z ? 1 : -1, 0);
  program.set("viewer", glm::vec4(glm::normalize(viewer)));
  program.set("background", shot.background);
  program.set("trimmed", shot.trim ? 1 : 0);
  const Trim trim = shot.trim.value_or(Trim());
  program.set("camera_from_offset", trim.camera_from_world * from_origin);
  program.set("trim_depths", glm::vec2(trim.near_depth, trim.far_depth));
  program.set("trim_margin", 0.5 / std::max(trim.cut, 1e-6) - 0.5);
}

}  // namespace

ObjectDrawer::ObjectDrawer()
    : shaded_(asset("shaders/object.vert"), with_surface_code("shaders/shaded.frag")),
      ids_(asset("shaders/object.vert"), with_surface_code("shaders/ids.frag")) {}

void ObjectDrawer::draw(Program& program, const Shot& shot) {
  std::erase_if(uploads_, [](const auto& entry) { return entry.second.owner.expired(); });
  const bool native =
      shot.convention != Convention::opengl && !shot.emulate_clip_control && has_clip_control();
  if (native)
    glClipControl(rules_of(shot.convention).ndc_y_up ? GL_LOWER_LEFT : GL_UPPER_LEFT, GL_ZERO_TO_ONE);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(shot.reversed_z ? GL_GREATER : GL_LESS);
  glClearDepth(shot.reversed_z ? 0 : 1);
  glClear(GL_DEPTH_BUFFER_BIT);

  program.use();
  program.set("clip_from_picture",
              native ? shot.clip_from_picture : shot.gl_from_clip() * shot.clip_from_picture);
  set_shot_uniforms(program, shot);
  const glm::dmat4 clip_from_world = shot.clip_from_world();
  const bool crowded = shot.objects->size() > 50;
  for (std::size_t i = 0; i < shot.objects->size(); ++i) {
    const auto detail = detail_for(shot.objects->placed(i).bounds, clip_from_world, shot.size);
    if (detail && shot.only.value_or(i) == i) draw_one(program, shot, i, crowded ? *detail : Detail::fine);
  }

  glDisable(GL_DEPTH_TEST);
  if (native) glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
}

void ObjectDrawer::draw_one(Program& program, const Shot& shot, std::size_t index, Detail detail) {
  const Object& object = (*shot.objects)[index];
  const ObjectSet::Placed& placed = shot.objects->placed(index);
  const TriangleList& list = object.surface->drawn(detail);

  // Products are taken in doubles, so that large translations cancel before the GPU sees them.
  const glm::dmat4 world_from_vertex =
      glm::translate(placed.world_from_object.matrix, object.surface->bounds().centre());
  program.set("picture_from_vertex", shot.picture_from_world * world_from_vertex);
  program.set("offset_from_vertex", glm::translate(glm::dmat4(1), -shot.origin) * world_from_vertex);
  const glm::dvec3 scale = glm::abs(object.placement.scale);
  program.set("normal_matrix",
              glm::transpose(placed.object_from_world.matrix) * std::min({scale.x, scale.y, scale.z}));
  program.set("smooth_normals", list.normals.empty() ? 0 : 1);
  program.set("color", glm::vec3(object.color));
  program.set("object_number", static_cast<int>(index + 1));

  // Ground gets grid lines, a power of ten apart, which show how a space bends it.
  const bool ground = object.shape == Shape::terrain || object.shape == Shape::plane;
  const double spacing = std::pow(10.0, std::floor(std::log10(std::max(scale.x, scale.z) / 3)));
  program.set("grid_lines",
              ground && spacing >= 1 ? glm::vec2(scale.x / spacing, scale.z / spacing) : glm::vec2(0));

  glBindVertexArray(uploaded(object.surface, list).layout.id());
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * list.triangles.size()), GL_UNSIGNED_INT, nullptr);
}

const ObjectDrawer::Uploaded& ObjectDrawer::uploaded(const std::shared_ptr<const Surface>& surface,
                                                     const TriangleList& list) {
  const auto [entry, added] = uploads_.try_emplace(&list);
  Uploaded& buffers = entry->second;
  if (!added) return buffers;

  // About the model's centre, because a scan's own coordinates can be far from its origin.
  buffers.owner = surface;
  std::vector<glm::vec3> centred = list.positions;
  const glm::dvec3 centre = surface->bounds().centre();
  for (glm::vec3& position : centred) position = glm::dvec3(position) - centre;

  glBindVertexArray(buffers.layout.id());
  upload(GL_ARRAY_BUFFER, buffers.positions, centred);
  set_attribute(0, 3, 0, 0);
  if (!list.normals.empty()) {
    upload(GL_ARRAY_BUFFER, buffers.normals, list.normals);
    set_attribute(1, 3, 0, 0);
  }
  upload(GL_ELEMENT_ARRAY_BUFFER, buffers.indices, list.triangles);
  return buffers;
}

}  // namespace pickray
