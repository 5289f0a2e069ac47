// A march along the ray, side on, with the ground under it. Drag the first step.
#include "explain/numbers.hpp"
#include "figures/common.hpp"

namespace pickray {

void draw_march(Canvas& canvas, const FigureInput& input) {
  if (!input.terrain) {
    canvas.title = typeset_caption("The ray passes over no terrain.");
    return;
  }
  const TerrainStudy& study = *input.terrain;
  const TerrainSearch search = input.query().terrain;
  const TerrainResult& found = study.of(search.method);
  Bounds land;
  for (const glm::dvec2 point : study.ground) land.include({point, 0});
  const Chart chart = canvas.fit({glm::dvec2(land.min), glm::dvec2(land.max), study.ray_start},
                                 canvas.within(20, 60, 20, 50), false);
  canvas.title = typeset_caption("The ground under the ray, side on", theme().of(Space::world));

  std::vector<glm::vec2> skyline;
  skyline.reserve(study.ground.size());
  for (const glm::dvec2 point : study.ground) skyline.push_back(chart(point));
  for (std::size_t i = 0; i < skyline.size(); i += skyline.size() / 90 + 1)
    canvas.line({skyline[i], {skyline[i].x, canvas.rect.max.y}}, {faded(theme().of(Space::world), 0.25), 1});
  canvas.line(skyline, {theme().of(Space::world), 2.5F});
  const auto on_ray = [&](double s) {
    return chart(glm::mix(study.ray_start, study.ray_end,
                          (s - study.ray_start.x) / (study.ray_end.x - study.ray_start.x)));
  };
  canvas.ray(chart(study.ray_start), chart(study.ray_end), pen_of("direction", 2.5F));
  for (std::size_t i = 0; i < found.samples.size(); i += found.samples.size() / 200 + 1)
    canvas.dot(on_ray(found.samples[i]), {theme().accent}, 3.5F);

  const auto mark = [&](std::string_view id, const TerrainResult& result, const char* text, Color color,
                        float side) {
    if (!result.hit) return;
    canvas.line({on_ray(result.hit->s) - glm::vec2(0, px(11)), on_ray(result.hit->s) + glm::vec2(0, px(11))},
                {color, 3});
    canvas.label(id, {typeset_caption(text, color), on_ray(result.hit->s), {side, side}, Rank::vital});
  };
  mark("exact_hit", study.of(TerrainMethod::exact), "true hit", theme().text, -1);
  mark("found_hit", found, "found here", theme().accent, 1);
  if (found.samples.empty()) return;
  const double first = found.samples.front();
  canvas.label("step", {typeset_caption("step " + format_number(search.step, 2), theme().accent),
                        on_ray(first + search.step),
                        {0.3F, -1}});
  canvas.handle({"step", on_ray(first + search.step), theme().accent,
                 [chart, first, search](Actions& act, glm::vec2 to) {
                   act(set_terrain_search,
                       {search.method, std::clamp(chart.inverse(to).x - first, 0.02, 5.0), search.count});
                 }});
}

}  // namespace pickray
