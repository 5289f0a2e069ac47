#include "render/object_drawer.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "files/assets.hpp"
#include "render/detail.hpp"
#include "render/pixel_id.hpp"

namespace pickray {
namespace {

void set_shot_uniforms(Program& program, const Shot& shot) {
  // The centre of projection is the point that clip space sends to (0, 0, ±1, 0).
  const glm::dmat4 from_origin = glm::translate(glm::dmat4(1), shot.origin);
  const glm::dvec4 viewer = glm::inverse(shot.clip_from_picture * (shot.picture_from_world * from_origin)) *
                            glm::dvec4(0, 0, shot.reversed_z ? 1 : -1, 0);
  program.set("viewer", glm::vec4(glm::normalize(viewer)));
  program.set("background", shot.background);
  const Trim trim = shot.trim.value_or(Trim());
  program.set("camera_from_offset", trim.camera_from_world * from_origin);
  program.set("trim_depths", glm::vec2(trim.near_depth, trim.far_depth));
  program.set("trim_margin", 0.5 / std::max(trim.cut, 1e-6) - 0.5);
}

void set_object_uniforms(Program& program, const Shot& shot, std::size_t index) {
  const Object& object = (*shot.objects)[index];
  const ObjectSet::Placed& placed = shot.objects->placed(index);

  // Products are taken in doubles, so that large translations cancel before the GPU sees them.
  const glm::dmat4 world_from_vertex =
      glm::translate(placed.world_from_object.matrix, object.surface->bounds().centre());
  program.set("picture_from_vertex", shot.picture_from_world * world_from_vertex);
  program.set("offset_from_vertex", glm::translate(glm::dmat4(1), -shot.origin) * world_from_vertex);
  const glm::dvec3 scale = glm::abs(object.placement.scale);
  program.set("normal_matrix",
              glm::transpose(placed.object_from_world.matrix) * std::min({scale.x, scale.y, scale.z}));
  program.set("color", glm::vec3(object.color));
  program.set("own_share", object.own_colors && object.has_own_colors() ? 1.0 : 0.0);
  program.set("object_number", static_cast<int>(index + 1));

  // Ground gets grid lines, a power of ten apart, which show how a space bends it.
  const bool ground = object.shape == Shape::terrain || object.shape == Shape::plane;
  const double spacing = std::pow(10.0, std::floor(std::log10(std::max(scale.x, scale.z) / 3)));
  program.set("grid_lines",
              ground && spacing >= 1 ? glm::vec2(scale.x / spacing, scale.z / spacing) : glm::vec2(0));
}

// The triangles that face the viewer run counter-clockwise on the screen, unless a transform mirrors them.
// A usual projection has a negative determinant, since it turns "toward the viewer" into "less depth".
bool is_mirrored(const Shot& shot, const glm::dmat4& clip_from_picture, const Object& object) {
  const glm::dvec3 signs = glm::sign(object.placement.scale);
  const double determinant = glm::determinant(clip_from_picture) *
                             glm::determinant(glm::translate(shot.picture_from_world, shot.origin)) *
                             signs.x * signs.y * signs.z;
  return (determinant > 0) != shot.reversed_z;
}

}  // namespace

ObjectDrawer::ObjectDrawer() : programs_(asset("shaders/object.vert"), asset("shaders/object.frag")) {
  no_opacity_map_.resize({1, 1});
}

void ObjectDrawer::draw(ObjectPass pass, const Shot& shot) {
  store_.drop_unused();
  const bool native =
      shot.convention != Convention::opengl && !shot.emulate_clip_control && has_clip_control();
  if (native)
    glClipControl(rules_of(shot.convention).ndc_y_up ? GL_LOWER_LEFT : GL_UPPER_LEFT, GL_ZERO_TO_ONE);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(shot.reversed_z ? GL_GREATER : GL_LESS);
  glClearDepth(shot.reversed_z ? 0 : 1);
  glClear(GL_DEPTH_BUFFER_BIT);

  Drawing drawing{pass, shot, native ? shot.clip_from_picture : shot.gl_from_clip() * shot.clip_from_picture};
  const glm::dmat4 clip_from_world = shot.clip_from_world();
  const bool sparing = shot.draft || shot.objects->size() > 50;
  for (std::size_t i = 0; i < shot.objects->size(); ++i) {
    const auto detail = detail_for(shot.objects->placed(i).bounds, clip_from_world, shot.size);
    if (detail && shot.only.value_or(i) == i) draw_object(drawing, i, sparing ? *detail : Detail::fine);
  }

  glDisable(GL_DEPTH_TEST);
  glDisable(GL_CULL_FACE);
  if (native) glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
}

Program& ObjectDrawer::use_program(Drawing& drawing, Skin skin, bool has_holes) {
  Program& program = programs_.with({{"SHADED", drawing.pass != ObjectPass::ids},
                                     {"IDS", drawing.pass != ObjectPass::shaded},
                                     {"MODEL", skin != Skin::plain},
                                     {"TEXTURED", skin == Skin::textured},
                                     {"HOLES", has_holes},
                                     {"TRIMMED", drawing.shot.trim.has_value()},
                                     {"OBJECT_BITS", object_bits}});
  if (std::exchange(drawing.in_use, &program) == &program) return program;
  program.use();
  program.set("clip_from_picture", drawing.clip_from_picture);
  set_shot_uniforms(program, drawing.shot);
  return program;
}

void ObjectDrawer::draw_batch(Drawing& drawing, std::size_t index, const TriangleBuffers& buffers,
                              const TriangleBuffers::Batch& batch) {
  const Shot& shot = drawing.shot;
  const Object& object = (*shot.objects)[index];
  static constexpr Visibility everywhere;
  const Visibility& visibility = object.own_visibility ? batch.visibility : everywhere;
  const bool textured = batch.mapping && object.own_colors && drawing.pass != ObjectPass::ids;
  const Skin untextured = object.shape == Shape::mesh ? Skin::model : Skin::plain;
  Program& program = use_program(drawing, textured ? Skin::textured : untextured, visibility.has_holes());
  set_object_uniforms(program, shot, index);

  const auto use_mapping = [&](std::uint32_t number, const char* sampler, const char* matrix, int unit) {
    const Mapping& mapping = object.surface->drawn(Detail::fine).mappings.at(number);
    program.set(sampler, store_.bitmap(object.surface, mapping), unit);
    program.set(matrix, glm::dmat4(glm::dmat3(mapping.bitmap_from_uv)));
  };
  if (visibility.has_holes()) {
    program.set("least_opacity", double{visibility.least_opacity});
    program.set("has_opacity_map", visibility.mapping ? 1 : 0);
    // With no map it is never read, but WebGL refuses to draw if it names a texture of the wrong kind.
    visibility.mapping ? use_mapping(*visibility.mapping, "opacity_map", "opacity_map_from_uv", 1)
                       : program.set("opacity_map", no_opacity_map_, 1);
  }
  if (textured) use_mapping(*batch.mapping, "bitmap", "bitmap_from_uv", 0);

  if (visibility.sides == Sides::both) {
    glDisable(GL_CULL_FACE);
  } else {
    glEnable(GL_CULL_FACE);
    const bool shows_front = visibility.sides == Sides::front;
    glCullFace(shows_front != is_mirrored(shot, drawing.clip_from_picture, object) ? GL_BACK : GL_FRONT);
  }
  buffers.draw(batch);
}

void ObjectDrawer::draw_object(Drawing& drawing, std::size_t index, Detail detail) {
  const Shot& shot = drawing.shot;
  const Object& object = (*shot.objects)[index];
  const auto draw_batches = [&](const TriangleBuffers& buffers) {
    for (const TriangleBuffers::Batch& batch : buffers.batches()) draw_batch(drawing, index, buffers, batch);
  };
  const auto* terrain = dynamic_cast<const Terrain*>(object.surface.get());
  if (terrain == nullptr || !terrain->is_large() || shot.draft)
    return draw_batches(store_.triangles(object.surface, detail, shot.draft));
  const glm::dmat4 clip_from_object =
      shot.clip_from_world() * shot.objects->placed(index).world_from_object.matrix;
  for (const TerrainPatch& patch : patches_for(*terrain, clip_from_object, shot.size))
    draw_batches(store_.patch(object.surface, patch));
}

}  // namespace pickray
