// Drawing text and small shapes straight into the current window.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "ui/kit/imgui_style.hpp"
#include "workspace/rect.hpp"

namespace pickray {

inline ImVec2 im(glm::vec2 v) {
  return {v.x, v.y};
}
inline ImVec4 im(Color c) {
  return {c.r, c.g, c.b, c.a};
}
inline glm::vec2 vec(ImVec2 v) {
  return {v.x, v.y};
}

// Wraps text at spaces only. Dear ImGui would also break "0.8" at its point, and "(1, 2)" at its comma.
std::string wrapped(std::string_view text, ImFont* font, float width);

glm::vec2 text_size(std::string_view text, ImFont* font, float wrap_width = 0);

// `align` is the point of the text that goes at `at`: (0, 0) for its top left, (1, 1) for its bottom right.
void draw_text(glm::vec2 at, std::string_view text, Color color, ImFont* font, glm::vec2 align = {0, 0},
               float wrap_width = 0);

// One run of typeset text, from the left end of its baseline.
void draw_glyphs(glm::vec2 baseline, std::string_view text, Color color, Face face, float em);
// While `record` is set, it is told of all the text that draw_text() and draw_glyphs() draw.
using TextRecorder = std::function<void(std::string_view text, glm::vec2 baseline, float size, float width)>;
void record_text_with(TextRecorder record);
// Monospaced, for tables. It shrinks to fit `room`.
void draw_digits(glm::vec2 at, std::string_view text, Color color, float room = 1e9F);

void draw_path(std::span<const glm::vec2> points, Color color, float width);
void fill_polygon(std::span<const glm::vec2> corners, Color color);  // convex
// Draws a render target's texture. `corners` go clockwise from its top left.
void draw_picture(unsigned texture, std::span<const glm::vec2> corners, float opacity);
void draw_line(glm::vec2 from, glm::vec2 to, Color color, float width);
void draw_arrow(glm::vec2 from, glm::vec2 to, Color color, float width);
void draw_arrow_head(glm::vec2 tip, glm::vec2 heading, Color color, float size);
void draw_dot(glm::vec2 at, float radius, Color color);
void draw_ring(glm::vec2 at, float radius, Color color, float width);
void fill_rect(const Rect& rect, Color color, float rounding = 0);
void outline_rect(const Rect& rect, Color color, float width);

// Draws wrapped text on a filled background, so that it can be read over an image. Returns the background.
Rect draw_caption(glm::vec2 at, std::string_view text, Color color, ImFont* font, float room,
                  glm::vec2 align = {0, 0});

}  // namespace pickray
