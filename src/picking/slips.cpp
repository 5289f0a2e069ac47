// What each mistake does: it replaces a named value, and the right method carries on from there.
#include <algorithm>

#include "picking/mistakes.hpp"

namespace pickray {
namespace {

using enum Mistake;
using Notes = const Notebook&;
using Was = const Value&;

// The facts that decide where in a derivation a mistake falls.
enum Fact : unsigned {
  by_near_plane = 1U << 0U,
  by_inverse = 1U << 1U,
  by_unproject = 1U << 2U,
  by_basis = 1U << 3U,
  by_depth = 1U << 4U,
  in_opengl = 1U << 5U,
  in_others = 1U << 6U,
  under_perspective = 1U << 7U,
  under_ortho = 1U << 8U,
  horizontal_fov = 1U << 9U,
  vertical_fov = 1U << 10U,
  finite_standard_z = 1U << 11U,
  finite_reversed_z = 1U << 12U,
  right_handed = 1U << 13U,
  left_handed = 1U << 14U,
};
constexpr unsigned by_matrix_product = by_unproject | by_depth;
constexpr unsigned by_image_point = by_near_plane | by_inverse | by_basis;
constexpr unsigned by_any = by_matrix_product | by_image_point;

struct SlipRule {
  unsigned methods;  // any of these
  unsigned needs;    // all of these
  Slip slip;
};

Value negated(Notes /*notes*/, Was was) {
  return was.size == 1 ? Value(-was.number()) : Value(-was.xyz());
}

glm::dvec3 turned(Notes n, std::string_view matrix, glm::dvec3 direction) {
  return n[matrix].matrix * glm::dvec4(direction, 0);
}

Value image_point(Notes n, Was /*was*/) {
  return glm::dvec3(n["x_0"].number(), n["y_0"].number(), n["z_0"].number());
}

Value turned_by_view(Notes n, Was /*was*/) {
  return turned(n, "V", n["d_view"].xyz());
}

Value between(Notes n, std::string_view from, std::string_view to) {
  return glm::mix(n[from].xyz(), n[to].xyz(), n["depth"].number());
}

// Slips of one value apply in this order, so that they combine as they would in a program.
// clang-format off
const std::vector<SlipRule>& slip_rules() {
  static const std::vector<SlipRule> rules{
    {by_any, in_opengl, {y_not_flipped, "y_px", "y_down", [](Notes n, Was) { return n["y_down"]; }}},
    {by_any, in_others, {y_not_flipped, "y_ndc", "−(@)", negated}},
    {by_depth, in_others, {y_not_flipped, "y_c", "−(@)", negated}},
    {by_any, 0, {window_units, "x_px", "x_win", [](Notes n, Was) { return n["x_win"]; }}},
    {by_any, 0, {window_units, "y_down", "y_win", [](Notes n, Was) { return n["y_win"]; }}},
    {by_any, 0, {viewport_origin_ignored, "x_vp", "x_px", [](Notes n, Was) { return n["x_px"]; }}},
    {by_any, 0, {viewport_origin_ignored, "y_vp", "y_px", [](Notes n, Was) { return n["y_px"]; }}},

    {by_any, 0, {aspect_inverted, "a", "h/w", [](Notes n, Was) -> Value { return n["h"].number() / n["w"].number(); }}},
    {by_any, 0, {aspect_truncated, "a", "floor(@)", [](Notes, Was a) -> Value { return std::floor(a.number()); }}},
    {by_any, 0, {aspect_ignored, "a", "1", [](Notes, Was) -> Value { return 1.0; }}},

    {by_any, under_perspective, {fov_not_halved, "θ", "2·(@)", [](Notes, Was half) -> Value { return 2 * half.number(); }}},
    {by_any, under_perspective, {fov_in_degrees, "k", "tan(θ)", [](Notes n, Was) -> Value { return std::tan(n["θ"].number()); }}},
    {by_any, vertical_fov, {fov_axis_swapped, "k_x", "k", [](Notes n, Was) { return n["k"]; }}},
    {by_any, vertical_fov, {fov_axis_swapped, "k_y", "k/a", [](Notes n, Was) -> Value { return n["k"].number() / n["a"].number(); }}},
    {by_any, horizontal_fov, {fov_axis_swapped, "k_x", "k·a", [](Notes n, Was) -> Value { return n["k"].number() * n["a"].number(); }}},
    {by_any, horizontal_fov, {fov_axis_swapped, "k_y", "k", [](Notes n, Was) { return n["k"]; }}},
    {by_any, 0, {vertical_uses_width, "b", "l", [](Notes n, Was) { return n["l"]; }}},
    {by_any, 0, {vertical_uses_width, "t", "r", [](Notes n, Was) { return n["r"]; }}},

    {by_near_plane | by_inverse, under_ortho, {ortho_as_perspective, "d_view", "(x_0, y_0, z_0)", image_point}},
    {by_near_plane, under_perspective, {view_not_inverted, "p_world", "eye + V × (p_view, 0)",
      [](Notes n, Was) -> Value { return n["eye"].xyz() + turned(n, "V", n["p_view"].xyz()); }}},
    {by_near_plane, under_ortho, {view_not_inverted, "d_world", "V × (d_view, 0)", turned_by_view}},
    {by_inverse, 0, {view_not_inverted, "d_world", "V × (d_view, 0)", turned_by_view}},
    {by_basis, 0, {view_not_inverted, "right", "V × (1, 0, 0, 0)", [](Notes n, Was) -> Value { return turned(n, "V", {1, 0, 0}); }}},
    {by_basis, 0, {view_not_inverted, "up", "V × (0, 1, 0, 0)", [](Notes n, Was) -> Value { return turned(n, "V", {0, 1, 0}); }}},
    {by_basis, right_handed, {view_not_inverted, "forward", "V × (0, 0, −1, 0)", [](Notes n, Was) -> Value { return turned(n, "V", {0, 0, -1}); }}},
    {by_basis, left_handed, {view_not_inverted, "forward", "V × (0, 0, 1, 0)", [](Notes n, Was) -> Value { return turned(n, "V", {0, 0, 1}); }}},
    {by_matrix_product, 0, {view_not_inverted, "M", "V × P⁻¹", [](Notes n, Was) -> Value { return n["V"].matrix * n["P⁻¹"].matrix; }}},

    {by_near_plane | by_inverse, 0, {forward_sign, "z_0", "−(@)", negated}},
    {by_basis, 0, {forward_sign, "forward", "−(@)", negated}},

    {by_near_plane, under_perspective, {point_as_direction, "d_world", "p_world", [](Notes n, Was) { return n["p_world"]; }}},
    {by_inverse | by_basis, under_perspective, {point_as_direction, "d_world", "eye + @",
      [](Notes n, Was d) -> Value { return n["eye"].xyz() + d.xyz(); }}},
    {by_unproject, 0, {point_as_direction, "d_world", "p_2", [](Notes n, Was) { return n["p_2"]; }}},

    {by_matrix_product, 0, {no_divide, "p_1", "h_1.xyz", [](Notes n, Was) -> Value { return n["h_1"].xyz(); }}},
    {by_matrix_product, 0, {no_divide, "p_2", "h_2.xyz", [](Notes n, Was) -> Value { return n["h_2"].xyz(); }}},
    {by_depth, 0, {no_divide, "p_hit", "h_hit.xyz", [](Notes n, Was) -> Value { return n["h_hit"].xyz(); }}},

    {by_image_point | by_unproject, under_ortho, {ortho_as_perspective, "origin", "eye", [](Notes n, Was) { return n["eye"]; }}},
    {by_basis, under_ortho, {ortho_as_perspective, "d_world", "@ + x_0·right + y_0·up",
      [](Notes n, Was d) -> Value { return d.xyz() + n["x_0"].number() * n["right"].xyz() + n["y_0"].number() * n["up"].xyz(); }}},
    {by_unproject, under_ortho, {ortho_as_perspective, "d_world", "p_2 − eye",
      [](Notes n, Was) -> Value { return n["p_2"].xyz() - n["eye"].xyz(); }}},

    {by_depth, in_opengl, {depth_range, "z_c", "depth", [](Notes n, Was) { return n["depth"]; }}},
    {by_depth, in_others, {depth_range, "z_c", "2·depth − 1", [](Notes n, Was) -> Value { return 2 * n["depth"].number() - 1; }}},
    {by_depth, finite_standard_z, {depth_as_distance, "p_hit", "p_1 + depth·(p_2 − p_1)", [](Notes n, Was) { return between(n, "p_1", "p_2"); }}},
    {by_depth, finite_reversed_z, {depth_as_distance, "p_hit", "p_2 + depth·(p_1 − p_2)", [](Notes n, Was) { return between(n, "p_2", "p_1"); }}},
  };
  return rules;
}
// clang-format on

unsigned fact_of(Method method) {
  return 1U << static_cast<unsigned>(method);
}

unsigned facts_of(const CameraSetup& setup) {
  const Lens& lens = setup.lens;
  unsigned facts = setup.convention == Convention::opengl ? in_opengl : in_others;
  facts |= setup.rules().forward_z < 0 ? right_handed : left_handed;
  facts |= lens.orthographic ? under_ortho : under_perspective;
  if (!lens.orthographic) facts |= lens.fov_is_horizontal ? horizontal_fov : vertical_fov;
  if (std::isfinite(lens.far_depth)) facts |= lens.reversed_z ? finite_reversed_z : finite_standard_z;
  return facts;
}

}  // namespace

std::vector<Slip> slips_for(MistakeSet chosen, Method method, const CameraSetup& setup) {
  std::vector<Slip> slips;
  const unsigned facts = facts_of(setup);
  for (const SlipRule& rule : slip_rules()) {
    const bool fits = (rule.methods & fact_of(method)) != 0 && (rule.needs & facts) == rule.needs;
    if (fits && chosen.has(rule.slip.mistake)) slips.push_back(rule.slip);
  }
  return slips;
}

bool belongs_to(Mistake mistake, Method method) {
  return std::ranges::any_of(slip_rules(), [&](const SlipRule& rule) {
    return rule.slip.mistake == mistake && (rule.methods & fact_of(method)) != 0;
  });
}

}  // namespace pickray
