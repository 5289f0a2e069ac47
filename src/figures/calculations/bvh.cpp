// The search of a BVH, one step at a time. It is seen along the ray, so the ray is a point.
#include <fmt/format.h>

#include "figures/calculations/parts.hpp"
#include "figures/hit/section.hpp"

namespace pickray {
namespace {

Bounds bounds_of(const BvhStep& step) {
  Bounds all;
  for (const Bounds& box : step.entered) all.include(box);
  for (const Bounds& box : step.missed) all.include(box);
  for (const Triangle& triangle : step.triangles) {
    for (const glm::dvec3 corner : triangle) all.include(corner);
  }
  return all;
}

std::size_t tests_in(const BvhStep& step) {
  return step.entered.size() + step.missed.size() + step.triangles.size();
}

std::string describe_step(const BvhStep& step, std::size_t index, std::size_t count) {
  const std::string which = fmt::format("Step {} of {}", index + 1, count);
  if (step.is_leaf())
    return fmt::format("{}: a leaf, with {} triangle{} to test", which, tests_in(step),
                       tests_in(step) == 1 ? "" : "s");
  return fmt::format("{}: the ray enters {} of {} {} boxes", which, step.entered.size(),
                     index == 0 ? "the root's" : "this node's", tests_in(step));
}

// The triangles near the step show which part of the mesh it is in. If there are too many, contours do.
void draw_mesh_around(const CalculationFigure& figure, const Bounds& region, const SectionView& view,
                      const Rect& pane) {
  constexpr std::size_t most_searched = 50'000;
  constexpr std::size_t most_drawn = 900;
  const Object& object = figure.input.objects()[figure.object()];
  const TriangleList& list = object.surface->drawn(Detail::coarse);
  if (list.triangles.size() > most_searched) return;
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < list.triangles.size() && edges.size() <= 3 * most_drawn; ++i) {
    const Triangle triangle = list.corners_of(i);
    const glm::dvec3 middle = (triangle[0] + triangle[1] + triangle[2]) / 3.0;
    if (middle == glm::clamp(middle, region.min, region.max))
      std::ranges::copy(edges_of(triangle), std::back_inserter(edges));
  }
  draw_wireframe(figure.canvas, edges.size() > 3 * most_drawn ? wireframe_of(*object.surface) : edges, view,
                 pane, Color(object.color, 0.45));
}

void draw_step(const CalculationFigure& figure, const BvhStep& step, const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const auto& to_object = figure.input.objects().placed(figure.object()).object_from_world;
  const ObjectRay ray = to_object * figure.input.trace.pick.ray().value_or(WorldRay());
  const Frustum<double> camera = frustum_of(figure.input.setup());
  const glm::dvec3 along = glm::normalize(ray.direction.vec());
  const glm::dvec3 upward = perpendicular_to(along, (to_object * camera.up).vec());
  const glm::dvec3 side = glm::cross(along, upward);
  SectionView view{glm::dot(side, (to_object * camera.right).vec()) < 0 ? -side : side, upward};

  const Bounds region = bounds_of(step);
  Bounds seen;
  seen.include({view.flat(ray.origin.vec()), 0});
  for (int corner = 0; corner < 8; ++corner) seen.include({view.flat(region.corner(corner)), 0});
  // The chart is not held during a drag, because each step has its own scale.
  view.chart = Canvas(pane).fit({glm::dvec2(seen.min), glm::dvec2(seen.max)}, with_margins(pane, 14, 8));

  draw_mesh_around(figure, region, view, pane);
  for (const Bounds& box : step.missed)
    draw_wireframe(canvas, edges_of(box), view, pane, faded(theme().dim, 0.45));
  for (const Bounds& box : step.entered) {
    for (const auto& [from, to] : edges_of(box))
      canvas.line({view(from), view(to)}, pen_of(value_id::box_tests, 2.2F));
  }
  const Pen pen = pen_of(value_id::triangle_tests, 2.2F);
  for (const auto& [a, b, c] : step.triangles) {
    canvas.area({view(a), view(b), view(c)}, faded(pen.color, 0.25));
    canvas.line({view(a), view(b), view(c), view(a)}, pen);
  }
  canvas.dot(view(ray.origin.vec()), pen_of(value_id::direction), 6);
  canvas.label("ray", {typeset_caption("the ray, seen end on", theme().ray),
                       view(ray.origin.vec()),
                       {1, -0.5F},
                       Rank::vital});
}

// A column for each step, with a mark for each test in it, above the slider that chooses the step.
void draw_step_slider(const CalculationFigure& figure, const std::vector<BvhStep>& steps, std::size_t current,
                      const Rect& pane) {
  Canvas& canvas = figure.canvas;
  const Rect track{{pane.min.x + px(14), pane.max.y - px(14)}, {pane.max.x - px(14), pane.max.y - px(14)}};
  const float spacing = track.size().x / static_cast<float>(steps.size());
  const float size =
      std::min({px(9), 0.7F * spacing, (track.min.y - px(14) - pane.min.y) / BvhNode::width - px(1.5F)});
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const BvhStep& step = steps[i];
    const double opacity = i <= current ? 1 : 0.3;
    for (std::size_t test = 0; test < tests_in(step); ++test) {
      const glm::vec2 corner{track.min.x + (static_cast<float>(i) + 0.5F) * spacing - size / 2,
                             track.min.y - px(14) - static_cast<float>(test) * (size + px(1.5F)) - size};
      const Rect cell{corner, corner + size};
      if (step.is_leaf()) {
        canvas.area({cell.at({0, 1}), cell.at({0.5, 0}), cell.max},
                    faded(pen_of(value_id::triangle_tests).color, opacity));
      } else if (test < step.entered.size()) {
        canvas.area(corners_of(cell), faded(pen_of(value_id::box_tests).color, opacity));
      } else {
        canvas.outline(cell.inset(px(0.5F)), {faded(theme().dim, opacity), 1});
      }
    }
  }
  canvas.line({track.min, track.max}, {theme().rule, 3});
  canvas.handle({"progress", track.at({figure.input.scene.view.bvh_progress, 0}), theme().text,
                 [track](Actions& act, glm::vec2 to) {
                   act(set_bvh_progress, (to.x - track.min.x) / track.size().x);
                 }});
}

