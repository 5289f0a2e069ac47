// Draws the report's camera from outside, with the reported rays beside the correct ones.
#include "figures/common.hpp"
#include "figures/fix/outside_view.hpp"
#include "figures/fix/report_figures.hpp"

namespace pickray {
namespace {

constexpr std::size_t most_rays_drawn = 5;  // more would hide one another

// The view depth to which the frustum is drawn. It reaches the reported points, and is large enough beside
// the reported rays' origins.
double depth_to_show(const Diagnosis& diagnosis) {
  const ReportedCamera& camera = diagnosis.camera;
  constexpr double margin = 1.2;
  constexpr double too_far_to_draw = 1e12;
  double depth = camera.orthographic ? 2 * std::abs(camera.image_from_ndc(camera.matrices, {1, 1}).x) : 0;
  for (const ClickResult& click : diagnosis.clicks) {
    const double start = click.is_correct ? 0 : margin * click.correct.distance_to(click.reported.origin);
    for (const double wanted : {start, click.point ? camera.view_depth_of(*click.point) : 0,
                                click.surface ? camera.view_depth_of(*click.surface) : 0}) {
      if (wanted < too_far_to_draw) depth = std::max(depth, wanted);
    }
  }
  if (camera.orthographic) return depth;
  const double halfway_to_origin = 0.5 * std::max(1.0, glm::length(camera.matrices.eye()));
  return std::max(depth, halfway_to_origin);
}

}  // namespace

void draw_reported_camera(Canvas& canvas, const Diagnosis& diagnosis, glm::dvec2 orbit) {
  const ReportedCamera& camera = diagnosis.camera;
  const double depth = depth_to_show(diagnosis);
  const auto at_depth = [&](const Line& ray) {
    return ray.at(depth / (camera.view_depth_of(ray.at(1)) - camera.view_depth_of(ray.origin)));
  };
  const auto end_of = [&](const ClickResult& click) {
    return click.reported.at(glm::distance(click.correct.origin, at_depth(click.correct)));
  };
  std::vector<ClickResult> clicks;
  const std::size_t stride = (diagnosis.clicks.size() + most_rays_drawn - 1) / most_rays_drawn;
  for (std::size_t i = 0; i < diagnosis.clicks.size(); i += stride) clicks.push_back(diagnosis.clicks[i]);
  std::vector<Line> edges;
  for (const glm::dvec2 ndc : {glm::dvec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}})
    edges.push_back(camera.ray_through(camera.matrices, ndc));

  OutsideView seen = outside_view_of(camera, {-orbit.x, orbit.y});
  Bounds all;
  const auto include = [&](glm::dvec3 from, glm::dvec3 to) {
    if (!std::isfinite(glm::length(from + to))) return;
    all.include({seen.flat(from), 0});
    all.include({seen.flat(to), 0});
  };
  for (const Line& edge : edges) include(edge.origin, at_depth(edge));
  for (const ClickResult& click : clicks) {
    if (!click.is_correct) include(click.reported.origin, end_of(click));
  }
  seen.chart = canvas.fit({glm::dvec2(all.min), glm::dvec2(all.max)}, canvas.within(26, 30, 26, 30));

  std::vector<glm::vec2> far_corners;
  for (std::size_t i = 0; i < 4; ++i) {
    far_corners.push_back(seen(at_depth(edges[i])));
    canvas.line({seen(edges[(i + 1) % 4].origin), seen(edges[i].origin), far_corners.back()},
                {theme().dim, 1});
  }
  canvas.area(far_corners, faded(theme().of(Space::view), 0.16));
  far_corners.push_back(far_corners.front());
  canvas.line(far_corners, {theme().of(Space::view), 1.5F});

  for (const ClickResult& click : clicks) {
    canvas.line({seen(click.correct.origin), seen(at_depth(click.correct))}, {theme().ray, 1.8F});
    canvas.dot(seen(at_depth(click.correct)), {theme().ray}, 3);
  }
  for (const ClickResult& click : clicks) {
    if (!click.is_correct)
      canvas.arrow(seen(click.reported.origin), seen(end_of(click)), {theme().wrong, 2, 6});
    if (click.surface) canvas.ring(seen(*click.surface), {theme().good, 2}, 6);
    if (click.point)
      canvas.dot(seen(*click.point),
                 {diagnosis.description.kind == FaultKind::none ? theme().good : theme().wrong}, 4);
  }
  canvas.dot(seen(camera.matrices.eye()), {theme().text}, 5);
  canvas.label("eye",
               {typeset_caption("eye", theme().text), seen(camera.matrices.eye()), {-1, 0}, Rank::vital});
  canvas.place_labels();

  const bool has_points = !clicks.empty() && clicks.front().point && clicks.front().surface;
  const bool all_correct = std::ranges::all_of(clicks, &ClickResult::is_correct);
  canvas.title = !all_correct ? typeset_caption("Correct rays", theme().ray) + typeset_caption(", and ") +
                                    typeset_caption("yours, dashed", theme().wrong)
                 : has_points ? typeset_caption("Dots are your points, and rings are the surface")
                              : typeset_caption("Your camera and its rays. Drag to rotate");
}

}  // namespace pickray
