// A drawing over a 3D view. Lines and faces go to the GPU, to be dimmed behind surfaces;
// dots, arrow heads and labels go to a canvas on top.
#pragma once

#include <array>
#include <span>
#include <string>

#include "figures/kit/canvas.hpp"
#include "render/drawing.hpp"

namespace pickray {

// A homogeneous point in a view's picture space.
using PicturePoint = glm::dvec4;

class Sketch {
 public:
  // It draws into `drawing`, whose look and viewport must be set. The canvas is where that is shown.
  Sketch(ViewDrawing& drawing, Canvas& canvas);

  PicturePoint operator()(glm::dvec3 world) const { return picture_from_world_ * glm::dvec4(world, 1); }
  const glm::dmat4& picture_from_world() const { return picture_from_world_; }
  std::optional<glm::vec2> on_screen(PicturePoint position) const;
  bool shows(std::size_t object) const { return only_.value_or(object) == object; }

  // Widths and dashes are in units of the design.
  void line(PicturePoint from, PicturePoint to, Stroke stroke);
  void loop(std::span<const PicturePoint> corners, const Stroke& stroke);
  void box(const Bounds& bounds, const glm::dmat4& picture_from_box, const Stroke& stroke);
  void arrow(PicturePoint from, PicturePoint to, const Stroke& stroke);
  // With a dark edge, to stand out on anything.
  void bold_line(PicturePoint from, PicturePoint to, const Stroke& stroke, bool with_head);
  // A bold line that no label may cover.
  void ray(PicturePoint from, PicturePoint to, const Stroke& stroke, bool with_head);
  void face(std::span<const PicturePoint> corners, Color color, float hidden = 0);
  void picture(const std::array<PicturePoint, 4>& corners, float opacity);

  void dot(PicturePoint position, float radius, Color color, std::string_view term = {});
  void ring(PicturePoint position, float radius, Color color);
  void label(std::string_view id, PicturePoint position, Typeset text, glm::vec2 heading,
             Label::Rank rank = Label::Rank::useful);
  void label_line(std::string_view id, PicturePoint from, PicturePoint to, Typeset text, glm::vec2 heading,
                  Label::Rank rank = Label::Rank::useful);

  Canvas& canvas() const { return *canvas_; }

 private:
  std::optional<Segment> on_screen(PicturePoint from, PicturePoint to) const;

  Overlay* overlay_;
  Canvas* canvas_;
  std::optional<std::size_t> only_;
  glm::dmat4 picture_from_world_;
  glm::dmat4 clip_from_picture_;
};

}  // namespace pickray