void draw_counts(const CalculationFigure& figure, std::size_t so_far, const Rect& pane) {
  const double with_bvh = figure.number(value_id::tests);
  const double without = figure.number(value_id::triangles);
  const auto draw_bar = [&](const Rect& row, const std::string& words, double tests, Color color) {
    const Rect text = figure.canvas.text(typeset_caption(words, color).within(row.size().x), row.min);
    const float length =
        std::max(px(2), static_cast<float>(tests / std::max(with_bvh, without)) * row.size().x);
    figure.canvas.area(
        corners_of({{row.min.x, text.max.y + px(2)}, {row.min.x + length, text.max.y + px(8)}}), color);
  };
  const auto [first, second] = stack_panes(pane, 0.5F);
  draw_bar(first, fmt::format("With the BVH: {:.0f} in all, {} so far", with_bvh, so_far), with_bvh,
           theme().ray);
  draw_bar(second, fmt::format("Testing every triangle: {:.0f}", without), without, theme().dim);
}

}  // namespace

void draw_bvh_search(Canvas& canvas, const FigureInput& input) {
  const auto figure = begin_figure(FigureId::bvh, canvas, input);
  if (!figure) return;
  const std::vector<BvhStep> steps = mesh_work_on(figure->object(), input.trace).visit.steps;
  const auto [first, second] = split_panes(figure->room, 0.55F);
  const auto [slider, counts] = stack_panes(second, 0.6F);
  std::size_t so_far = 1;  // the box around the whole mesh
  if (steps.empty()) {
    const BvhStep whole{.missed = {input.objects()[figure->object()].surface->bounds()}};
    draw_step(*figure, whole, name_pane(canvas, first, "The box around the whole mesh"));
  } else {
    const auto current =
        std::min(static_cast<std::size_t>(input.scene.view.bvh_progress * static_cast<double>(steps.size())),
                 steps.size() - 1);
    for (std::size_t i = 0; i <= current; ++i) so_far += tests_in(steps[i]);
    draw_step(*figure, steps[current],
              name_pane(canvas, first, describe_step(steps[current], current, steps.size()), theme().text));
    draw_step_slider(*figure, steps, current,
                     name_pane(canvas, slider, "Tests in each step: ■ box entered, □ skipped, ▲ triangle"));
  }
  draw_counts(*figure, so_far, name_pane(canvas, counts, "The number of tests"));
}

}  // namespace pickray
