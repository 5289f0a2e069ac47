#include "diagnose/report/derived_matrices.hpp"

#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "files/file_error.hpp"

namespace pickray {
namespace {

// `changed` is the same matrix as `result`, computed again after one printed number was changed by its
// rounding error. This adds their difference to `result.error`.
void add_error(RoundedMatrix& result, const glm::dmat4& changed) {
  for (int column = 0; column < 4; ++column)
    result.error[column] += glm::abs(changed[column] - result.value[column]);
}

glm::dvec3 row_of(const glm::dmat4& m, int row) {
  return glm::dvec3(glm::row(m, row));
}

glm::dvec3 unit_part_perpendicular(glm::dvec3 vector, glm::dvec3 unit) {
  return glm::normalize(vector - glm::dot(vector, unit) * unit);
}

bool is_affine(const glm::dmat4& m) {
  constexpr double least_perspective_row = 1e-6;
  return glm::length(row_of(m, 3)) < least_perspective_row;
}

// The directions in the world along which clip x, clip y and the view depth grow.
struct ProductAxes {
  glm::dvec3 x, y, depth;
};

ProductAxes axes_of_product(const glm::dmat4& m) {
  // In an orthographic product, the row for z has small numbers, which are printed with few digits. The depth
  // axis is therefore the cross product of the rows for x and y. The row for z gives only its sign.
  const glm::dvec3 normal = glm::normalize(glm::cross(row_of(m, 0), row_of(m, 1)));
  const glm::dvec3 depth = is_affine(m) ? std::copysign(1.0, glm::dot(normal, row_of(m, 2))) * normal
                                        : glm::normalize(row_of(m, 3));
  return {unit_part_perpendicular(row_of(m, 0), depth), unit_part_perpendicular(row_of(m, 1), depth), depth};
}

// How far the matrix is from being a product P × V. It is 0 for an exact product, in which x and y grow in
// perpendicular directions, and z grows along the depth.
double error_as_product(const glm::dmat4& m) {
  const ProductAxes axes = axes_of_product(m);
  double distance = std::abs(glm::dot(axes.x, axes.y));
  if (is_affine(m)) {
    distance += glm::length(glm::cross(row_of(m, 2), axes.depth)) / glm::length(row_of(m, 0));
    distance += std::abs(m[3][3] - 1);
  } else {
    distance += glm::length(glm::cross(row_of(m, 2), axes.depth)) / glm::length(row_of(m, 3));
    // A scaled camera is rare, so it gets a small penalty. The penalty matters only if the matrix fits both
    // by rows and by columns.
    constexpr double weight_of_scale = 1e-3;
    distance += weight_of_scale * std::min(std::abs(glm::length(row_of(m, 3)) - 1), 1.0);
  }
  return std::isnan(distance) ? HUGE_VAL : distance;
}

RoundedMatrix product_by_columns(const RoundedMatrix& printed) {
  if (!product_is_by_rows(printed)) return printed;
  return {glm::transpose(printed.value), glm::transpose(printed.error)};
}

// If the product has the opposite handedness to an OpenGL one, there are two possible causes. Either it flips
// y, as Vulkan programs do, or the world is left-handed. Cameras are usually upright, so this chooses Vulkan
// if clip y points down in the world.
bool product_flips_y(const glm::dmat4& m) {
  const ProductAxes axes = axes_of_product(m);
  if (glm::dot(glm::cross(axes.x, axes.y), axes.depth) < 0) return false;
  constexpr double greatest_roll = 0.01;  // as a sine
  // A camera that is not rolled has a horizontal x axis. The world's up axis may be y or z. First try the one
  // that is more nearly perpendicular to the camera's x axis.
  constexpr double rounding_noise = 1e-5;
  const bool z_fits_better = std::abs(axes.x.z) + rounding_noise < std::abs(axes.x.y);
  for (const int world_up : z_fits_better ? std::array{2, 1} : std::array{1, 2}) {
    if (std::abs(axes.x[world_up]) < greatest_roll && std::abs(axes.y[world_up]) > greatest_roll)
      return axes.y[world_up] < 0;
  }
  return false;
}

std::pair<glm::dmat4, glm::dmat4> view_and_projection_of(glm::dmat4 m, bool flips_y) {
  const bool orthographic = is_affine(m);
  if (!orthographic) m /= glm::length(row_of(m, 3));  // so that w is the view depth
  const ProductAxes axes = axes_of_product(m);
  const glm::dvec3 up = unit_part_perpendicular(flips_y ? -axes.y : axes.y, axes.x);
  const glm::dmat3 rotation = glm::transpose(glm::dmat3(axes.x, up, glm::cross(axes.x, up)));

  // The eye is where clip x, y and w are all 0. An orthographic camera has no such point, so its eye is put
  // on its axis, at the same view depth as the world's origin.
  const glm::dmat3 rows = glm::transpose(glm::dmat3(row_of(m, 0), row_of(m, 1), axes.depth));
  const glm::dvec3 eye = glm::inverse(rows) * -glm::dvec3(m[3][0], m[3][1], orthographic ? 0 : m[3][3]);
  const glm::dmat4 view = glm::dmat4(rotation) * glm::translate(glm::dmat4(1), -eye);

  // Copy only the numbers that a projection has. The others are 0, apart from rounding.
  const glm::dmat4 full = m * glm::inverse(view);
  glm::dmat4 projection(0);
  for (int i = 0; i < 3; ++i) projection[i][i] = full[i][i];
  projection[3][2] = full[3][2];
  if (orthographic) projection[3][3] = 1;
  if (!orthographic) projection[2] = {glm::dvec3(full[2]), std::copysign(1.0, full[2][3])};
  return {view, projection};
}

RoundedMatrix look_at_view(const LookAtCamera& look_at, bool is_left_handed) {
  const std::array inputs{look_at.eye.value_or(RoundedVector()), look_at.target.value_or(RoundedVector()),
                          look_at.up.value_or(RoundedVector{{0, 1, 0}})};
  const auto look = [&](const std::array<RoundedVector, 3>& v) {
    return (is_left_handed ? glm::lookAtLH<double, glm::defaultp>
                           : glm::lookAtRH<double, glm::defaultp>)(v[0].value, v[1].value, v[2].value);
  };
  RoundedMatrix view{look(inputs)};
  if (!std::isfinite(glm::determinant(view.value)))
    throw FileError(
        "eye, target and up do not describe a camera. The target must differ from the eye, and up must not "
        "point along the line between them");
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    for (int axis = 0; axis < 3; ++axis) {
      auto changed = inputs;
      changed.at(input).value[axis] += inputs.at(input).error[axis];
      add_error(view, look(changed));
    }
  }
  return view;
}

RoundedMatrix look_at_projection(const ReportedSetup& setup) {
  const double degrees = setup.look_at.fov_y_degrees.value_or(0);
  if (!(degrees > 0 && degrees < 180)) throw FileError("fov_y must be between 0 and 180 degrees");
  const glm::dvec4 rect = setup.view_rect.value_or(glm::dvec4(0, 0, setup.window));
  // The report gives no clipping planes, and no ray depends on them.
  const auto perspective = [&](double angle) {
    return (setup.forward_z == 1 ? glm::perspectiveLH_NO<double>
                                 : glm::perspectiveRH_NO<double>)(glm::radians(angle), rect.z / rect.w,
                                                                  Lens().near_depth, Lens().far_depth);
  };
  RoundedMatrix projection{perspective(degrees)};
  add_error(projection, perspective(degrees + setup.look_at.fov_error));
  return projection;
}

}  // namespace

