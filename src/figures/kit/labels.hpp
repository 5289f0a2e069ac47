// The one label placer. A label is beside what it names, or it is left out.
#pragma once

#include "figures/kit/typeset.hpp"

namespace pickray {

// A point, if both ends are the same.
struct Segment {
  glm::vec2 from, to;

  Segment(glm::vec2 point) : from(point), to(point) {}
  Segment(glm::vec2 start, glm::vec2 end) : from(start), to(end) {}
};

float distance_between(const Segment& segment, glm::vec2 point);
float distance_between(const Segment& segment, const Rect& rect);

struct Label {
  enum class Rank { vital, useful, spare };  // the order in which they get room

  Typeset text;
  Segment target;
  glm::vec2 heading{1, -1};  // the side of it that the label would like to be on
  Rank rank = Rank::useful;
  bool fixed_side = false;  // it goes on that side or nowhere, as the numbers on an axis do
  std::string_view id{};    // see Canvas::label()

  // Ticks belong to the figure's frame, so they are kept even if a lesson does not list them.
  bool is_tick() const { return fixed_side && rank == Rank::spare; }
};

struct PlacedLabel {
  Label label;
  Rect rect;
  glm::vec2 anchor;  // the point of its thing that it stands by
};

struct Obstacles {
  std::vector<Rect> areas;
  std::vector<Segment> rays;   // never crossed
  std::vector<Segment> lines;  // crossed only where there is no better place
};

// No label is outside `room`, on another, on a ray, or nearer to a ray or to another label's thing than to
// its own.
std::vector<PlacedLabel> place_labels(std::vector<Label> labels, const Rect& room, Obstacles obstacles);

}  // namespace pickray
