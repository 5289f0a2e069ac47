#include "render/object_drawer.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "files/assets.hpp"
#include "render/detail.hpp"
#include "render/pixel_id.hpp"

namespace pickray {
namespace {

void set_shot_uniforms(Program& program, const Shot& shot) {
  // The centre of projection is the point whose clip coordinates are (0, 0, ±1, 0).
  const glm::dmat4 from_origin = glm::translate(glm::dmat4(1), shot.origin);
  const glm::dvec4 viewer = glm::inverse(shot.clip_from_picture * (shot.picture_from_world * from_origin)) *
                            glm::dvec4(0, 0, shot.reversed_z ? 1 : -1, 0);
  program.set("viewer", glm::vec4(glm::normalize(viewer)));
  program.set("background", shot.background);
  const FrustumTrim trim = shot.trim.value_or(FrustumTrim());
  program.set("camera_from_offset", trim.camera_from_world * from_origin);
  program.set("trim_depths", glm::vec2(trim.near_depth, trim.far_depth));
  program.set("trim_margin", 0.5 / std::max(trim.cut, 1e-6) - 0.5);
}

void set_object_uniforms(Program& program, const Shot& shot, std::size_t index) {
  const Object& object = (*shot.objects)[index];
  const ObjectSet::Placed& placed = shot.objects->placed(index);

  // Multiply the matrices in double precision, so that large translations cancel before the GPU rounds them.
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

  // The ground gets grid lines, a power of ten apart, which show how each coordinate space distorts it.
  const bool ground = object.shape == Shape::terrain || object.shape == Shape::plane;
  const double spacing = std::pow(10.0, std::floor(std::log10(std::max(scale.x, scale.z) / 3)));
  program.set("grid_lines",
              ground && spacing >= 1 ? glm::vec2(scale.x / spacing, scale.z / spacing) : glm::vec2(0));
}

// The triangles that face the viewer run counter-clockwise on the screen, unless a transform mirrors them.
// A normal projection has a negative determinant, because it maps "toward the viewer" to "less depth".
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
  const bool use_clip_control =
      shot.convention != Convention::opengl && !shot.emulate_clip_control && has_clip_control();
  if (use_clip_control)
    glClipControl(rules_of(shot.convention).ndc_y_up ? GL_LOWER_LEFT : GL_UPPER_LEFT, GL_ZERO_TO_ONE);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(shot.reversed_z ? GL_GREATER : GL_LESS);
  glClearDepth(shot.reversed_z ? 0 : 1);
  glClear(GL_DEPTH_BUFFER_BIT);

  PassState state{pass, shot,
                  use_clip_control ? shot.clip_from_picture : shot.gl_from_clip() * shot.clip_from_picture};
  const glm::dmat4 clip_from_world = shot.clip_from_world();
  constexpr std::size_t max_objects_in_full_detail = 50;  // so few are fast to draw at any detail
  const bool reduce_detail = shot.draft || shot.objects->size() > max_objects_in_full_detail;
  for (std::size_t i = 0; i < shot.objects->size(); ++i) {
    const auto detail = detail_for(shot.objects->placed(i).bounds, clip_from_world, shot.size);
    if (detail && shot.only.value_or(i) == i) draw_object(state, i, reduce_detail ? *detail : Detail::fine);
  }

  glDisable(GL_DEPTH_TEST);
  glDisable(GL_CULL_FACE);
  if (use_clip_control) glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
}

Program& ObjectDrawer::use_program(PassState& state, Shading shading, bool has_holes) {
  Program& program = programs_.with({{"SHADED", state.pass != ObjectPass::ids},
                                     {"IDS", state.pass != ObjectPass::shaded},
                                     {"MODEL", shading != Shading::plain},
                                     {"TEXTURED", shading == Shading::textured},
                                     {"HOLES", has_holes},
                                     {"TRIMMED", state.shot.trim.has_value()},
                                     {"OBJECT_BITS", object_bits}});
  if (std::exchange(state.in_use, &program) == &program) return program;
  program.use();
  program.set("clip_from_picture", state.clip_from_picture);
  set_shot_uniforms(program, state.shot);
  return program;
}

void ObjectDrawer::draw_batch(PassState& state, std::size_t index, const TriangleBuffers& buffers,
                              const TriangleBuffers::Batch& batch) {
  const Shot& shot = state.shot;
  const Object& object = (*shot.objects)[index];
  static constexpr Visibility fully_visible;
  const Visibility& visibility = object.own_visibility ? batch.visibility : fully_visible;
  const bool textured = batch.mapping && object.own_colors && state.pass != ObjectPass::ids;
  const Shading untextured = object.shape == Shape::mesh ? Shading::model : Shading::plain;
  Program& program = use_program(state, textured ? Shading::textured : untextured, visibility.has_holes());
  set_object_uniforms(program, shot, index);

  const auto use_mapping = [&](std::uint32_t number, const char* sampler, const char* matrix, int unit) {
    const Mapping& mapping = object.surface->drawn(Detail::fine).mappings.at(number);
    program.set(sampler, store_.bitmap(object.surface, mapping), unit);
    program.set(matrix, glm::dmat4(glm::dmat3(mapping.bitmap_from_uv)));
  };
  if (visibility.has_holes()) {
    program.set("alpha_cutoff", double{visibility.alpha_cutoff});
    program.set("has_opacity_map", visibility.mapping ? 1 : 0);
    if (visibility.mapping) {
      use_mapping(*visibility.mapping, "opacity_map", "opacity_map_from_uv", 1);
    } else {
      // The shader never reads this, but WebGL refuses to draw if a sampler has the wrong kind of texture.
      program.set("opacity_map", no_opacity_map_, 1);
    }
  }
  if (textured) use_mapping(*batch.mapping, "bitmap", "bitmap_from_uv", 0);

  if (visibility.sides == Sides::both) {
    glDisable(GL_CULL_FACE);
  } else {
    glEnable(GL_CULL_FACE);
    const bool shows_front = visibility.sides == Sides::front;
    glCullFace(shows_front != is_mirrored(shot, state.clip_from_picture, object) ? GL_BACK : GL_FRONT);
  }
  buffers.draw(batch);
}

void ObjectDrawer::draw_object(PassState& state, std::size_t index, Detail detail) {
  const Shot& shot = state.shot;
  const Object& object = (*shot.objects)[index];
  const auto draw_batches = [&](const TriangleBuffers& buffers) {
    for (const TriangleBuffers::Batch& batch : buffers.batches()) draw_batch(state, index, buffers, batch);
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
