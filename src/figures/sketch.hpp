// A drawing over a 3D view. Lines and faces go to the GPU, to be dimmed behind surfaces;
// dots and labels lie on top, and the labels are moved apart.
#pragma once

#include <array>
#include <span>
#include <string>

#include "figures/style.hpp"
#include "render/drawing.hpp"
#include "workspace/rect.hpp"

namespace pickray {

// A homogeneous point in a view's picture space.
using Spot = glm::dvec4;

struct Label {
  enum class Rank { vital, useful, spare };  // only a vital label is drawn where there is no free room

  std::string text;
  Color color;
  Rank rank = Rank::useful;
  glm::vec2 heading{1, -1};  // the side of its point that it would like to be on
  bool formula = false;
  std::string badge{};
};

struct PlacedLabel {
  Label label;
  glm::vec2 anchor;
  Rect rect;
};

struct Mark {
  enum class Kind { dot, ring, arrow_head } kind;
  glm::vec2 at;
  float size;
  Color color;
  glm::vec2 heading{0};
  float width = 0;
};

class Sketch {
 public:
  // It draws into `drawing`, whose look and viewport must be set. `rect` is where that is shown.
  Sketch(ViewDrawing& drawing, const Rect& rect);

  Spot operator()(glm::dvec3 world) const { return picture_from_world_ * glm::dvec4(world, 1); }
  const glm::dmat4& picture_from_world() const { return picture_from_world_; }
  std::optional<glm::vec2> on_screen(Spot spot) const;
  bool shows(std::size_t object) const { return only_.value_or(object) == object; }

  // Widths and dashes are in units of the design.
  void line(Spot from, Spot to, Stroke stroke);
  void loop(std::span<const Spot> corners, const Stroke& stroke);
  void box(const Bounds& bounds, const glm::dmat4& picture_from_box, const Stroke& stroke);
  void arrow(Spot from, Spot to, const Stroke& stroke);
  // With a dark edge, to stand out on anything.
  void bold_line(Spot from, Spot to, const Stroke& stroke, bool with_head);
  void face(std::span<const Spot> corners, Color color, float hidden = 0);
  void picture(const std::array<Spot, 4>& corners, float opacity);

  void dot(Spot spot, float radius, Color color);
  void ring(Spot spot, float radius, Color color);
  void label(Spot spot, Label label);
  void keep_clear(const Rect& rect) { taken_.push_back(rect); }

  const std::vector<Mark>& top_marks() const { return marks_; }
  std::vector<PlacedLabel> place_labels(glm::vec2 (*size_of)(const Label&));

 private:
  std::optional<Rect> place(glm::vec2 anchor, glm::vec2 size, const Label& label) const;

  Overlay* overlay_;
  Rect rect_;
  std::optional<std::size_t> only_;
  double density_;
  float mark_scale_;  // marks shrink in a small view, where they would cover the scene
  glm::dmat4 picture_from_world_;
  glm::dmat4 clip_from_picture_;
  std::vector<std::pair<glm::vec2, Label>> labels_;
  std::vector<Mark> marks_;
  std::vector<Rect> taken_;
};

}  // namespace pickray
