// Works out a camera from two printed matrices: their layout, their handedness and their depth range.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/report/derived_matrices.hpp"
#include "diagnose/report/reported_camera.hpp"
#include "files/file_error.hpp"

namespace pickray {
namespace {

// GLM indexes a matrix by column first, so p[3][2] is in the last column and in the row for z.

constexpr double singular_determinant = 1e-30;

RoundedMatrix transposed_if(bool transpose, const RoundedMatrix& m) {
  return transpose ? RoundedMatrix{glm::transpose(m.value), glm::transpose(m.error)} : m;
}

bool has_last_row(const RoundedMatrix& m, glm::dvec4 row) {
  constexpr double least_tolerance = 1e-6;  // a matrix that was inverted in floats is this far off
  // Printing does not round 0 or 1, so the tolerance stays small even if few digits were printed.
  constexpr double greatest_tolerance = 1e-3;
  const RoundedMatrix rows = transposed_if(true, m);
  const glm::dvec4 tolerance = glm::min(rows.error[3], greatest_tolerance) + least_tolerance;
  return glm::all(glm::lessThanEqual(glm::abs(rows.value[3] - row), tolerance));
}

bool is_view_matrix(const RoundedMatrix& m) {
  return has_last_row(m, {0, 0, 0, 1}) &&
         std::abs(glm::determinant(glm::dmat3(m.value))) > singular_determinant;
}

bool is_projection_matrix(const RoundedMatrix& m) {
  const glm::dmat4& p = m.value;
  if (!(std::abs(glm::determinant(glm::dmat2(p))) > singular_determinant)) return false;
  const bool w_is_view_depth = has_last_row(m, {0, 0, -1, 0}) || has_last_row(m, {0, 0, 1, 0});
  if (w_is_view_depth) return p[3][0] == 0 && p[3][1] == 0;

  // An orthographic projection has the same last row as a view matrix. But a view matrix can rotate the image
  // by any angle, and a projection only by a multiple of 90°, as on a phone.
  const bool keeps_axes = p[0][1] == 0 && p[1][0] == 0;
  const bool swaps_axes = p[0][0] == 0 && p[1][1] == 0;
  const bool xy_ignore_z = p[2][0] == 0 && p[2][1] == 0;
  return has_last_row(m, {0, 0, 0, 1}) && xy_ignore_z && (keeps_axes || swaps_axes);
}

Matrices matrices_of(const glm::dmat4& view, const glm::dmat4& projection, bool view_is_inverted) {
  return {view_is_inverted ? glm::inverse(view) : view, projection};
}

std::vector<Matrices> perturbed_matrices(const RoundedMatrix& view, const RoundedMatrix& projection,
                                         bool view_is_inverted) {
  std::vector<Matrices> all;
  for (int column = 0; column < 4; ++column) {
    for (int row = 0; row < 4; ++row) {
      const auto perturb = [&](const RoundedMatrix& m) {
        glm::dmat4 changed = m.value;
        changed[column][row] += m.error[column][row];
        return changed;
      };
      // The last row of a view matrix is exact.
      if (row < 3 && view.error[column][row] > 0)
        all.push_back(matrices_of(perturb(view), projection.value, view_is_inverted));
      if (projection.error[column][row] > 0)
        all.push_back(matrices_of(view.value, perturb(projection), view_is_inverted));
    }
  }
  return all;
}

// How many significant digits it takes to write the near distance, if NDC depth starts at `lowest_ndc_z`. For
// example, 0.1 takes one and 0.0501 takes three.
int digits_of_near_plane(const ReportedCamera& camera, int lowest_ndc_z) {
  constexpr int float_digits = 7;
  constexpr int impossible = float_digits + 1;
  constexpr double relative_noise = 1e-6;  // from building the matrix in floats
  constexpr double absolute_noise = 1e-9;
  const double near = camera.view_depth_at(camera.matrices, lowest_ndc_z);
  double tolerance = relative_noise * std::abs(near) + absolute_noise;
  for (const Matrices& m : camera.perturbed)
    tolerance += std::abs(camera.view_depth_at(m, lowest_ndc_z) - near);
  if (!camera.orthographic && !(near > 0)) return impossible;
  if (std::abs(near) <= tolerance) return 0;
  for (int digits = 1; digits < float_digits; ++digits) {
    const double last_place = std::pow(10.0, std::floor(std::log10(std::abs(near))) + 1 - digits);
    if (std::abs(near - last_place * std::round(near / last_place)) <= tolerance) return digits;
  }
  return float_digits;
}

std::optional<int> guess_lowest_ndc_z(const ReportedCamera& camera) {
  if (camera.reversed_z) {
    // Reversed Z nearly always uses 0..1. Under perspective, P[2][2] is close to 0 for that range, and close
    // to ±1 for the range −1..1.
    constexpr double nearly_one = 0.99;
    return !camera.orthographic && std::abs(camera.matrices.projection[2][2]) > nearly_one ? -1 : 0;
  }
  // People choose a round number for the near plane, so take the range that makes it round.
  constexpr int digits_in_round_number = 2;
  const int from_minus_one = digits_of_near_plane(camera, -1);
  const int from_zero = digits_of_near_plane(camera, 0);
  if (from_minus_one == from_zero || std::min(from_minus_one, from_zero) > digits_in_round_number)
    return std::nullopt;
  return from_minus_one < from_zero ? -1 : 0;
}

bool is_orthographic(const glm::dmat4& projection) {
  return projection[3][3] > 0.5;  // it is either 0 or 1
}

// The signs of z along which the camera may be looking.
std::vector<int> possible_forward_signs(const glm::dmat4& p, const ReportedSetup& setup) {
  if (!is_orthographic(p)) return {p[2][3] < 0 ? -1 : 1};  // w is the view depth
  if (setup.forward_z) return {*setup.forward_z};
  if (setup.forward_is_unknown) return {-1, 1};

  // If an orthographic view volume is on one side of the eye, that side is taken to be the front.
  constexpr double middle_ndc_z = 0.5;  // it is inside the volume under both depth ranges
  constexpr double near_the_middle = 0.25;
  const double eye_ndc_z = p[3][2];
  if (std::abs(eye_ndc_z - middle_ndc_z) < near_the_middle) return {-1, 1};
  return {(middle_ndc_z - eye_ndc_z) * p[2][2] > 0 ? 1 : -1};
}

void add_ambiguities(ReportedCamera& camera) {
  if (!camera.lowest_ndc_z) {
    camera.ambiguities.emplace_back(
        "The projection matrix does not show whether NDC depth starts at −1 or at 0. No ray depends on that. "
        "A line \"depth_range -1 1\" or \"depth_range 0 1\" would settle it.");
  }
  if (camera.is_2d && camera.ndc_y_up && camera.matrices.projection[1][1] < 0) {
    camera.ambiguities.emplace_back(
        "Your world's y axis was taken to point down the screen. If your program uses Vulkan, add a line "
        "\"ndc_y down\".");
  }
}

// A 2D program looks straight at the plane z = 0. A 3D program can do that too. The difference is that a 2D
// program's world units are usually pixels, or its origin is at a corner of the viewport.
bool looks_2d(const ReportedCamera& camera, const ReportedSetup& setup) {
  constexpr double least_half_height_in_pixels = 25;
  const Matrices& m = camera.matrices;
  const bool keeps_z_axis = m.view[0][2] == 0 && m.view[1][2] == 0;
  if (!camera.orthographic || !keeps_z_axis) return false;
  const auto [centre, half_size] = camera.image_rectangle(m);
  // This is a fraction of half the image's height. A 3D program's lens shift is less than this.
  constexpr double least_offset = 0.5;
  const bool is_off_centre = glm::length(centre) > least_offset * half_size.y;
  return setup.has_2d_points || is_off_centre || half_size.y >= least_half_height_in_pixels;
}

// Here `v` and `p` are for column vectors.
ReportedCamera camera_of(const ReportedSetup& setup, const RoundedMatrix& v, const RoundedMatrix& p,
                         int forward_z) {
  ReportedCamera camera;
  camera.matrices = matrices_of(v.value, p.value, setup.view_is_inverted);
  camera.perturbed = perturbed_matrices(v, p, setup.view_is_inverted);
  camera.window = setup.window;
  camera.pixel_ratio = setup.framebuffer.value_or(setup.window) / setup.window;
  const glm::dvec4 rect = setup.view_rect.value_or(glm::dvec4(0, 0, setup.window));
  camera.viewport_corner = {rect.x, rect.y};
  camera.viewport_size = {rect.z, rect.w};
  camera.cursor_from_bottom = setup.cursor_from_bottom;
  camera.orthographic = is_orthographic(p.value);
  camera.forward_z = forward_z;
  camera.is_2d = looks_2d(camera, setup);
  // A projection that flips y is for Vulkan, unless it is a 2D one such as ortho(0, width, height, 0).
  camera.ndc_y_up = setup.ndc_y_up.value_or(p.value[1][1] >= 0 || camera.is_2d);
  camera.might_have_no_matrices = setup.might_have_no_matrices;
  camera.is_stretched_on_purpose = setup.is_stretched_on_purpose;
  if (setup.might_have_no_matrices && setup.look_at.up) camera.reported_up_vector = setup.look_at.up->value;
  // Z is reversed if NDC z falls as the view depth grows.
  camera.reversed_z = camera.orthographic ? p.value[2][2] * forward_z < 0 : p.value[3][2] > 0;
  camera.lowest_ndc_z = setup.lowest_ndc_z ? setup.lowest_ndc_z : guess_lowest_ndc_z(camera);
  camera.setup_from_flags = setup.setup_from_flags;
  add_ambiguities(camera);
  return camera;
}

bool in_either_layout(const RoundedMatrix& m, bool (*test)(const RoundedMatrix&)) {
  return test(m) || test(transposed_if(true, m));
}

void check_matrices(const RoundedMatrix& view, const RoundedMatrix& projection) {
  if (!in_either_layout(view, is_view_matrix)) {
    if (in_either_layout(view, is_projection_matrix))
      throw FileError("view: this is a projection matrix. Did you swap the view and projection matrices?");
    throw FileError(
        "view: this is not a view matrix. A view matrix is invertible, and has 0 0 0 1 as its last row or "
        "column. If you printed the product of the projection and view matrices, label it "
        "\"view_projection\"");
  }
  if (!in_either_layout(projection, is_projection_matrix)) {
    throw FileError(
        "projection: this is neither a perspective nor an orthographic matrix, whether it is read by rows or "
        "by columns. It is also not a projection matrix multiplied by a view matrix");
  }
}

// Which of the two matrices the user printed. A matrix that pickray built itself is always stored by columns.
struct WhichArePrinted {
  bool view, projection;
};

std::vector<ReportedCamera> cameras_with_layouts(const ReportedSetup& setup, WhichArePrinted printed,
                                                 bool same_layout) {
  std::vector<ReportedCamera> cameras;
  std::optional<std::pair<glm::dmat4, glm::dmat4>> first_reading;
  for (const bool by_rows : {false, true}) {
    const bool view_by_rows = same_layout ? by_rows : !by_rows;
    const RoundedMatrix v = transposed_if(printed.view && view_by_rows, setup.view.value_or(RoundedMatrix()));
    const RoundedMatrix p =
        transposed_if(printed.projection && by_rows, setup.projection.value_or(RoundedMatrix()));
    if (!is_view_matrix(v) || !is_projection_matrix(p) || first_reading == std::pair(v.value, p.value))
      continue;
    first_reading = {v.value, p.value};
    for (const int forward_z : possible_forward_signs(p.value, setup))
      cameras.emplace_back(camera_of(setup, v, p, forward_z)).printed_by_rows = by_rows;
  }
  return cameras;
}

std::vector<ReportedCamera> cameras_with_matrices(const ReportedSetup& setup, WhichArePrinted printed) {
  check_matrices(setup.view.value_or(RoundedMatrix()), setup.projection.value_or(RoundedMatrix()));
  // Assume that both matrices were printed in the same layout, unless that is impossible.
  std::vector<ReportedCamera> cameras = cameras_with_layouts(setup, printed, true);
  if (cameras.empty()) cameras = cameras_with_layouts(setup, printed, false);
  if (setup.setup_from_flags) cameras.resize(1);  // pickray made these matrices, by columns
  if (cameras.size() == 1) return cameras;

  const bool layout_is_unknown = cameras.front().printed_by_rows != cameras.back().printed_by_rows;
  const char* ambiguity =
      layout_is_unknown
          ? "These matrices could have been printed by rows or by columns, so pickray chose the layout that "
            "fits your rays best. To make sure, move the camera away from the origin and print the report "
            "again."
          : "The projection matrix does not show which way the camera looks, so pickray assumed that it "
            "looks the way your rays point. A line \"looks_along -z\" or \"looks_along +z\" would settle it.";
  for (ReportedCamera& camera : cameras) camera.ambiguities.emplace_back(ambiguity);
  return cameras;
}

// Returns the product P × V, if the report gives that instead of two matrices. Some programs label the
// product "projection". A valid view matrix in such a report is not used, because it is either the identity
// or already part of the product.
std::optional<RoundedMatrix> product_in(const ReportedSetup& setup) {
  const bool has_projection = setup.projection && in_either_layout(*setup.projection, is_projection_matrix);
  if (has_projection && setup.view) return std::nullopt;
  if (setup.view_projection) return setup.view_projection;
  if (!setup.projection || !is_product(*setup.projection) ||
      (has_projection && setup.look_at.has_eye_and_target()))
    return std::nullopt;
  if (has_projection && !is_orthographic(setup.projection->value))
    throw FileError(
        R"(the report needs a line "view" with 16 numbers, or "camera" for the camera-to-world matrix)");
  if (setup.view && !in_either_layout(*setup.view, is_view_matrix)) return std::nullopt;
  return setup.projection;
}

std::vector<ReportedCamera> cameras_with_product(ReportedSetup setup, const RoundedMatrix& product) {
  // If the product is itself a projection matrix, as in many 2D programs, use it as the projection, and use
  // the identity as the view matrix.
  if (in_either_layout(product, is_projection_matrix)) {
    setup.view = RoundedMatrix();
    setup.projection = product;
    return cameras_with_matrices(setup, {.view = false, .projection = true});
  }
  std::vector<ReportedCamera> cameras =
      cameras_with_matrices(with_product_split(setup, product), {.view = false, .projection = false});
  for (ReportedCamera& camera : cameras) camera.printed_by_rows = product_is_by_rows(product);
  return cameras;
}

}  // namespace

std::vector<ReportedCamera> possible_cameras(const ReportedSetup& setup) {
  if (const auto product = product_in(setup)) {
    std::vector<ReportedCamera> cameras = cameras_with_product(setup, *product);
    for (ReportedCamera& camera : cameras) camera.source = CameraSource::product;
    return cameras;
  }
  const WhichArePrinted printed{setup.view.has_value(), setup.projection.has_value()};
  if (printed.view && printed.projection) return cameras_with_matrices(setup, printed);

  std::vector<ReportedCamera> cameras = cameras_with_matrices(with_look_at_camera(setup), printed);
  for (ReportedCamera& camera : cameras) {
    camera.has_clipping_planes = printed.projection;
    if (printed.view || printed.projection) continue;
    camera.source = CameraSource::look_at;
    if (!setup.forward_z)
      camera.ambiguities.emplace_back(
          R"(Your world was taken to be right-handed. If it is left-handed, as in Direct3D or Unity, add a line "looks_along +z".)");
  }
  return cameras;
}

}  // namespace pickray
