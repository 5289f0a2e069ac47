// Tests evaluate every formula here, and compare the result with the value that the method computed.
#include "explain/method_steps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "explain/edge_formulas.hpp"
#include "explain/notation.hpp"

namespace pickray {
namespace {

// The edges as the code computes them, from a half size k and the helpers k_x and k_y.
void add_edges_with_helpers(StepBuilder& step, const Lens& lens) {
  const bool horizontal = lens.fov_is_horizontal && !lens.orthographic;
  const bool shifted = lens.shift != glm::dvec2(0);
  step.line(value_id::half_angle, horizontal ? "u/2" : "v/2");
  step.line(value_id::k, lens.orthographic ? "height/2" : "tan(θ·π/180)");
  step.line(value_id::k_x, horizontal ? "k" : "k·a");
  step.line(value_id::k_y, horizontal ? "k/a" : "k");
  step.line(value_id::l, shifted ? "(2·s_x − 1)·k_x" : "−k_x");
  step.line(value_id::r, shifted ? "(2·s_x + 1)·k_x" : "k_x");
  step.line(value_id::b, shifted ? "(2·s_y − 1)·k_y" : "−k_y");
  step.line(value_id::t, shifted ? "(2·s_y + 1)·k_y" : "k_y");
}

// The recorded form lists the helpers only if a lens shift or a mistake makes them matter.
bool needs_helpers(const StepContext& context) {
  constexpr std::array ids{value_id::half_angle, value_id::k, value_id::k_x, value_id::k_y, value_id::t};
  return context.lens().shift != glm::dvec2(0) ||
         std::ranges::any_of(ids, [&](std::string_view id) { return context.is_changed_by_mistake(id); });
}

// The aspect ratio, and the edges of the image plane.
void add_image_plane(StepBuilder& step, const StepContext& context) {
  StepLine aspect = step.make_line(value_id::aspect, "w/h");
  if (context.form == StepForm::recorded) {
    step.finished_line(std::move(aspect));
    if (needs_helpers(context)) return add_edges_with_helpers(step, context.lens());
    for (const StepLine& edge : edge_formulas(context.lens(), context.notes, true))
      step.line(edge.name, edge.formula);
    return;
  }
  // The other methods use the edges only through P, so they show them only where a mistake has changed them.
  const Method method = context.query.recipe.method;
  const bool uses_edges = method == Method::near_plane || method == Method::camera_basis;
  std::vector<StepLine> lines =
      edge_formulas(context.lens(), context.notes, uses_edges && context.form == StepForm::general);
  lines.insert(lines.begin(), std::move(aspect));
  for (StepLine& line : lines) {
    if (uses_edges || !line.mistakes.empty()) step.finished_line(std::move(line));
  }
}

// The cursor's position on the image plane.
void add_image_point(StepBuilder& step, const StepContext& context) {
  const bool y_up = context.rules().ndc_y_up;
  add_image_plane(step, context);
  if (context.form == StepForm::shortest) {
    step.line(value_id::x_0, "x_ndc·r");
    step.line(value_id::y_0, y_up ? "y_ndc·t" : "−y_ndc·t");
    step.offer_general_form();
  } else {
    step.line(value_id::x_0, "l + (x_ndc + 1)·(r − l)/2");
    step.line(value_id::y_0, y_up ? "b + (y_ndc + 1)·(t − b)/2" : "b + (1 − y_ndc)·(t − b)/2");
  }
}

std::string image_point_remark(const Lens& lens) {
  if (lens.orthographic)
    return "r and t are the right and top edges of the image plane. The rays are parallel, so its size is "
           "the same at any depth.";
  return fmt::format(
      "r and t are the right and top edges of the image plane at distance 1. {} field of view.",
      lens.fov_is_horizontal ? "u is the horizontal" : "v is the vertical");
}

// The z of the view direction in view space.
std::string_view forward_z_text(const StepContext& context) {
  return context.rules().forward_z < 0 ? "−1" : "1";
}

// The z of the near plane in view space.
std::string_view near_plane_z_text(const StepContext& context) {
  if (!context.written_out(value_id::z_0)) return "z_0·n";
  return context.rules().forward_z < 0 ? "−n" : "n";
}

// The camera's axes are an input to every method, so they get lines only where a mistake has changed them.
void add_mistaken_axes(StepBuilder& step, const StepContext& context) {
  const AxisFormulas formulas = axis_formulas(context.rules());
  if (context.is_changed_by_mistake(value_id::right_axis)) step.line(value_id::right_axis, formulas.right);
  if (context.is_changed_by_mistake(value_id::up_axis)) step.line(value_id::up_axis, formulas.up);
}

std::string inverse_view_remark(const StepContext& context, std::string_view more) {
  return fmt::format("The {} of V⁻¹ are the camera's axes and position. {}",
                     context.rules().row_vectors ? "rows" : "columns", more);
}

std::string_view unprojection_symbol(const StepContext& context) {
  return plain_name_of(value_id::unprojection, context.rules().row_vectors);
}

StepBuilder start_direction_step(const StepContext& context) {
  return {context, StepId::direction, Space::world, {value_id::direction}};
}

Step finish_direction_step(StepBuilder& step, std::string_view remark) {
  step.line(value_id::direction, "d_world/|d_world|");
  return step.finish(std::string(remark));
}

constexpr std::string_view parallel_rays_remark =
    "Under an orthographic projection, the cursor moves the ray's origin and not its direction.";

std::vector<Step> near_plane_steps(const StepContext& context) {
  const bool orthographic = context.lens().orthographic;
  StepBuilder view(context, StepId::view, Space::view, {value_id::p_view});
  add_image_point(view, context);
  view.detail(value_id::z_0, forward_z_text(context));
  view.detail(value_id::p_view,
              fmt::format("(x_0, y_0, {})", orthographic ? near_plane_z_text(context) : "z_0"));
  if (orthographic) view.detail(value_id::d_view, "(0, 0, z_0)");

  const std::string_view point = orthographic ? value_id::origin : value_id::p_world;
  StepBuilder world(context, StepId::world, Space::world, {point});
  add_mistaken_axes(world, context);
  world.line(point, "V⁻¹ × (p_view, 1)");
  world.matrix(value_id::inverse_view);

  StepBuilder direction = start_direction_step(context);
  if (!orthographic) direction.detail(value_id::origin, "eye");
  direction.line(value_id::d_world, orthographic ? "V⁻¹ × (d_view, 0)" : "p_world − eye");

  return {
      view.finish(image_point_remark(context.lens())),
      world.finish(inverse_view_remark(context, "A point has w = 1, so the position is added.")),
      finish_direction_step(
          direction,
          orthographic
              ? parallel_rays_remark
              : "The ray runs from the eye through that point. Subtract the eye, and normalise the result.")};
}

std::vector<Step> inverse_projection_steps(const StepContext& context) {
  const bool orthographic = context.lens().orthographic;
  StepBuilder view(context, StepId::view, Space::view, {orthographic ? value_id::q : value_id::d_view});
  add_image_plane(view, context);
  view.line(value_id::q, orthographic ? "P⁻¹ × (x_ndc, y_ndc, z_near, 1)" : "P⁻¹ × (x_ndc, y_ndc, z_far, 1)");
  view.detail(value_id::x_0, "q.x");
  view.detail(value_id::y_0, "q.y");
  view.detail(value_id::z_0, forward_z_text(context));
  view.line(value_id::d_view, orthographic ? "(0, 0, z_0)" : "(x_0, y_0, z_0)");
  view.matrix(value_id::inverse_projection);

  StepBuilder world(context, StepId::world, Space::world, {value_id::d_world});
  add_mistaken_axes(world, context);
  world.line(value_id::d_world, "V⁻¹ × (d_view, 0)");
  world.matrix(value_id::inverse_view);

  StepBuilder direction = start_direction_step(context);
  direction.detail(value_id::origin, orthographic ? "V⁻¹ × (x_0, y_0, q.z, 1)" : "V⁻¹ × (0, 0, 0, 1)");

  return {
      view.finish(
          orthographic
              ? "P is the projection matrix. P⁻¹ takes the cursor back to the point q on the near plane."
              : "P is the projection matrix. P⁻¹ takes the cursor back to q, in view space. Dividing q by "
                "its w would not change its direction, so that is skipped."),
      world.finish(inverse_view_remark(context, "A direction has w = 0, so the position is not added.")),
      finish_direction_step(
          direction,
          orthographic
              ? "The ray starts at q, on the near plane. Normalise its direction."
              : "The ray starts at the eye, which is the translation part of V⁻¹. Normalise its direction.")};
}

std::vector<Step> camera_basis_steps(const StepContext& context) {
  const bool orthographic = context.lens().orthographic;
  StepBuilder view(context, StepId::view, Space::view, {value_id::x_0, value_id::y_0});
  add_image_point(view, context);

  StepBuilder world(context, StepId::world, Space::world, {value_id::d_world});
  add_mistaken_axes(world, context);
  world.detail(value_id::right, "V⁻¹ × (1, 0, 0, 0)");
  world.detail(value_id::up, "V⁻¹ × (0, 1, 0, 0)");
  world.detail(value_id::forward, fmt::format("V⁻¹ × (0, 0, {}, 0)", forward_z_text(context)));
  world.line(value_id::d_world, orthographic ? "forward" : "forward + x_0·right + y_0·up");

  StepBuilder direction = start_direction_step(context);
  if (orthographic) {
    direction.line(value_id::origin, "eye + n·forward + x_0·right + y_0·up");
  } else {
    direction.detail(value_id::origin, "eye");
  }

  return {view.finish(image_point_remark(context.lens())),
          world.finish(inverse_view_remark(
              context, context.rules().forward_z < 0 ? "The forward vector is the opposite of the back axis."
                                                     : "The third axis is the forward vector.")),
          finish_direction_step(
              direction,
              orthographic ? parallel_rays_remark
                           : "The ray starts at the eye. Normalise its direction, so that its length is 1.")};
}

void add_unprojection_matrix(StepBuilder& step, const StepContext& context) {
  add_image_plane(step, context);
  add_mistaken_axes(step, context);
  step.line(value_id::unprojection, "V⁻¹ × P⁻¹");
  step.matrix(value_id::unprojection);
}

// The two unprojection methods have these lines in common, but differ in how prominent they are.
using AddLine = void (StepBuilder::*)(std::string_view id, std::string_view formula);

// Unprojects the NDC position `xy` at two depths.
void add_homogeneous_points(StepBuilder& step, const StepContext& context, std::string_view xy, AddLine add) {
  step.detail(value_id::z_2,
              frustum_of(context.query.setup).far_is_infinite() ? "(z_near + z_far)/2" : "z_far");
  (step.*add)(value_id::h_1, fmt::format("M × ({}, z_near, 1)", xy));
  (step.*add)(value_id::h_2, fmt::format("M × ({}, z_2, 1)", xy));
}

void add_divided_points(StepBuilder& step, AddLine add) {
  (step.*add)(value_id::p_1, "h_1.xyz/h_1.w");
  (step.*add)(value_id::p_2, "h_2.xyz/h_2.w");
}

void add_ray_through_points(StepBuilder& step) {
  step.detail(value_id::origin, "p_1");
  step.line(value_id::d_world, "p_2 − p_1");
}

std::string_view two_depths_remark(const StepContext& context) {
  return frustum_of(context.query.setup).far_is_infinite()
             ? "The far plane is at infinity, so the second point is taken halfway to it in NDC depth."
             : "One point is taken on the near plane, and one on the far plane.";
}

std::vector<Step> unproject_steps(const StepContext& context) {
  StepBuilder unproject(context, StepId::view, Space::clip, {value_id::h_1});
  add_unprojection_matrix(unproject, context);
  add_homogeneous_points(unproject, context, "x_ndc, y_ndc", &StepBuilder::line);

  StepBuilder world(context, StepId::world, Space::world, {value_id::p_1});
  add_divided_points(world, &StepBuilder::line);
  world.matrix(value_id::inverse_projection);
  world.matrix(value_id::inverse_view);

  StepBuilder direction = start_direction_step(context);
  add_ray_through_points(direction);

  return {
      unproject.finish(fmt::format("{} undoes the projection P and the view matrix V. {}",
                                   unprojection_symbol(context), two_depths_remark(context))),
      world.finish("Divide each point by its homogeneous coordinate w. This undoes the perspective divide."),
      finish_direction_step(direction, "The ray starts at the first point, and passes through the second.")};
}

Step read_depth_step(const StepContext& context) {
  const ConventionRules& rules = context.rules();
  StepBuilder step(context, StepId::view, Space::ndc, {value_id::depth});
  step.detail(value_id::col, pixel_formulas(rules).column);
  step.detail(value_id::row, pixel_formulas(rules).row);
  step.line(value_id::depth, "");
  step.detail(value_id::x_c, "2·(col + 0.5)/w − 1");
  step.detail(value_id::y_c, ndc_opposes_pixels(rules) ? "1 − 2·(row + 0.5)/h" : "2·(row + 0.5)/h − 1");
  step.line(value_id::z_c, rules.lowest_ndc_z < 0 ? "2·depth − 1" : "depth");
  return step.finish(
      "Read the depth-buffer value under the cursor, which is between 0 and 1. It belongs to the centre of "
      "the pixel, whose position in NDC is c.");
}

std::vector<Step> depth_buffer_steps(const StepContext& context) {
  const bool has_point = context.notes.find(value_id::p_hit) != nullptr;
  StepBuilder world(context, StepId::world, Space::world, {has_point ? value_id::p_hit : value_id::origin});
  add_unprojection_matrix(world, context);
  world.line(value_id::h_hit, "M × (x_c, y_c, z_c, 1)");
  world.line(value_id::p_hit, "h_hit.xyz/h_hit.w");

  StepBuilder direction = start_direction_step(context);
  add_homogeneous_points(direction, context, "x_c, y_c", &StepBuilder::detail);
  add_divided_points(direction, &StepBuilder::detail);
  add_ray_through_points(direction);

  return {read_depth_step(context),
          world.finish(
              has_point
                  ? fmt::format("A pixel and its depth give a single point. {} takes it back to world space.",
                                unprojection_symbol(context))
                  : "Nothing is drawn at this pixel, so there is no point. The result shown is the ray's "
                    "origin."),
          finish_direction_step(direction, fmt::format("To get a ray as well, unproject the pixel twice. {}",
                                                       two_depths_remark(context)))};
}

}  // namespace

AxisFormulas axis_formulas(const ConventionRules& rules) {
  if (rules.forward_z < 0)
    return {"normalize(cross(forward_axis, up_given))", "cross(right_axis, forward_axis)"};
  return {"normalize(cross(up_given, forward_axis))", "cross(forward_axis, right_axis)"};
}

PixelFormulas pixel_formulas(const ConventionRules& rules) {
  return {"clamp(floor(x_vp), 0, w − 1)",
          rules.origin_at_top ? "clamp(floor(y_vp), 0, h − 1)" : "clamp(ceil(y_vp) − 1, 0, h − 1)"};
}

std::vector<Step> method_steps(const StepContext& context) {
  switch (context.query.recipe.method) {
    case Method::near_plane:
      return near_plane_steps(context);
    case Method::inverse_projection:
      return inverse_projection_steps(context);
    case Method::unproject:
      return unproject_steps(context);
    case Method::camera_basis:
      return camera_basis_steps(context);
    case Method::depth_buffer:
      return depth_buffer_steps(context);
  }
  throw std::invalid_argument("no such method");
}

}  // namespace pickray
