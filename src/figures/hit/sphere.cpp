#include <fmt/format.h>

#include <glm/gtc/constants.hpp>

#include "figures/hit/section.hpp"

namespace pickray {

// Cut through the centre and the ray.
void draw_sphere_hit(Canvas& canvas, const ObjectSpaceHit& local) {
  const glm::dvec3 closest = local.at(local.notes["s_mid"].number());
  const glm::dvec3 along = glm::normalize(local.direction);
  SectionView section{along, perpendicular_to(along, closest)};
  section.chart = canvas.fit({{-2.3, -1}, {1.1, 1.1}}, canvas.within(14, 22, 14, 12));

  std::vector<glm::vec2> circle;
  for (int i = 0; i <= 64; ++i)
    circle.push_back(
        section.chart(std::cos(i * glm::pi<double>() / 32), std::sin(i * glm::pi<double>() / 32)));
  canvas.area({circle.begin(), circle.end() - 1}, faded(local.color, 0.3));
  canvas.line(circle, {local.color, 2});

  const glm::vec2 centre = section.chart(0, 0);
  const glm::vec2 hit = section(local.at(local.s));
  canvas.line({centre, hit}, {theme().text, 1.5F});
  canvas.line({centre, section(closest)}, pen_of("gap", 1.5F, 3));
  canvas.dot(centre, {theme().text}, 3.5F);
  draw_ray_to_hit(canvas, local, section, local.noted("s"));
  canvas.dot(section(closest), pen_of("s_mid"));
  canvas.label("s_mid", {local.noted("s_mid"), section(closest), {0.6F, -1}, Rank::vital});
  canvas.label("radius", {typeset_maths("1"), {centre, hit}, {-1, 1}});
  canvas.label("gap", {local.noted("gap"), {centre, section(closest)}, {1, 0}});
  canvas.label(
      "d_length",
      {typeset_caption(fmt::format("one step of s is {:.3g} long here", glm::length(local.direction))),
       glm::vec2(canvas.rect.min.x + px(2), canvas.rect.max.y - px(16)),
       {1, 0},
       Rank::spare,
       true});
}

}  // namespace pickray
