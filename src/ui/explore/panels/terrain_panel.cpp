// The Terrain panel: compares the ways to intersect the ray with a height map, and plots their samples.
#include <fmt/format.h>

#include "explain/numbers.hpp"
#include "ui/explore/panels/panels.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

std::string error_against_exact(const TerrainStudy& study, TerrainMethod method) {
  const auto& hit = study.of(method).hit;
  const auto& exact = study.of(TerrainMethod::exact).hit;
  if (!hit || !exact) return exact ? "missed it" : "no hit";
  return format_magnitude(std::abs(hit->s - exact->s));
}

void terrain_controls(const Frame& frame, const std::optional<TerrainStudy>& study) {
  TerrainSearch search = frame.scene.view.terrain;
  if (begin_table("searches", {{"Search", 80}, {"Samples", 70}, {"Error", 80}})) {
    for (const TerrainMethodInfo& method : terrain_methods) {
      next_cell();
      if (selectable(std::string(method.id).c_str(), search.method == method.key,
                     ImGuiSelectableFlags_SpanAllColumns)) {
        search.method = method.key;
      }
      hint(method.summary);
      next_cell();
      number_label(study ? std::to_string(study->of(method.key).samples.size()) : "");
      next_cell();
      number_label(study ? error_against_exact(*study, method.key) : "");
    }
    ImGui::EndTable();
  }
  field_label("Step", 50);
  slide_number("##step", search.step, {0.02, 5}, "%.2f", true);
  field_label("Count", 50);
  slide_integer("##count", search.count, 1, 1000, "%d",
                ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_Logarithmic);
  if (search != frame.scene.view.terrain) frame.act(set_terrain_search, search);
  if (push_button("Show a march missing a ridge", {-1, 0})) frame.act(open_built_in, "ridge");
}

void terrain_plot(const Frame& frame, const TerrainStudy& study) {
  Interval heights{HUGE_VAL, -HUGE_VAL};
  for (const glm::dvec2 point : study.ground)
    heights = {std::min(heights.min, point.y), std::max(heights.max, point.y)};
  const double top = std::max(
      heights.max, std::min(study.ray_start.y, heights.max + 0.3 * (study.ray_end.x - study.ray_start.x)));
  const double margin = 0.15 * (top - heights.min) + 1e-6;
  const Plot plot(take_space(170), {study.ray_start.x, study.ray_end.x}, {heights.min - margin, top + margin},
                  "distance along the ray", "height, seen from the side");
  for (std::size_t i = 1; i < study.ground.size(); ++i) {
    const glm::vec2 from = plot.at(study.ground[i - 1]);
    const glm::vec2 to = plot.at(study.ground[i]);
    fill_rect({{std::round(from.x), to.y}, {std::round(to.x), plot.area().max.y}},
              faded(theme().of(Space::world), 0.22));
    draw_line(from, to, theme().of(Space::world), pen(1.5F));
  }

  const auto on_ray = [&](double s) {
    return plot.at(glm::mix(study.ray_start, study.ray_end,
                            (s - study.ray_start.x) / (study.ray_end.x - study.ray_start.x)));
  };
  draw_line(plot.at(study.ray_start), plot.at(study.ray_end), theme().ray, pen(1.8F));
  const TerrainResult& chosen = study.of(frame.query().terrain.method);
  constexpr std::size_t most_dots = 400;  // more would merge into a line
  for (std::size_t i = 0; i < chosen.samples.size(); i += chosen.samples.size() / most_dots + 1)
    draw_dot(on_ray(chosen.samples[i]), pen(3), theme().accent);

  const auto draw_hit = [&](TerrainMethod method, Color color, float side) {
    const auto& hit = study.of(method).hit;
    if (!hit) return;
    draw_ring(on_ray(hit->s), pen(6), color, pen(2));
    draw_caption(on_ray(hit->s) + glm::vec2(side * px(-3), px(-9)),
                 terrain_methods.at(static_cast<std::size_t>(method)).id, color, fonts().text, px(200),
                 {side > 0 ? 1 : 0, 1});
  };
  draw_hit(TerrainMethod::exact, theme().text, +1);
  if (frame.query().terrain.method != TerrainMethod::exact)
    draw_hit(frame.query().terrain.method, theme().accent, -1);
}

}  // namespace

void terrain_panel(const Frame& frame) {
  const auto& study = frame.terrain;
  const auto plot = [&] {
    if (study) {
      terrain_plot(frame, *study);
    } else {
      paragraph(
          "The ray does not pass over any terrain. Point at the ground, or add a terrain in the Objects "
          "panel.",
          theme().dim);
    }
  };
  columns({{1, [&] { terrain_controls(frame, study); }}, {1.7F, plot}});
}

}  // namespace pickray
