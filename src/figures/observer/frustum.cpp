#include <array>

#include "figures/observer/parts.hpp"

namespace pickray {
namespace {

std::array<PicturePoint, 4> section(const Sketch& sketch, const DrawnCamera& camera, double depth) {
  return {sketch(camera.at({0, 0}, depth)), sketch(camera.at({1, 0}, depth)),
          sketch(camera.at({1, 1}, depth)), sketch(camera.at({0, 1}, depth))};
}

void label_planes(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  const Lens& lens = input.setup().lens;
  const bool on_near_plane = lens.orthographic || camera.image_depth < 1.001 * lens.near_depth;
  const char* name = on_near_plane             ? "near plane"
                     : camera.image_depth == 1 ? "plane at distance 1"
                                               : "image plane";
  sketch.label_line(on_near_plane ? "near_plane" : "image_plane",
                    sketch(camera.at({0, 1}, camera.image_depth)),
                    sketch(camera.at({1, 1}, camera.image_depth)),
                    typeset_text(name, faded(theme().of(Space::view), camera.eye_opacity)), {0.4F, -1});
  if (on_near_plane) return;
  sketch.label_line("near_plane", sketch(camera.at({0, 0}, lens.near_depth)),
                    sketch(camera.at({1, 0}, lens.near_depth)),
                    typeset_caption("near plane", faded(theme().dim, camera.eye_opacity)), {-0.4F, 1});
}

void draw_far_part(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  const Color ink = faded(theme().text, 0.7 * camera.far_opacity);
  const Lens& lens = input.setup().lens;
  const auto start = section(sketch, camera, camera.image_depth);
  const auto far = section(sketch, camera, camera.far_depth);
  const bool reaches_far_plane =
      camera.far_depth > 0.999 * lens.far_depth || camera.far_depth > 1e5 * input.shown_depth();
  sketch.loop(far, {ink, 1.4, 0.4F, reaches_far_plane ? 0.0 : 5.0});
  for (std::size_t i = 0; i < 4; ++i) sketch.line(start.at(i), far.at(i), {ink, 1.4, 0.4F});
  if (reaches_far_plane)
    sketch.label("far_plane", far[2],
                 typeset_caption("far plane", faded(theme().dim, camera.far_opacity * camera.eye_opacity)),
                 {1, 0}, Rank::spare);
}

double image_depth_for(const Lens& lens, double focus) {
  if (lens.near_depth <= 1 && focus >= 1.6 && focus <= 5) return 1;
  return lens.near_depth >= 0.25 * focus ? lens.near_depth : 0.38 * focus;
}

}  // namespace

glm::dvec3 DrawnCamera::at(glm::dvec2 place, double depth) const {
  const auto [l, r, b, t] = frustum.window;
  const glm::dvec2 across =
      glm::mix(glm::dvec2(l, b), glm::dvec2(r, t), place) * (frustum.orthographic ? 1 : depth);
  return (frustum.eye + across.x * frustum.right + across.y * frustum.up + depth * frustum.forward).vec();
}

double DrawnCamera::reach(const WorldRay& ray, double depth) const {
  const double approach = glm::dot(ray.direction.vec(), frustum.forward.vec());
  return approach > 1e-6
             ? (depth - glm::dot((ray.origin - frustum.eye).vec(), frustum.forward.vec())) / approach
             : depth;
}

std::array<PicturePoint, 4> DrawnCamera::image_corners(const Sketch& sketch) const {
  const std::array<PicturePoint, 4> around = section(sketch, *this, image_depth);
  return {around[0], around[1], around[3], around[2]};
}

DrawnCamera drawn_camera(const FigureInput& input, double divided) {
  const Lens& lens = input.setup().lens;
  const ViewState& view = input.scene.view;
  const double shown = input.shown_depth();
  const double far_opacity = view.ray_fan ? 1 : std::clamp(view.timeline() - 1, 0.0, 1.0);
  // In NDC and the window the picture is in front of all that is hit, so it has to be seen through.
  const double picture_opacity = glm::mix(0.94, 0.12, std::clamp(view.timeline() - 2, 0.0, 1.0));
  if (lens.orthographic) {
    const double squeezed = std::min(1.0, view.timeline() / 2);
    return {frustum_of(input.setup()), lens.near_depth, squeezed == 1 ? lens.far_depth : shown,
            1 - squeezed * squeezed,   picture_opacity, far_opacity};
  }
  // NDC has room for the true planes, so both move there. It is 1 / depth that moves evenly.
  const auto toward = [&](double from, double to) {
    return divided == 0 ? from : 1 / glm::mix(1 / from, 1 / to, divided);
  };
  return {frustum_of(input.setup()),
          toward(image_depth_for(lens, input.framing.focus), lens.near_depth),
          toward(shown, std::min(lens.far_depth, 1e6 * shown)),
          std::max(0.0, 1 - 5 * divided),
          picture_opacity,
          far_opacity};
}

void draw_frustum(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  const Lens& lens = input.setup().lens;
  const PicturePoint eye = sketch(camera.frustum.eye.vec());
  const auto image = section(sketch, camera, camera.image_depth);
  draw_far_part(sketch, input, camera);
  if (sketch.canvas().shows("near_plane"))
    sketch.loop(section(sketch, camera, lens.near_depth), {theme().dim, 1.4, 0.4F});
  for (const PicturePoint corner : image) {
    if (!lens.orthographic)
      sketch.line(eye, corner, {faded(theme().dim, 0.8 * camera.eye_opacity), 1.3, 0.5F});
  }
  sketch.picture(camera.image_corners(sketch), static_cast<float>(camera.picture_opacity));
  sketch.loop(image, {theme().of(Space::view), 2.2, 0.6F});
  if (camera.eye_opacity <= 0) return;
  sketch.dot(eye, 6, faded(theme().text, camera.eye_opacity), "eye");
  sketch.label("eye", eye, typeset_text("eye", faded(theme().text, camera.eye_opacity)), {-0.4F, 1});
  if (input.scene.view.timeline() < 1.4) label_planes(sketch, input, camera);
}

void draw_ray_fan(Sketch& sketch, const FigureInput& input, const DrawnCamera& camera) {
  constexpr glm::ivec2 grid{5, 4};
  for (int i = 0; i < grid.x * grid.y; ++i) {
    const glm::dvec2 fraction = (glm::dvec2(i % grid.x, i / grid.x) + 0.5) / glm::dvec2(grid);
    const auto ray = pick_ray(input.setup(), cursor_from_fraction(input.setup(), fraction));
    if (!ray) continue;
    const PicturePoint start = sketch(ray->at(camera.reach(*ray, camera.frustum.near_depth)).vec());
    sketch.line(sketch(ray->origin.vec()), start, {faded(theme().accent, 0.45 * camera.eye_opacity), 1});
    sketch.line(start, sketch(ray->at(camera.reach(*ray, camera.far_depth)).vec()),
                {faded(theme().accent, 0.8), 1.2, 0.2F});
  }
}

}  // namespace pickray
