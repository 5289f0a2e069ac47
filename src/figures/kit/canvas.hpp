// The output of a figure: its marks, labels and handles, as plain values in window units.
#pragma once

#include <functional>

#include "figures/kit/labels.hpp"
#include "geometry/bounds.hpp"
#include "workspace/actions.hpp"

namespace pickray {

// Widths and dash lengths are in design units: see px().
struct Pen {
  Color color;
  float width = 2;
  float dash = 0;
  std::string_view term{};  // the line's id; it is highlighted together with the value of that id
};

// A pen with the id and the colour of a value.
Pen pen_of(std::string_view term, float width = 2, float dash = 0);

struct Mark {
  // A picture is the camera's image. Its corners are given clockwise from the top left.
  enum class Kind { line, arrow, dot, ring, area, picture } kind;
  std::vector<glm::vec2> points;
  Pen pen;
  float radius = 0;

  bool is_on_top() const { return kind == Kind::dot || kind == Kind::ring; }
};

// The two parts of a line or an arrow. A line has no head, and an arrow that is too short to see has neither
// part.
struct LineAndHead {
  std::vector<glm::vec2> line, head;
};
LineAndHead line_and_head_of(const Mark& mark);

// High enough that a label keeps its contrast over any part of a picture.
inline constexpr float label_background_opacity = 0.9F;

struct Handle {
  std::string_view term;  // the handle's id, and the value that it is highlighted with
  glm::vec2 at;
  Color color;
  std::function<void(Actions& act, glm::vec2 to)> drag;
};

// Maps a figure's own 2D coordinates to window units, and back.
struct Chart {
  glm::dvec2 scale{1}, middle{0};
  glm::vec2 centre{0};

  glm::vec2 operator()(glm::dvec2 point) const {
    return centre + glm::vec2(glm::clamp(scale * (point - middle), -1e5, 1e5));
  }
  glm::vec2 operator()(double x, double y) const { return (*this)({x, y}); }
  glm::dvec2 inverse(glm::vec2 place) const { return middle + glm::dvec2(place - centre) / scale; }
};

// Text that has a fixed place, unlike a label.
struct FixedText {
  Typeset text;
  glm::vec2 baseline;  // its left end
};

class Canvas {
 public:
  // `held` are the charts of an earlier frame. They keep the figure from rescaling while a handle is dragged.
  explicit Canvas(const Rect& area, std::vector<Chart> held = {}, Selection selection = {})
      : rect(area), charts(std::move(held)), selection_(std::move(selection)) {}

  // False for a part that the lesson leaves out.
  bool shows(std::string_view id) const;
  // True if the lesson lists this label. Some parts are drawn only then.
  bool is_asked_for(std::string_view id) const;
  bool allows_handle(std::string_view id) const;

  // Makes a chart that fits these points into `room`, with y up. If `to_scale` is false, each axis is scaled
  // separately.
  Chart fit(std::initializer_list<glm::dvec2> points, const Rect& room, bool to_scale = true);
  // The canvas without these margins, which are in design units.
  Rect within(float left, float top, float right, float bottom) const;

  // These draw nothing if a point is not finite, which a mistake can cause.
  void line(std::vector<glm::vec2> points, const Pen& pen);
  void arrow(glm::vec2 from, glm::vec2 to, const Pen& pen);
  void ray(glm::vec2 from, glm::vec2 to, const Pen& pen);  // an arrow that no label may cover
  void outline(const Rect& box, const Pen& pen);
  void area(std::vector<glm::vec2> corners, Color color);
  void picture(std::vector<glm::vec2> corners, float opacity);
  void dot(glm::vec2 at, const Pen& pen, float radius = 5);
  void ring(glm::vec2 at, const Pen& pen, float radius);
  // Draws two strokes across a line, to show that it is not to scale there.
  void gap_in_line(glm::vec2 at, glm::vec2 along, Color color);
  // A lesson selects the label by `id`, which must be listed in the figure's parts and outlive the canvas.
  void label(std::string_view id, Label label);
  void handle(Handle handle);
  // `corner` is its top left. Labels keep clear of it. Returns the rectangle that it covers.
  Rect text(Typeset text, glm::vec2 corner);

  // Replaces the title with a warning, which a lesson's own title will not hide.
  void warn(std::string_view text);

  // Call this when everything has been drawn.
  void place_labels();
  // The id of the value whose label or mark is under the mouse. It is empty if there is none.
  std::string term_at(glm::vec2 mouse) const;
  const Handle* handle_at(glm::vec2 mouse) const;
  // True if the label may lie on a line or a picture.
  bool needs_background(const PlacedLabel& label) const;

  Rect rect;
  std::vector<Chart> charts;
  Typeset title;
  bool title_is_warning = false;
  bool labels_cover_lines = false;  // if so, they get a background
  std::vector<Mark> marks;
  std::vector<FixedText> texts;
  std::vector<Handle> handles;
  std::vector<Label> labels;
  std::vector<PlacedLabel> placed;
  Obstacles obstacles;

 private:
  bool add(Mark mark);

  Selection selection_;
  std::size_t charts_used_ = 0;
};

std::vector<glm::vec2> corners_of(const Rect& rect);

// The left end of the baseline of a placed label's text.
glm::vec2 baseline_of(const PlacedLabel& placed);

}  // namespace pickray
