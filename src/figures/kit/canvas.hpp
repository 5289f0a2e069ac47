// What a figure makes: marks, labels and handles, as plain values in window units.
#pragma once

#include <functional>

#include "figures/kit/labels.hpp"
#include "geometry/bounds.hpp"
#include "workspace/actions.hpp"

namespace pickray {

// Widths and dashes are in units of the design.
struct Pen {
  Color color;
  float width = 2;
  float dash = 0;
  std::string_view term{};  // the line's id; it is highlighted together with the value of that id
};

// In the term's own colour.
Pen pen_of(std::string_view term, float width = 2, float dash = 0);

struct Mark {
  // A picture is what the camera sees, from its top left corner clockwise.
  enum class Kind { line, arrow, dot, ring, area, picture } kind;
  std::vector<glm::vec2> points;
  Pen pen;
  float radius = 0;
};

struct Handle {
  std::string_view term;  // the handle's id, and the value that it is highlighted with
  glm::vec2 at;
  Color color;
  std::function<void(Actions& act, glm::vec2 to)> drag;
};

// From a figure's own flat coordinates to the window, and back.
struct Chart {
  glm::dvec2 scale{1}, middle{0};
  glm::vec2 centre{0};

  glm::vec2 operator()(glm::dvec2 point) const {
    return centre + glm::vec2(glm::clamp(scale * (point - middle), -1e5, 1e5));
  }
  glm::vec2 operator()(double x, double y) const { return (*this)({x, y}); }
  glm::dvec2 inverse(glm::vec2 place) const { return middle + glm::dvec2(place - centre) / scale; }
};

class Canvas {
 public:
  // `held` are the charts of an earlier frame: while a handle is dragged, the figure must not refit under it.
  explicit Canvas(const Rect& area, std::vector<Chart> held = {}, Selection selection = {})
      : rect(area), charts(std::move(held)), selection_(std::move(selection)) {}

  // False for a part that the lesson leaves out.
  bool shows(std::string_view id) const;
  // True if the lesson lists this label. Some parts are drawn only then.
  bool is_asked_for(std::string_view id) const;
  bool allows_handle(std::string_view id) const;

  // Shows all these points in `room`, with y up. Without `to_scale`, each axis is stretched to fill it.
  Chart fit(std::initializer_list<glm::dvec2> points, const Rect& room, bool to_scale = true);
  // What is left of the canvas inside these margins, in units of the design.
  Rect within(float left, float top, float right, float bottom) const;

  // Nothing is made from a point that is not finite, as a mistake's may be.
  void line(std::vector<glm::vec2> points, const Pen& pen);
  void arrow(glm::vec2 from, glm::vec2 to, const Pen& pen);
  void ray(glm::vec2 from, glm::vec2 to, const Pen& pen);  // an arrow that no label may cover
  void outline(const Rect& box, const Pen& pen);
  void area(std::vector<glm::vec2> corners, Color color);
  void picture(std::vector<glm::vec2> corners, float opacity);
  void dot(glm::vec2 at, const Pen& pen, float radius = 5);
  void ring(glm::vec2 at, const Pen& pen, float radius);
  // Two strokes across a line, where a length has been left out.
  void gap_in_line(glm::vec2 at, glm::vec2 along, Color color);
  // A lesson selects the label by `id`, which must be listed in the figure's parts and outlive the canvas.
  void label(std::string_view id, Label label);
  void handle(Handle handle);

  // Replaces the title with a warning, which a lesson's own title will not hide.
  void warn(std::string_view text);

  // Call this when everything has been drawn.
  void place_labels();
  // The term whose label or mark is under the mouse, if there is one.
  std::string term_at(glm::vec2 mouse) const;
  const Handle* handle_at(glm::vec2 mouse) const;

  Rect rect;
  std::vector<Chart> charts;
  Typeset title;
  bool title_is_warning = false;
  std::vector<Mark> marks;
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

// Where the top left of a placed label's text goes, moved down to its baseline.
glm::vec2 baseline_of(const PlacedLabel& placed);

}  // namespace pickray
