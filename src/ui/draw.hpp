// Drawing text and small shapes straight into the current window.
#pragma once

#include <string>
#include <string_view>

#include "ui/skin.hpp"

namespace pickray {

struct Rect {
  glm::vec2 min{0}, max{0};

  glm::vec2 size() const { return max - min; }
  glm::vec2 centre() const { return (min + max) / 2.0F; }
  bool empty() const { return max.x - min.x < 1 || max.y - min.y < 1; }
  bool contains(glm::vec2 p) const { return p.x >= min.x && p.y >= min.y && p.x < max.x && p.y < max.y; }
  bool overlaps(const Rect& other) const {
    return min.x < other.max.x && other.min.x < max.x && min.y < other.max.y && other.min.y < max.y;
  }
  Rect inset(float by) const { return {min + by, max - by}; }
  glm::vec2 at(glm::dvec2 fraction) const { return min + glm::vec2(fraction) * size(); }
};

inline ImVec2 im(glm::vec2 v) {
  return {v.x, v.y};
}
inline ImVec4 im(Color c) {
  return {c.r, c.g, c.b, c.a};
}
inline glm::vec2 vec(ImVec2 v) {
  return {v.x, v.y};
}

float size_of(const ImFont* font);
// With line ends put in at spaces. Dear ImGui would also break "0.8" at its point, and "(1, 2)" at its comma.
std::string wrapped(std::string_view text, ImFont* font, float width);

glm::vec2 text_size(std::string_view text, ImFont* font, float wrap_width = 0);

// `align` is the point of the text that goes at `at`: (0, 0) for its top left, (1, 1) for its bottom right.
void draw_text(glm::vec2 at, std::string_view text, Color color, ImFont* font, glm::vec2 align = {0, 0},
               float wrap_width = 0);

// Monospaced, with "_name" set as a subscript. It shrinks to fit `room`.
float formula_width(std::string_view text);
void draw_formula(glm::vec2 at, std::string_view text, Color color, float room = 1e9F);

void draw_line(glm::vec2 from, glm::vec2 to, Color color, float width);
void draw_arrow(glm::vec2 from, glm::vec2 to, Color color, float width);
void draw_arrow_head(glm::vec2 tip, glm::vec2 heading, Color color, float size);
void draw_dot(glm::vec2 at, float radius, Color color);
void draw_ring(glm::vec2 at, float radius, Color color, float width);
void fill_rect(const Rect& rect, Color color, float rounding = 0);
void outline_rect(const Rect& rect, Color color, float width);

// A disc with a number or a letter in it.
void draw_badge(glm::vec2 at, std::string_view text, Color color);

// Wrapped text on a plate, for use over a picture. Returns the plate.
Rect draw_caption(glm::vec2 at, std::string_view text, Color color, ImFont* font, float room,
                  glm::vec2 align = {0, 0});

// 1, 2 or 5 times a power of ten: the smallest that is at least `rough`.
double round_step(double rough);

// A tick's value, with the decimals that its step needs.
std::string tick_text(double value, double step);

}  // namespace pickray
