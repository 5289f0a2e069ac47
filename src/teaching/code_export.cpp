#include "teaching/code_export.hpp"

#include <fmt/core.h>

#include <array>

#include "picking/cursor.hpp"
#include "picking/frustum.hpp"

namespace pickray {
namespace {

// The members of the function's Camera struct, and its body after NDC.
struct Snippet {
  std::string members;
  std::string body;
};

constexpr const char* own_transform = "  glm::dmat4 world_from_view;  // the inverse of the view matrix\n";
constexpr const char* two_matrices = "  glm::dmat4 view, projection;\n";

std::string ndc_code(const ConventionRules& rules) {
  return fmt::format(
      "  glm::dvec2 pixel = cursor * framebuffer / window;\n{}"
      "  const double ndc_x = 2 * (pixel.x - viewport.x) / viewport.z - 1;\n"
      "  const double ndc_y = {};\n\n",
      rules.origin_at_top ? "" : "  pixel.y = framebuffer.y - pixel.y;  // OpenGL counts from the bottom\n",
      ndc_opposes_pixels(rules) ? "1 - 2 * (pixel.y - viewport.y) / viewport.w"
                                : "2 * (pixel.y - viewport.y) / viewport.w - 1");
}

Snippet image_point_code(const CameraSetup& setup) {
  const Lens& lens = setup.lens;
  const bool horizontal = lens.fov_is_horizontal && !lens.orthographic;
  const bool shifted = lens.shift != glm::dvec2(0);
  const std::string angle = horizontal ? "fov_x_degrees" : "fov_y_degrees";
  Snippet code{lens.orthographic ? "  double ortho_height, near_depth;\n" : "  double " + angle + ";\n", ""};
  if (shifted) code.members += "  glm::dvec2 lens_shift;\n";
  code.body = fmt::format(
      "  const double aspect = viewport.z / viewport.w;\n"
      "  const double {} = {};\n  const double {};\n"
      "  const double x0 = {} * r;\n  const double y0 = {} * t;\n",
      horizontal ? "r" : "t",
      lens.orthographic ? "camera.ortho_height / 2" : "std::tan(glm::radians(camera." + angle + ") / 2)",
      horizontal ? "t = r / aspect" : "r = t * aspect",
      shifted ? "(ndc_x + 2 * camera.lens_shift.x)" : "ndc_x",
      fmt::format(fmt::runtime(shifted ? "({} + 2 * camera.lens_shift.y)" : "{}"),
                  setup.rules().ndc_y_up ? "ndc_y" : "-ndc_y"));
  return code;
}

Snippet near_plane_code(const CameraSetup& setup) {
  Snippet code = image_point_code(setup);
  code.members += own_transform;
  code.body += fmt::format(
      fmt::runtime(
          setup.lens.orthographic
              ? "  const glm::dvec3 origin(camera.world_from_view * glm::dvec4(x0, y0, {0} * "
                "camera.near_depth, 1));\n"
                "  return {{origin, glm::dvec3(camera.world_from_view * glm::dvec4(0, 0, {0}, 0))}};\n"
              : "  const glm::dvec3 point(camera.world_from_view * glm::dvec4(x0, y0, {0}, 1));\n"
                "  const glm::dvec3 eye(camera.world_from_view[3]);\n"
                "  return {{eye, glm::normalize(point - eye)}};\n"),
      setup.rules().forward_z);
  return code;
}

Snippet camera_basis_code(const CameraSetup& setup) {
  Snippet code = image_point_code(setup);
  code.members += "  glm::dvec3 eye, right, up, forward;  // the axes have unit length\n";
  code.body += "  const glm::dvec3 sideways = x0 * camera.right + y0 * camera.up;\n";
  code.body +=
      setup.lens.orthographic
          ? "  return {camera.eye + camera.near_depth * camera.forward + sideways, camera.forward};\n"
          : "  return {camera.eye, glm::normalize(camera.forward + sideways)};\n";
  return code;
}

Snippet inverse_projection_code(const CameraSetup& setup) {
  const Frustum<double> frustum = frustum_of(setup);
  const bool ortho = setup.lens.orthographic;
  return {two_matrices,
          fmt::format(
              "  const glm::dvec4 q = glm::inverse(camera.projection) * glm::dvec4(ndc_x, ndc_y, {}, 1);\n"
              "  const glm::dmat4 world_from_view = glm::inverse(camera.view);\n"
              "  const glm::dvec3 direction(world_from_view * glm::dvec4({}, {}, 0));\n"
              "  return {{glm::dvec3({}), glm::normalize(direction)}};\n",
              ortho ? frustum.near_z : frustum.far_z, ortho ? "0, 0" : "q.x, q.y", setup.rules().forward_z,
              ortho ? "world_from_view * q" : "world_from_view[3]")};
}

Snippet unproject_code(const CameraSetup& setup) {
  const Frustum<double> frustum = frustum_of(setup);
  const bool infinite = frustum.far_is_infinite();
  return {
      two_matrices,
      fmt::format("  const glm::dmat4 world_from_clip = glm::inverse(camera.view) * "
                  "glm::inverse(camera.projection);\n"
                  "  const glm::dvec4 a = world_from_clip * glm::dvec4(ndc_x, ndc_y, {}, 1);  // near plane\n"
                  "  const glm::dvec4 b = world_from_clip * glm::dvec4(ndc_x, ndc_y, {}, 1);  // {}\n"
                  "  const glm::dvec3 origin = glm::dvec3(a) / a.w;\n"
                  "  return {{origin, glm::normalize(glm::dvec3(b) / b.w - origin)}};\n",
                  frustum.near_z, infinite ? (frustum.near_z + frustum.far_z) / 2 : frustum.far_z,
                  infinite ? "an infinite far plane has w = 0" : "far plane")};
}

std::string depth_buffer_code(const CameraSetup& setup) {
  const ConventionRules& rules = setup.rules();
  return fmt::format(
      "// The world position at a pixel of a depth texture that covers the viewport. {} conventions:\n"
      "// rows count from the {}. A depth of {} means that nothing was drawn there.\n"
      "vec3 world_position(sampler2D depth_texture, ivec2 pixel, mat4 world_from_clip) {{\n"
      "  float depth = texelFetch(depth_texture, pixel, 0).r;\n"
      "  vec2 uv = (vec2(pixel) + 0.5) / vec2(textureSize(depth_texture, 0));\n"
      "  vec3 ndc = vec3(2.0 * uv.x - 1.0, {}, {});\n"
      "  vec4 world = world_from_clip * vec4(ndc, 1.0);\n"
      "  return world.xyz / world.w;\n}}\n",
      rules.title, rules.origin_at_top ? "top" : "bottom", setup.lens.reversed_z ? 0 : 1,
      ndc_opposes_pixels(rules) ? "1.0 - 2.0 * uv.y" : "2.0 * uv.y - 1.0",
      rules.lowest_ndc_z < 0 ? "2.0 * depth - 1.0" : "depth");
}

}  // namespace

std::string exported_code(Method method, const CameraSetup& setup) {
  if (method == Method::depth_buffer) return depth_buffer_code(setup);
  constexpr std::array by_method{near_plane_code, inverse_projection_code, unproject_code, camera_basis_code};
  const Snippet code = by_method.at(static_cast<std::size_t>(method))(setup);
  const ConventionRules& rules = setup.rules();
  return fmt::format(
      "#include <cmath>\n#include <glm/glm.hpp>\n\n"
      "struct Ray {{\n  glm::dvec3 origin, direction;\n}};\n\nstruct Camera {{\n{}}};\n\n"
      "// The {} method; {} conventions, {}{}.\n"
      "// The cursor is in window units from the top left. The viewport is x, y, width and height\n"
      "// in pixels from the {} left.{}\n"
      "Ray pick_ray(glm::dvec2 cursor, glm::dvec2 window, glm::dvec2 framebuffer, glm::dvec4 viewport,\n"
      "             const Camera& camera) {{\n{}{}}}\n",
      code.members, info_of(method).id, rules.title, setup.lens.orthographic ? "orthographic" : "perspective",
      setup.lens.reversed_z ? ", reversed Z" : "", rules.origin_at_top ? "top" : "bottom",
      rules.row_vectors ? " GLM writes M * v; a row-major DirectXMath matrix has the same bytes." : "",
      ndc_code(rules), code.body);
}

}  // namespace pickray
