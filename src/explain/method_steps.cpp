// A test evaluates every formula here, and compares it with the value that the method computed.
#include "explain/method_steps.hpp"

#include <algorithm>
#include <array>

namespace pickray {
namespace {

using Lines = std::vector<StepLine>;

Lines joined(Lines first, const Lines& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// The short form from the textbooks, unless a lens shift or a mistake needs the long one.
Lines lens_lines(const Lens& lens, const Notebook& notes) {
  const bool horizontal = lens.fov_is_horizontal && !lens.orthographic;
  const bool slipped = std::ranges::any_of(std::array{"θ", "k", "k_x", "k_y", "t"}, [&](const char* name) {
    const Entry* entry = notes.find(name);
    return entry != nullptr && !entry->slips.empty();
  });
  const bool shifted = lens.shift != glm::dvec2(0);
  if (!slipped && !shifted) {
    const char* stated = lens.orthographic ? "height/2" : horizontal ? "tan(u°/2)" : "tan(v°/2)";
    return {{"a", "w/h", false},
            {horizontal ? "r" : "t", stated, false},
            {horizontal ? "t" : "r", horizontal ? "r/a" : "t·a", false},
            {"l", "−r", false},
            {"b", "−t", false}};
  }
  return {{"a", "w/h", false},
          {"θ", horizontal ? "u/2" : "v/2", false},
          {"k", lens.orthographic ? "height/2" : "tan(θ·π/180)", slipped},
          {"k_x", horizontal ? "k" : "k·a", false},
          {"k_y", horizontal ? "k/a" : "k", false},
          {"l", shifted ? "(2·s_x − 1)·k_x" : "−k_x", false},
          {"r", shifted ? "(2·s_x + 1)·k_x" : "k_x", false},
          {"b", shifted ? "(2·s_y − 1)·k_y" : "−k_y", false},
          {"t", shifted ? "(2·s_y + 1)·k_y" : "k_y", false}};
}

// What the wording depends on.
struct Wording {
  const CameraSetup& setup;
  bool ortho;
  Lines lens;
  StepLine forward;

  Lines place() const {
    return joined(
        lens, {{"x_0", "l + (x_ndc + 1)·(r − l)/2"},
               {"y_0", setup.rules().ndc_y_up ? "b + (y_ndc + 1)·(t − b)/2" : "b + (1 − y_ndc)·(t − b)/2"}});
  }
};

Step direction_step(Lines lines, std::string remark) {
  lines.push_back({"direction", "d_world/|d_world|"});
  return {StepId::direction, "Direction", Space::world,     {"direction"},
          std::move(lines),  {},          std::move(remark)};
}

constexpr const char* parallel_rays = "Orthographic: the cursor moves the origin, and the direction stays.";

std::vector<Step> near_plane_steps(const Wording& w) {
  const Lines view = joined(w.place(), {w.forward});
  if (w.ortho) {
    return {{StepId::view,
             "View",
             Space::view,
             {"p_view"},
             joined(view, {{"p_view", "(x_0, y_0, z_0·n)", false}, {"d_view", "(0, 0, z_0)", false}}),
             {},
             "Orthographic: the point lies on the near plane itself."},
            {StepId::world,
             "World",
             Space::world,
             {"origin"},
             {{"origin", "V⁻¹ × (p_view, 1)"}},
             {"V⁻¹"},
             parallel_rays},
            direction_step({{"d_world", "V⁻¹ × (d_view, 0)"}}, "Every ray runs along the line of sight.")};
  }
  return {{StepId::view,
           "View",
           Space::view,
           {"p_view"},
           joined(view, {{"p_view", "(x_0, y_0, z_0)", false}}),
           {},
           "The cursor's place on the near plane, scaled to distance 1."},
          {StepId::world,
           "World",
           Space::world,
           {"p_world"},
           {{"p_world", "V⁻¹ × (p_view, 1)"}},
           {"V⁻¹"},
           "V⁻¹ is the camera's own transform: its axes and its position."},
          direction_step({{"origin", "eye", false}, {"d_world", "p_world − eye"}},
                         "Subtract the eye, and normalise.")};
}

std::vector<Step> inverse_projection_steps(const Wording& w) {
  return {
      {StepId::view,
       "View",
       Space::view,
       {w.ortho ? "q" : "d_view"},
       joined(w.lens, {{"q", w.ortho ? "P⁻¹ × (x_ndc, y_ndc, z_near, 1)" : "P⁻¹ × (x_ndc, y_ndc, z_far, 1)"},
                       {"x_0", "q.x", false},
                       {"y_0", "q.y", false},
                       w.forward,
                       {"d_view", w.ortho ? "(0, 0, z_0)" : "(x_0, y_0, z_0)"}}),
       {"P⁻¹"},
       w.ortho ? parallel_rays : "Keep x and y. Dividing by w would only scale the direction."},
      {StepId::world,
       "World",
       Space::world,
       {"d_world"},
       {{"d_world", "V⁻¹ × (d_view, 0)"}},
       {"V⁻¹"},
       "With w = 0, V⁻¹ turns the direction without moving it."},
      direction_step(
          {{"origin", w.ortho ? "V⁻¹ × (x_0, y_0, q.z, 1)" : "V⁻¹ × (0, 0, 0, 1)", false}},
          w.ortho ? "The ray starts at q, on the near plane." : "The eye is the translation of V⁻¹.")};
}

std::vector<Step> camera_basis_steps(const Wording& w) {
  return {{StepId::view,
           "View",
           Space::view,
           {"x_0", "y_0"},
           w.place(),
           {},
           "How far to go right, and how far up."},
          {StepId::world,
           "World",
           Space::world,
           {"d_world"},
           {{"right", "V⁻¹ × (1, 0, 0, 0)", false},
            {"up", "V⁻¹ × (0, 1, 0, 0)", false},
            {"forward", "V⁻¹ × (0, 0, " + w.forward.formula + ", 0)", false},
            {"d_world", w.ortho ? "forward" : "forward + x_0·right + y_0·up"}},
           {},
           w.ortho ? parallel_rays : "The camera's three axes are V⁻¹, written out."},
          direction_step({{"origin", w.ortho ? "eye + n·forward + x_0·right + y_0·up" : "eye", w.ortho}},
                         "Normalise.")};
}

Lines two_point_lines(const Wording& w, const std::string& place, bool key) {
  return {{"M", "V⁻¹ × P⁻¹", false},
          {"z_2", frustum_of(w.setup).far_is_infinite() ? "(z_near + z_far)/2" : "z_far", false},
          {"h_1", "M × (" + place + ", z_near, 1)", key},
          {"h_2", "M × (" + place + ", z_2, 1)", key}};
}

const char* two_point_remark(const Wording& w) {
  return frustum_of(w.setup).far_is_infinite()
             ? "An infinite far plane has w = 0, so the second point is halfway in NDC depth."
             : "The same pixel at two depths: on the near plane and on the far one.";
}

std::vector<Step> unproject_steps(const Wording& w) {
  return {
      {StepId::view,
       "Unproject",
       Space::clip,
       {"h_1"},
       joined(w.lens, two_point_lines(w, "x_ndc, y_ndc", true)),
       {"M"},
       two_point_remark(w)},
      {StepId::world,
       "World",
       Space::world,
       {"p_1"},
       {{"p_1", "h_1.xyz/h_1.w"}, {"p_2", "h_2.xyz/h_2.w"}},
       {"P⁻¹", "V⁻¹"},
       "The division by w undoes the perspective."},
      direction_step({{"origin", "p_1", false}, {"d_world", "p_2 − p_1"}}, "The ray joins the two points.")};
}

std::vector<Step> depth_buffer_steps(const Wording& w) {
  const ConventionRules& rules = w.setup.rules();
  const Lines pixel{
      {"col", "clamp(floor(x_vp), 0, w − 1)", false},
      {"row", rules.origin_at_top ? "clamp(floor(y_vp), 0, h − 1)" : "clamp(ceil(y_vp) − 1, 0, h − 1)",
       false},
      {"depth", ""},
      {"x_c", "2·(col + 0.5)/w − 1", false},
      {"y_c", ndc_opposes_pixels(rules) ? "1 − 2·(row + 0.5)/h" : "2·(row + 0.5)/h − 1", false},
      {"z_c", rules.lowest_ndc_z < 0 ? "2·depth − 1" : "depth"}};
  Lines ray = two_point_lines(w, "x_c, y_c", false);
  const Lines world =
      joined(w.lens, {ray.front(), {"h_hit", "M × (x_c, y_c, z_c, 1)"}, {"p_hit", "h_hit.xyz/h_hit.w"}});
  ray.erase(ray.begin());
  return {{StepId::view,
           "Depth",
           Space::ndc,
           {"depth"},
           pixel,
           {},
           "One pixel is read. Its depth belongs to its centre; a cleared depth means nothing is there."},
          {StepId::world,
           "World",
           Space::world,
           {"p_hit"},
           world,
           {"M"},
           "Depth makes the projection invertible."},
          direction_step(joined(ray, {{"p_1", "h_1.xyz/h_1.w", false},
                                      {"p_2", "h_2.xyz/h_2.w", false},
                                      {"origin", "p_1", false},
                                      {"d_world", "p_2 − p_1"}}),
                         two_point_remark(w))};
}

}  // namespace

std::vector<Step> method_steps(Method method, const CameraSetup& setup, const Notebook& notes) {
  constexpr std::array by_method{near_plane_steps, inverse_projection_steps, unproject_steps,
                                 camera_basis_steps, depth_buffer_steps};
  static_assert(by_method.size() == methods.size());
  const Wording wording{setup,
                        setup.lens.orthographic,
                        lens_lines(setup.lens, notes),
                        {"z_0", setup.rules().forward_z < 0 ? "−1" : "1", false}};
  std::vector<Step> steps = by_method.at(static_cast<std::size_t>(method))(wording);

  // With no point to show, the depth method's world step ends at the ray's origin.
  if (method == Method::depth_buffer && notes.find("p_hit") == nullptr) {
    steps[1].result_names = {"origin"};
    steps[1].remark = "Nothing is drawn at this pixel, so there is no point: this is the ray's origin.";
  }
  return steps;
}

}  // namespace pickray
