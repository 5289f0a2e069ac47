#include "figures/common.hpp"
#include "figures/fix/report_figures.hpp"

namespace pickray {
namespace {

constexpr std::size_t most_rays_drawn = 5;

// Far enough to show their points, or else a good way beyond wherever their rays start.
double depth_to_show(const Finding& finding) {
  const TheirCamera& camera = finding.camera;
  double depth = camera.orthographic ? 2 * std::abs(camera.on_image(camera.printed, {1, 1}).x) : 0;
  for (const ClickPicture& click : finding.clicks) {
    const double start = click.is_right ? 0 : 1.2 * glm::length(click.right.offset_of(click.theirs.origin));
    for (const double wanted : {start, click.point ? camera.depth_of(*click.point) : 0,
                                click.surface ? camera.depth_of(*click.surface) : 0}) {
      if (wanted < 1e12) depth = std::max(depth, wanted);
    }
  }
  return std::max(depth, camera.orthographic ? 0 : 0.5 * std::max(1.0, glm::length(camera.printed.eye())));
}

// A parallel projection of the world, seen from round and above the camera.
struct Outside {
  glm::dmat4 flat_from_world;
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return glm::dvec2(flat_from_world * glm::dvec4(point, 1)); }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
};

Outside outside_of(const TheirCamera& camera, glm::dvec2 orbit) {
  const glm::dvec2 turn = glm::radians(orbit);
  const glm::dvec3 right{std::cos(turn.x), 0, -std::sin(turn.x)};
  const glm::dvec3 back{std::sin(turn.x) * std::cos(turn.y), std::sin(turn.y),
                        std::cos(turn.x) * std::cos(turn.y)};
  glm::dmat4 axes(glm::transpose(glm::dmat3(right, glm::cross(back, right), back)));
  axes[2] *= -camera.forward_z;
  return {axes * camera.printed.view};
}

}  // namespace

void draw_their_camera(Canvas& canvas, const Finding& finding, glm::dvec2 orbit) {
  const TheirCamera& camera = finding.camera;
  const double depth = depth_to_show(finding);
  const auto at_depth = [&](const Line& ray) {
    return ray.at(depth / (camera.depth_of(ray.at(1)) - camera.depth_of(ray.origin)));
  };
  const auto end_of = [&](const ClickPicture& click) {
    return click.theirs.at(glm::distance(click.right.origin, at_depth(click.right)));
  };
  std::vector<ClickPicture> clicks;
  for (std::size_t i = 0; i < finding.clicks.size(); i += (finding.clicks.size() - 1) / most_rays_drawn + 1)
    clicks.push_back(finding.clicks[i]);
  std::vector<Line> edges;
  for (const glm::dvec2 ndc : {glm::dvec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}})
    edges.push_back(camera.ray_through(camera.printed, ndc));

  Outside seen = outside_of(camera, {-orbit.x, orbit.y});
  Bounds all;
  const auto include = [&](glm::dvec3 from, glm::dvec3 to) {
    if (!std::isfinite(glm::length(from + to))) return;
    all.include({seen.flat(from), 0});
    all.include({seen.flat(to), 0});
  };
  for (const Line& edge : edges) include(edge.origin, at_depth(edge));
  for (const ClickPicture& click : clicks) {
    if (!click.is_right) include(click.theirs.origin, end_of(click));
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

  for (const ClickPicture& click : clicks) {
    canvas.line({seen(click.right.origin), seen(at_depth(click.right))}, {theme().ray, 1.8F});
    canvas.dot(seen(at_depth(click.right)), {theme().ray}, 3);
  }
  for (const ClickPicture& click : clicks) {
    if (!click.is_right) canvas.arrow(seen(click.theirs.origin), seen(end_of(click)), {theme().wrong, 2, 6});
    if (click.surface) canvas.ring(seen(*click.surface), {theme().good, 2}, 6);
    if (click.point)
      canvas.dot(seen(*click.point), {finding.shape.fault == Fault::none ? theme().good : theme().wrong}, 4);
  }
  canvas.dot(seen(camera.printed.eye()), {theme().text}, 5);
  canvas.label("eye",
               {typeset_caption("eye", theme().text), seen(camera.printed.eye()), {-1, 0}, Rank::vital});
  canvas.place_labels();

  const bool has_points = !clicks.empty() && clicks.front().point && clicks.front().surface;
  const bool all_right = std::ranges::all_of(clicks, &ClickPicture::is_right);
  canvas.title = !all_right ? typeset_caption("Right rays", theme().ray) + typeset_caption(", and ") +
                                  typeset_caption("yours, dashed", theme().wrong)
                 : has_points ? typeset_caption("Dots are your points; rings, the surface")
                              : typeset_caption("Your camera and its rays. Drag to turn");
}

}  // namespace pickray
