#include "explain/compare.hpp"

#include <fmt/format.h>

#include "explain/notation.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

MethodFacts fixed_facts(Method method, const CameraSetup& setup) {
  const bool orthographic = setup.lens.orthographic;
  const std::string_view inverse = plain_name_of(value_id::unprojection, setup.rules().row_vectors);
  const std::string_view size = orthographic ? "The size of the view" : "The field of view";
  const std::string ray = orthographic ? "A ray from the near plane" : "A ray from the eye";
  const std::string use(info_of(method).when_to_use);
  switch (method) {
    case Method::near_plane:
      return {fmt::format("{}, and the camera's transform", size), ray, use, "Textbooks and tutorials", ""};
    case Method::inverse_projection:
      return {"Two matrices, P⁻¹ and V⁻¹", ray, use, "OpenGL tutorials", ""};
    case Method::unproject:
      return {fmt::format("One matrix, {}", inverse), "A ray from the near plane", use,
              "glm::unProject, gluUnProject", ""};
    case Method::camera_basis:
      return {fmt::format("{}, and the camera's three axes", size), ray, use, "Ray tracers", ""};
    case Method::depth_buffer:
      break;
  }
  return {fmt::format("The rendered frame, and {}", inverse), "The visible point, with no hit test", use,
          "Decals, deferred shading", ""};
}

// Orthographic rays are all parallel, so they are compared by the distance between them.
std::string difference_between(const WorldRay& one, const WorldRay& other, bool orthographic) {
  const std::string angle = format_error(degrees_between(one.direction.vec(), other.direction.vec()));
  if (!orthographic || angle != "0") return angle + "°";
  return format_error(glm::length(glm::cross(other.origin.vec() - one.origin.vec(), one.direction.vec()))) +
         " units";
}

}  // namespace

MethodFacts facts_about(const MethodRow& row, const Trace& trace) {
  const Query& query = trace.query;
  MethodFacts facts = fixed_facts(row.method, query.setup);
  const auto& chosen = trace.pick.ray();
  facts.agrees = row.error_pixels && trace.pick.round_trip &&
                 std::abs(*row.error_pixels - trace.pick.round_trip->error_pixels) < pixel_centre_tolerance;
  if (row.method == query.recipe.method) {
    facts.difference = "This is the chosen method";
    facts.agrees = true;
  } else if (!row.ray || !chosen) {
    facts.difference = "There is no ray to compare";
  } else {
    facts.difference = "By " + difference_between(*row.ray, *chosen, query.setup.lens.orthographic);
    const bool one_reads_a_pixel =
        row.method == Method::depth_buffer || query.recipe.method == Method::depth_buffer;
    if (one_reads_a_pixel && facts.agrees) facts.difference += ": method 5 uses the pixel's centre";
  }
  return facts;
}

std::vector<MethodRow> compare_methods(const Trace& trace, const PixelReader& read_pixel) {
  std::vector<MethodRow> rows;
  for (const MethodInfo& method : methods) {
    Query query = trace.query;
    query.recipe.method = method.key;
    const Pick pick = pick_with(query, read_pixel);
    MethodRow row{method.key, pick.ray(), {}, {}};
    if (const auto& chosen = trace.pick.ray(); row.ray && chosen) {
      row.degrees_from_chosen = degrees_between(row.ray->direction.vec(), chosen->direction.vec());
    }
    if (pick.round_trip) row.error_pixels = pick.round_trip->error_pixels;
    rows.push_back(row);
  }
  return rows;
}

}  // namespace pickray