bool is_product(const RoundedMatrix& printed) {
  constexpr double greatest_error = 0.03;  // rounding a product to two decimals can move it this far
  return error_as_product(product_by_columns(printed).value) < greatest_error;
}

bool product_is_by_rows(const RoundedMatrix& printed) {
  return error_as_product(glm::transpose(printed.value)) < error_as_product(printed.value);
}

ReportedSetup with_product_split(ReportedSetup setup, const RoundedMatrix& printed) {
  if (!is_product(printed))
    throw FileError(
        "view_projection: this is not the product of a projection matrix and a view matrix, whether it is "
        "read by rows or by columns. Leave out any model matrix");
  const RoundedMatrix product = product_by_columns(printed);
  const bool flips_y = setup.ndc_y_up ? !*setup.ndc_y_up : product_flips_y(product.value);
  const auto [view, projection] = view_and_projection_of(product.value, flips_y);
  RoundedMatrix rounded_view{view};
  RoundedMatrix rounded_projection{projection};
  for (int column = 0; column < 4; ++column) {
    for (int row = 0; row < (is_affine(product.value) ? 3 : 4); ++row) {
      glm::dmat4 changed = product.value;
      changed[column][row] += product.error[column][row];
      const auto [other_view, other_projection] = view_and_projection_of(changed, flips_y);
      add_error(rounded_view, other_view);
      add_error(rounded_projection, other_projection);
    }
  }
  setup.view = rounded_view;
  setup.projection = rounded_projection;
  setup.view_is_inverted = false;
  setup.forward_is_unknown = is_affine(product.value);
  return setup;
}

ReportedSetup with_look_at_camera(ReportedSetup setup) {
  setup.might_have_no_matrices = true;
  if (!setup.view) setup.view = look_at_view(setup.look_at, setup.forward_z == 1);
  if (setup.projection) return setup;
  setup.projection = look_at_projection(setup);
  setup.lowest_ndc_z = -1;
  return setup;
}

}  // namespace pickray
