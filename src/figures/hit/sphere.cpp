#include <fmt/format.h>

#include <glm/gtc/constants.hpp>

#include "figures/hit/section.hpp"

namespace pickray {

// Cut through the centre and the ray.
void draw_sphere_hit(Canvas& canvas, const Meeting& meeting) {
  const glm::dvec3 closest = meeting.at(meeting.notes["s_mid"].number());
  const glm::dvec3 along = glm::normalize(meeting.direction);
  Section page{along, square_to(along, closest)};
  page.chart = canvas.fit({{-2.3, -1}, {1.1, 1.1}}, canvas.within(14, 22, 14, 12));

  std::vector<glm::vec2> circle;
  for (int i = 0; i <= 64; ++i)
    circle.push_back(page.chart(std::cos(i * glm::pi<double>() / 32), std::sin(i * glm::pi<double>() / 32)));
  canvas.area({circle.begin(), circle.end() - 1}, faded(meeting.color, 0.3));
  canvas.line(circle, {meeting.color, 2});

  const glm::vec2 centre = page.chart(0, 0);
  const glm::vec2 hit = page(meeting.at(meeting.s));
  canvas.line({centre, hit}, {theme().text, 1.5F});
  canvas.line({centre, page(closest)}, pen_of("gap", 1.5F, 3));
  canvas.dot(centre, {theme().text}, 3.5F);
  draw_approach(canvas, meeting, page, meeting.noted("s"));
  canvas.dot(page(closest), pen_of("s_mid"));
  canvas.label("s_mid", {meeting.noted("s_mid"), page(closest), {0.6F, -1}, Rank::vital});
  canvas.label("radius", {set_maths("1"), {centre, hit}, {-1, 1}});
  canvas.label("gap", {meeting.noted("gap"), {centre, page(closest)}, {1, 0}});
  canvas.label("d_length",
               {set_note(fmt::format("one step of s is {:.3g} long here", glm::length(meeting.direction))),
                glm::vec2(canvas.rect.min.x + px(2), canvas.rect.max.y - px(16)),
                {1, 0},
                Rank::spare,
                true});
}

}  // namespace pickray
