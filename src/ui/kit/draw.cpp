#include "ui/kit/draw.hpp"

#include <algorithm>

namespace pickray {
namespace {

TextRecorder text_recorder;

ImDrawList& canvas() {
  return *ImGui::GetWindowDrawList();
}

ImU32 packed(Color color) {
  return ImGui::ColorConvertFloat4ToU32(im(color));
}

}  // namespace

std::string wrapped(std::string_view text, ImFont* font, float width) {
  constexpr std::size_t longest_unbroken_bracket = 26;
  std::string result(text);
  std::size_t line_start = 0;
  std::size_t last_space = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char c = at < text.size() ? text[at] : '\n';
    if (c == '(' && text.find(')', at) - at < longest_unbroken_bracket) at = text.find(')', at);
    if (c != ' ' && c != '\n') continue;
    if (last_space > line_start && text_size(text.substr(line_start, at - line_start), font).x > width - 1) {
      result[last_space] = '\n';
      line_start = last_space + 1;
    }
    last_space = at;
    if (c == '\n') line_start = at + 1;
  }
  return result;
}

glm::vec2 text_size(std::string_view text, ImFont* font, float wrap_width) {
  if (text.empty()) return {0, size_of(font)};
  return vec(font->CalcTextSizeA(size_of(font), 1e9F, wrap_width, text.data(), text.data() + text.size()));
}

void draw_text(glm::vec2 at, std::string_view text, Color color, ImFont* font, glm::vec2 align,
               float wrap_width) {
  if (text.empty()) return;
  const glm::vec2 corner = glm::round(at - align * text_size(text, font, wrap_width));
  if (text_recorder)
    text_recorder(text, corner + glm::vec2(0, 0.8F * size_of(font)), 0.8F * size_of(font),
                  text_size(text, font).x);
  canvas().AddText(font, size_of(font), im(corner), packed(color), text.data(), text.data() + text.size(),
                   wrap_width);
}

void record_text_with(TextRecorder record) {
  text_recorder = std::move(record);
}

void draw_glyphs(glm::vec2 baseline, std::string_view text, Color color, Face face, float em) {
  if (text.empty() || em < 1) return;  // Dear ImGui 1.92 asserts on a size that rounds to 0
  if (text_recorder) text_recorder(text, baseline, em, em * width_of(text, face));
  ImFont* font = font_for(face, em);
  const float wanted = em * line_height_of(face);
  // A font is crisp only at the size that it was made for, which is a whole number of pixels.
  constexpr float snap_pixels = 0.6F;  // a little more than rounding to whole pixels can change a size by
  const float size =
      std::abs(wanted - size_of(font)) * style().pixel_ratio < snap_pixels ? size_of(font) : wanted;
  const glm::vec2 corner = baseline - glm::vec2(0, std::round(size * ascent_of(face) / line_height_of(face)));
  canvas().AddText(font, size, im(glm::round(corner)), packed(color), text.data(), text.data() + text.size());
}

void draw_digits(glm::vec2 at, std::string_view text, Color color, float room) {
  const float shrink = std::clamp(room / std::max(text_size(text, fonts().mono).x, 1.0F), 0.1F, 1.0F);
  at.y += size_of(fonts().mono) * (1 - shrink) / 2;
  if (text.empty()) return;
  canvas().AddText(fonts().mono, shrink * size_of(fonts().mono), im(glm::round(at)), packed(color),
                   text.data(), text.data() + text.size());
}

void draw_path(std::span<const glm::vec2> points, Color color, float width) {
  for (const glm::vec2 point : points) canvas().PathLineTo(im(point));
  canvas().PathStroke(packed(color), 0, width);
}

void fill_polygon(std::span<const glm::vec2> corners, Color color) {
  // Dear ImGui smooths the edges only of a polygon that runs clockwise.
  float area = 0;
  for (std::size_t i = 2; i < corners.size(); ++i)
    area += glm::determinant(glm::mat2(corners[i - 1] - corners[0], corners[i] - corners[0]));
  for (std::size_t i = 0; i < corners.size(); ++i)
    canvas().PathLineTo(im(corners[area > 0 ? i : corners.size() - 1 - i]));
  canvas().PathFillConvex(packed(color));
}

void draw_picture(unsigned texture, std::span<const glm::vec2> corners, float opacity) {
  // ImTextureID is a pointer in some versions of Dear ImGui and an integer in others. A C cast handles both.
  const auto id = (ImTextureID)std::uintptr_t{texture};  // NOLINT(performance-no-int-to-ptr,*-qualified-auto)
  canvas().AddImageQuad(id, im(corners[0]), im(corners[1]), im(corners[2]), im(corners[3]), {0, 1}, {1, 1},
                        {1, 0}, {0, 0}, packed({1, 1, 1, opacity}));
}

void draw_line(glm::vec2 from, glm::vec2 to, Color color, float width) {
  canvas().AddLine(im(from - 0.5F), im(to - 0.5F), packed(color), width);  // AddLine adds half a unit
}

void draw_arrow_head(glm::vec2 tip, glm::vec2 heading, Color color, float size) {
  if (!(glm::length(heading) > 1e-3F)) return;
  const glm::vec2 back = -size * glm::normalize(heading);
  const glm::vec2 side = 0.42F * glm::vec2(-back.y, back.x);
  canvas().AddTriangleFilled(im(tip), im(tip + back - side), im(tip + back + side), packed(color));
}

void draw_arrow(glm::vec2 from, glm::vec2 to, Color color, float width) {
  const float length = glm::distance(from, to);
  if (!(length > 1)) return;
  const float head = std::min(3 * width + px(3), length);
  draw_line(from, glm::mix(to, from, 0.8F * head / length), color, width);
  draw_arrow_head(to, to - from, color, head);
}

void draw_dot(glm::vec2 at, float radius, Color color) {
  canvas().AddCircleFilled(im(at), radius, packed(color), 20);
}

void draw_ring(glm::vec2 at, float radius, Color color, float width) {
  canvas().AddCircle(im(at), radius, packed(color), 28, width);
}

void fill_rect(const Rect& rect, Color color, float rounding) {
  canvas().AddRectFilled(im(rect.min), im(rect.max), packed(color), rounding);
}

void outline_rect(const Rect& rect, Color color, float width) {
  canvas().AddRect(im(rect.min), im(rect.max), packed(color), 0, 0, width);
}

Rect draw_caption(glm::vec2 at, std::string_view text, Color color, ImFont* font, float room,
                  glm::vec2 align) {
  const glm::vec2 padding{px(6), px(3)};
  const float wrap = std::max(room - 2 * padding.x, px(40));
  const glm::vec2 size = text_size(text, font, wrap) + 2.0F * padding;
  const Rect plate{at - align * size, at - align * size + size};
  fill_rect(plate, faded(theme().panel, 0.92), px(4));
  draw_text(plate.min + padding, text, color, font, {0, 0}, wrap);
  return plate;
}

}  // namespace pickray
