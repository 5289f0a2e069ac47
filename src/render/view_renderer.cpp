#include "render/view_renderer.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "files/assets.hpp"
#include "render/decal_texture.hpp"
#include "render/pixel_id.hpp"
#include "scene/id_colors.hpp"

namespace pickray {
namespace {

Shot draft_of(Shot shot) {
  constexpr double max_pixels = 200'000;
  const glm::dvec2 size(shot.size);
  constexpr double max_scale = 0.6;  // so that the draft of a small view is faster too
  const double scale = std::min(max_scale, std::sqrt(max_pixels / (size.x * size.y)));
  shot.size = glm::ivec2(glm::ceil(size * scale));
  shot.draft = true;
  return shot;
}

// Returns 0 to 255. shaders/composite.frag turns the value into a tint, an outline, or both.
unsigned highlight_strength(Shape shape) {
  constexpr unsigned tint_only = 36;  // the ground's outline would also surround every object on it
  constexpr unsigned tint_and_outline = 248;
  constexpr unsigned outline_only = 255;
  if (shape == Shape::terrain) return tint_only;
  return shape == Shape::mesh ? outline_only : tint_and_outline;
}

}  // namespace

RenderTools::RenderTools()
    : marks(asset("shaders/full_screen.vert"), asset("shaders/marks.frag")),
      composite(asset("shaders/full_screen.vert"),
                std::string(asset("shaders/screen_to_world.glsl")).append(asset("shaders/composite.frag"))) {
  paint_decal(decal);
}

void RenderTools::cover_viewport() const {
  glBindVertexArray(no_vertices.id());
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void ViewRenderer::update(const SceneView& scene_view, bool draft) {
  const auto& [shot, highlights] = scene_view;
  const bool new_shot = !shows(shot) || (shot_.draft && !draft);
  const bool new_marks =
      new_shot || highlights.hit != highlights_.hit || highlights.special != highlights_.special;
  if (!new_marks && highlights == highlights_) return;
  highlights_ = highlights;
  if (new_shot) {
    requested_ = shot;
    shot_ = draft ? draft_of(shot) : shot;
    if (!draft) shade();
    surfaces_.update(tools_->objects, shot_, draft ? &shaded_.texture : nullptr);
  }
  if (new_marks) draw_marks();
  composite();
}

void ViewRenderer::shade() {
  const glm::ivec2 size = shot_.size;
  glBindFramebuffer(GL_FRAMEBUFFER, multisampled_.id());
  if (std::exchange(multisampled_size_, size) != size) {
    GLint max_samples = 0;
    glGetIntegerv(GL_MAX_SAMPLES, &max_samples);
    const GLsizei samples =
        max_samples < 2 ? 0 : std::min(max_samples, 4);  // some software drivers have none
    const auto attach = [&](const Renderbuffer& buffer, GLenum format, GLenum attachment) {
      glBindRenderbuffer(GL_RENDERBUFFER, buffer.id());
      glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size.x, size.y);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.id());
    };
    attach(sample_colors_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    attach(sample_depths_, GL_DEPTH_COMPONENT32F, GL_DEPTH_ATTACHMENT);
  }
  glViewport(0, 0, size.x, size.y);
  glClearColor(shot_.background.r, shot_.background.g, shot_.background.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  tools_->objects.draw(ObjectPass::shaded, shot_);

  shaded_.begin(size);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled_.id());
  glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

// Draws a mask with one channel per highlight: red for the nearest hit, green and blue alternately for the
// hits behind it, and alpha for the special object.
void ViewRenderer::draw_marks() {
  constexpr std::size_t columns = 256;
  const std::size_t rows = shot_.objects->size() / columns + 1;
  std::vector<glm::uvec2> marks(columns * rows, glm::uvec2(0));
  constexpr unsigned special_channel = 3;
  const auto add_mark = [&](const HighlightedPart& highlighted, unsigned channel) {
    const unsigned strength = highlight_strength((*shot_.objects)[highlighted.object].shape);
    const unsigned part_shift = channel == special_channel ? 16U : 0U;
    marks.at(highlighted.object + 1) |=
        glm::uvec2(strength << (8 * channel), part_number(highlighted.part) << part_shift);
  };
  for (unsigned rank = 0; rank < highlights_.hit.size(); ++rank)
    add_mark(highlights_.hit[rank], rank == 0 ? 0 : 1 + rank % 2);
  if (highlights_.special) add_mark(*highlights_.special, special_channel);
  object_marks_.resize({columns, rows}, marks.data());

  marks_.begin(shot_.size);
  Program& program = tools_->marks.with({{"OBJECT_BITS", object_bits}});
  program.use();
  program.set("ids", surfaces_.ids(), 0);
  program.set("object_marks", object_marks_, 1);
  tools_->cover_viewport();
}

void ViewRenderer::composite() {
  composited_.begin(shot_.size);
  const bool uses_depth = highlights_.picture != Picture::shaded || highlights_.decal;
  Program& program = tools_->composite.with(
      {{"USES_DEPTH", uses_depth}, {"DRAFT", shot_.draft}, {"OBJECT_BITS", object_bits}});
  program.use();
  program.set("shaded", shaded_.texture, 0);
  program.set("marks", marks_.texture, 1);
  program.set("depths", surfaces_.depth(), 2);
  program.set("decal", tools_->decal, 3);
  program.set("ids", surfaces_.ids(), 4);
  program.set("id_levels", IdColors(shot_.objects->size()).levels);
  program.set("nearest_color", highlights_.nearest_color);
  program.set("behind_color", highlights_.behind_color);
  program.set("special_color", highlights_.special_color);
  program.set("outline_pixels", highlights_.outline_pixels * shot_.size.y / requested_.size.y);
  program.set("picture", static_cast<int>(highlights_.picture));

  const ConventionRules& rules = rules_of(shot_.convention);
  const glm::dmat4 picture_from_offset = glm::translate(shot_.picture_from_world, shot_.origin);
  program.set("offset_from_clip", glm::inverse(picture_from_offset) * glm::inverse(shot_.clip_from_picture));
  program.set("ndc_y_sign", rules.ndc_y_up ? 1.0 : -1.0);
  program.set("lowest_ndc_z", 1.0 * rules.lowest_ndc_z);
  program.set("cleared_depth", shot_.reversed_z ? 0.0 : 1.0);
  program.set("forward", glm::vec3(highlights_.forward));
  program.set("linear_depths", glm::vec2(highlights_.linear_depths.min, highlights_.linear_depths.max));
  // The world-position view repeats its colours every 4 units, as in shaders/composite.frag.
  program.set("origin_in_tile", glm::vec3(glm::mod(shot_.origin, 4.0)));
  const Decal decal = highlights_.decal.value_or(Decal{shot_.origin, 0});
  program.set("decal_centre", glm::vec3(decal.centre - shot_.origin));
  program.set("decal_radius", decal.radius);
  tools_->cover_viewport();
}

}  // namespace pickray
