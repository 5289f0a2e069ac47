#include "diagnose/fault/simulated_program.hpp"

#include <algorithm>

#include "picking/cursor.hpp"
#include "picking/mistakes/ray_method.hpp"

namespace pickray {
namespace {

// pickray's formulas pass each value through a Notebook, as in `x = note("x", x)`. The Notebook records the
// value, and returns a wrong one if a mistake is switched on (see picking/notebook.hpp).
//
// The formulas take sizes in whole pixels, but a report's sizes may be fractions. So this file writes the
// report's sizes into the Notebook first. This wrapper then returns any value that is already there, and
// ignores the one that the formula computed.
struct KeepExistingValue {
  Notebook& notes;

  double operator()(std::string_view name, double value) const {
    const Entry* given = notes.find(name);
    return given != nullptr ? given->value.number() : notes(name, value);
  }
};

// NDC y is up in both OpenGL and Direct3D. OpenGL programs flip y in pixels, and Direct3D programs flip it in
// the NDC formula.
Convention convention_of(const ProgramStyle& style) {
  return style.flips_in_pixels ? Convention::opengl : Convention::direct3d;
}

ConventionRules rules_for(const ProgramStyle& style, const ReportedCamera& camera) {
  ConventionRules rules = rules_of(convention_of(style));
  rules.forward_z = camera.forward_z;
  return rules;
}

// The far plane is at 1 under both depth ranges, unless Z is reversed. Reversed Z nearly always uses 0..1.
double far_plane_ndc_z(const ReportedCamera& camera) {
  return camera.far_ndc_z(camera.lowest_ndc_z.value_or(0));
}

bool has_infinite_far_plane(const ReportedCamera& camera) {
  if (camera.setup_from_flags) return std::isinf(camera.setup_from_flags->lens.far_depth);
  // Rounding makes an infinite far plane finite, but leaves it far beyond the middle of the depth range.
  constexpr double least_ratio = 1e5;
  const double far = camera.view_depth_at(camera.matrices, far_plane_ndc_z(camera));
  const double middle = camera.view_depth_at(camera.matrices, 0.5);
  return !camera.orthographic && std::abs(far) >= least_ratio * std::abs(middle);
}

// Mistakes in converting the cursor make a program pick at another place on the screen. This returns that
// place.
glm::dvec2 effective_cursor(const ProgramStyle& style, const ReportedCamera& camera, glm::dvec2 cursor,
                            Notebook& notes) {
  if (style.flips_cursor_first) cursor.y = camera.window.y - cursor.y;
  glm::dvec2 corner = camera.viewport_corner;
  const bool ends_up_from_bottom = style.flips_cursor_first != style.flips_in_pixels;
  if (ends_up_from_bottom) corner.y = camera.window.y - corner.y - camera.viewport_size.y;
  notes.set("W_win", camera.window.x);
  notes.set("H_win", camera.window.y);
  notes.set("W_px", camera.window.x * camera.pixel_ratio.x);
  notes.set("H_px", camera.window.y * camera.pixel_ratio.y);
  notes.set("v_x", corner.x * camera.pixel_ratio.x);
  notes.set("v_y", corner.y * camera.pixel_ratio.y);

  KeepExistingValue note{notes};
  const auto pixel = viewport_from_cursor<double>({convention_of(style)}, cursor, note);
  const glm::dvec2 ndc =
      2.0 * glm::dvec2(pixel.x, pixel.y) / (camera.viewport_size * camera.pixel_ratio) - 1.0;
  const double x_ndc = note("x_ndc", ndc.x);
  const double y_ndc = note("y_ndc", style.flips_in_pixels ? ndc.y : -ndc.y);
  const double y_down = style.flips_cursor_first ? y_ndc : -y_ndc;
  return camera.cursor_at_fraction((glm::dvec2(x_ndc, y_down) + 1.0) / 2.0);
}

// The width and height from which the program computes its aspect ratio.
glm::dvec2 size_for_aspect_ratio(const ReportedCamera& camera, const ImageRectangle& image) {
  // The mistake aspect-truncated divides these two as integers. A rounded projection matrix may give a ratio
  // of 1.9999 for a 2:1 viewport, which that mistake would turn into 1. So if the viewport's ratio is a whole
  // number, the exact number is used.
  constexpr double aspect_tolerance = 0.03;
  const glm::dvec2 viewport = camera.viewport_size;
  const double long_to_short = std::max(viewport.x / viewport.y, viewport.y / viewport.x);
  const bool is_whole = std::abs(long_to_short - std::round(long_to_short)) < float_arithmetic_error;
  const double stretch = (image.half_size.x / image.half_size.y) / (viewport.x / viewport.y);
  if (!is_whole || std::abs(stretch - 1) > aspect_tolerance) return image.half_size;
  return viewport.x > viewport.y ? glm::dvec2(std::round(long_to_short), 1)
                                 : glm::dvec2(1, std::round(long_to_short));
}

// The simulated program computes its own left, right, bottom and top edges for the image plane. This returns
// the projection matrix that has those edges.
glm::dmat4 projection_with_edges(const ImageWindow<double>& edges, const ImageRectangle& image,
                                 const ReportedCamera& camera, const Matrices& m) {
  const glm::dvec2 low(edges.l, edges.b);
  const glm::dvec2 high(edges.r, edges.t);
  const glm::dvec2 scale = 2.0 * image.half_size / (high - low);
  const glm::dvec2 offset = image.centre - scale * (low + high) / 2.0;
  glm::dmat4 onto_true_edges(1);
  onto_true_edges[0][0] = scale.x;
  onto_true_edges[1][1] = scale.y;
  if (camera.orthographic) {
    onto_true_edges[3] += glm::dvec4(offset, 0, 0);
  } else {  // the offset grows with the view depth
    onto_true_edges[2] += glm::dvec4(offset * static_cast<double>(camera.forward_z), 0, 0);
  }
  return m.projection * onto_true_edges;
}

// A view matrix does not keep the up vector that it was made from. But that vector is nearly always the y or
// the z axis, and it is perpendicular to the camera's right vector.
glm::dvec3 up_vector_passed_in(const ReportedCamera& camera, const Frustum<double>& frustum) {
  if (camera.setup_from_flags) return usable_up(camera.setup_from_flags->pose);
  if (camera.reported_up_vector) return *camera.reported_up_vector;
  constexpr double greatest_roll = 1e-3;  // the sine of the angle; rounding cannot cause this much roll
  for (const int axis : {1, 2}) {
    if (std::abs(frustum.right.vec()[axis]) < greatest_roll)
      return std::copysign(1.0, frustum.up.vec()[axis]) * glm::dmat3(1)[axis];
  }
  return frustum.up.vec();
}

// The camera as the program believes it to be, after any mistakes in the projection.
Frustum<double> simulated_frustum(const ProgramStyle& style, const ReportedCamera& camera, const Matrices& m,
                                  Notebook& notes) {
  const ImageRectangle image = camera.image_rectangle(m);
  const glm::dvec2 size = size_for_aspect_ratio(camera, image);
  notes.set("w", size.x);
  notes.set("h", size.y);
  KeepExistingValue note{notes};
  const auto edges = image_window<double>(lens_of(camera, m, style.fov_is_horizontal), Viewport(), note);

  using Axis = Direction<Space::world>;
  Frustum<double> frustum{
      .rules = rules_for(style, camera),
      .orthographic = camera.orthographic,
      .window = edges,
      .near_depth = 0,  // no ray depends on the distances of the clipping planes
      .far_depth = 0,
      .near_z = style.depths.first.value_or(style.depths.second),
      .far_z = style.depths.second,
      .eye = Point<Space::world>::from(m.eye()),
      .right = Axis::from(glm::dvec3(m.inverse_view[0])),
      .up = Axis::from(glm::dvec3(m.inverse_view[1])),
      .forward = Axis::from(glm::dvec3(m.inverse_view[2]) * static_cast<double>(camera.forward_z)),
      .world_from_view = {m.inverse_view},
      .view_from_world = {m.view},
      .clip_from_view = {projection_with_edges(edges, image, camera, m)}};
  note_axes(frustum, Axis::from(up_vector_passed_in(camera, frustum)), notes);
  frustum.world_from_view.matrix[0] = glm::dvec4(frustum.right.vec(), 0);
  frustum.world_from_view.matrix[1] = glm::dvec4(frustum.up.vec(), 0);
  notes.set("eye", m.eye());
  notes.set("V", m.view);
  notes.set("V⁻¹", frustum.world_from_view.matrix);
  notes.set("P", frustum.clip_from_view.matrix);
  notes.set("z_far", far_plane_ndc_z(camera));
  return frustum;
}

Line simulated_ray(const ProgramStyle& style, const ReportedCamera& camera, const Matrices& m, glm::dvec2 ndc,
                   Notebook& notes) {
  const Frustum<double> frustum = simulated_frustum(style, camera, m, notes);
  if (style.method == Method::near_plane || style.method == Method::camera_basis) {
    // These methods do not use P. If P flips or rotates the image, remove that effect from the NDC position.
    const ImageRectangle image = camera.image_rectangle(m);
    ndc = (camera.image_from_ndc(m, ndc) - image.centre) / image.half_size;
  }
  notes.set("x_ndc", ndc.x);
  notes.set("y_ndc", ndc.y);
  const auto ray = mistakes::run_ray_method(style.method, frustum, {ndc.x, ndc.y}, notes);
  return ray ? Line{ray->origin.vec(), ray->direction.vec()} : Line{glm::dvec3(NAN), glm::dvec3(NAN)};
}

std::vector<Replacement> replacements_with(std::span<const mistakes::MistakeVariant> variants,
                                           const ProgramStyle& style, const ReportedCamera& camera) {
  const Lens lens = lens_of(camera, camera.matrices, style.fov_is_horizontal);
  return mistakes::replacements_for(variants, style.method, rules_for(style, camera), lens);
}

bool is_cursor_mistake(const mistakes::MistakeVariant& one) {
  return mistakes::traits_of(one.mistake).stage == mistakes::Stage::cursor;
}

}  // namespace

std::vector<UnprojectedDepths> usual_unprojected_depths(const ReportedCamera& camera) {
  constexpr std::array usual_depths{-1.0, 0.0, 0.5, 1.0};  // the ends and middles of both depth ranges
  std::vector<UnprojectedDepths> all;
  for (const double second : usual_depths) {
    all.push_back({std::nullopt, second});
    for (const double first : usual_depths) {
      const bool first_is_nearer = camera.reversed_z ? first > second : first < second;
      if (first_is_nearer) all.push_back({first, second});
    }
  }
  return all;
}

Lens lens_of(const ReportedCamera& camera, const Matrices& m, bool fov_is_horizontal) {
  if (camera.setup_from_flags) return camera.setup_from_flags->lens;
  const auto [centre, half_size] = camera.image_rectangle(m);
  return {.orthographic = camera.orthographic,
          .fov_degrees = 2 * glm::degrees(std::atan(fov_is_horizontal ? half_size.x : half_size.y)),
          .fov_is_horizontal = fov_is_horizontal,
          .ortho_height = 2 * half_size.y,
          .far_depth = has_infinite_far_plane(camera) ? HUGE_VAL : Lens().far_depth,
          .reversed_z = camera.reversed_z,
          .shift = centre / (2.0 * half_size)};
}

bool can_occur_with(Mistake mistake, const ReportedCamera& camera) {
  switch (mistakes::traits_of(mistake).needs) {
    case mistakes::Needs::perspective:
      return !camera.orthographic;
    case mistakes::Needs::orthographic:
      return camera.orthographic;
    case mistakes::Needs::infinite_far_plane:
      return has_infinite_far_plane(camera);
    case mistakes::Needs::any_projection:
      break;
  }
  return true;
}

MistakeSet SimulatedProgram::mistake_set() const {
  MistakeSet set;
  for (const mistakes::MistakeVariant& one : variants) set.set(one.mistake, true);
  return set;
}

bool SimulatedProgram::applies_to(const ReportedCamera& camera) const {
  const std::vector<Replacement> replacements = replacements_with(variants, style, camera);
  return std::ranges::all_of(variants, [&](const mistakes::MistakeVariant& one) {
    return std::ranges::count(replacements, one.mistake, &Replacement::mistake) > 0;
  });
}

RayFunction SimulatedProgram::ray_function(const ReportedCamera& camera) const {
  std::vector<Replacement> replacements = replacements_with(variants, style, camera);
  if (style.method == Method::unproject && !style.depths.first) {
    // A Replacement overrides one named value of a method. This one moves the ray's first point, p_1, to the
    // eye. A Replacement must name a Mistake. This one has none, so it uses end_of_list.
    const auto eye = [](const Notebook& notes, const Value&) { return notes["eye"]; };
    replacements.push_back({Mistake::end_of_list, "p_1", "eye", eye});
  }
  // The ray is computed in two steps: cursor to NDC, and NDC to ray. A step that has no mistake is computed
  // by ReportedCamera, which is faster.
  const bool cursor_is_wrong = std::ranges::any_of(variants, is_cursor_mistake);
  const bool rest_is_correct = std::ranges::all_of(variants, is_cursor_mistake);
  return [&camera, cursor_is_wrong, rest_is_correct, style = style, fitted = fitted_value,
          replacements = std::move(replacements)](const Matrices& m, glm::dvec2 cursor) {
    Notebook notes(replacements);
    if (fitted) notes.set(mistakes::fitted_value_name, *fitted);
    const glm::dvec2 ndc =
        camera.ndc_of(cursor_is_wrong ? effective_cursor(style, camera, cursor, notes) : cursor);
    return rest_is_correct ? camera.ray_through(m, ndc) : simulated_ray(style, camera, m, ndc, notes);
  };
}

}  // namespace pickray
