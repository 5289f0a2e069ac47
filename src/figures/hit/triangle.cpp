#include <array>

#include "figures/hit/section.hpp"

namespace pickray {

// From beside the ray and a little above, so that both it and the triangle's face show.
void draw_triangle_hit(Canvas& canvas, const Meeting& meeting, const Triangle& corners) {
  const glm::dvec3 normal = meeting.notes["N"].xyz();
  const glm::dvec3 onward = square_to(normal, meeting.direction);
  const glm::dvec3 hit = meeting.at(meeting.s);
  const auto turned_by = [&](double angle) {
    const glm::dvec3 across = std::cos(angle) * onward + std::sin(angle) * glm::cross(onward, normal);
    return Section{across, 0.7 * normal - 0.714 * glm::cross(across, normal)};
  };
  // Of a few views, the one in which the normal stands clearest of the corners.
  const auto clearance = [&](const Section& view) {
    double least = HUGE_VAL;
    for (const glm::dvec3 corner : corners) least = std::min(least, std::abs(view.flat(corner - hit).x));
    return least;
  };
  const std::array views{turned_by(0.35), turned_by(-0.1), turned_by(-0.55)};
  Section page = *std::ranges::max_element(views, {}, clearance);
  double size = 0;
  for (const glm::dvec3 corner : corners)
    size = std::max(size, glm::distance(corner, (corners[0] + corners[1] + corners[2]) / 3.0));
  page.chart = canvas.fit(
      {page.flat(corners[0]), page.flat(corners[1]), page.flat(corners[2]),
       page.flat(hit + 0.9 * size * normal), page.flat(hit - 1.7 * size * glm::normalize(meeting.direction))},
      canvas.within(30, 26, 34, 28));

  const std::vector flat{page(corners[0]), page(corners[1]), page(corners[2])};
  canvas.area(flat, faded(meeting.color, 0.4));
  canvas.line({flat[0], flat[1], flat[2], flat[0]}, {meeting.color, 2});
  const Segment upright{page(hit), page(hit + 0.9 * size * normal)};
  canvas.arrow(upright.from, upright.to, pen_of("N"));
  draw_approach(canvas, meeting, page, meeting.noted("s"));
  canvas.label("N", {set_maths("N"), upright.to, {1, 0}});
  constexpr std::array<std::string_view, 3> names{"A", "B", "C"};
  for (std::size_t i = 0; i < 3; ++i) {
    canvas.dot(flat[i], pen_of(names.at(i)), 3.5F);
    canvas.label(names.at(i),
                 {set_maths(names.at(i)), flat[i], 3.0F * flat[i] - flat[0] - flat[1] - flat[2]});
  }
}

}  // namespace pickray
