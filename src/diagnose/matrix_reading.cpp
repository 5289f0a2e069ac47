// From 32 printed numbers to a camera: their layout, handedness and depth range.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/their_camera.hpp"
#include "files/file_error.hpp"

namespace pickray {
namespace {

PrintedMatrix turned_if(bool by_rows, const PrintedMatrix& m) {
  return by_rows ? PrintedMatrix{glm::transpose(m.value), glm::transpose(m.error)} : m;
}

bool has_last_row(const PrintedMatrix& m, glm::dvec4 row) {
  const PrintedMatrix rows = turned_if(true, m);
  return glm::all(glm::lessThanEqual(glm::abs(rows.value[3] - row), glm::min(rows.error[3], 1e-3) + 1e-6));
}

bool is_view(const PrintedMatrix& m) {
  return has_last_row(m, {0, 0, 0, 1}) && std::abs(glm::determinant(glm::dmat3(m.value))) > 1e-30;
}

bool is_projection(const PrintedMatrix& m) {
  const glm::dmat4& p = m.value;
  const bool known =
      has_last_row(m, {0, 0, 0, 1})
          ? p[2][0] == 0 && p[2][1] == 0
          : (has_last_row(m, {0, 0, -1, 0}) || has_last_row(m, {0, 0, 1, 0})) && p[3][0] == 0 && p[3][1] == 0;
  const glm::dmat2 across(p);
  const bool upright = (p[0][1] == 0 && p[1][0] == 0) || (p[0][0] == 0 && p[1][1] == 0) || p[2][3] != 0;
  return known && upright && std::abs(glm::determinant(across)) > 1e-30;
}

Matrices matrices_of(const glm::dmat4& view, const glm::dmat4& projection, bool view_is_camera) {
  return {view_is_camera ? glm::inverse(view) : view, projection};
}

std::vector<Matrices> nudges_of(const PrintedMatrix& view, const PrintedMatrix& projection,
                                bool view_is_camera) {
  std::vector<Matrices> nudged;
  for (int i = 0; i < 16; ++i) {
    glm::dmat4 one(0);
    one[i / 4][i % 4] = 1;
    if (i % 4 < 3)
      nudged.push_back(
          matrices_of(view.value + glm::matrixCompMult(one, view.error), projection.value, view_is_camera));
    if (projection.error[i / 4][i % 4] > 0)
      nudged.push_back(matrices_of(view.value, projection.value + glm::matrixCompMult(one, projection.error),
                                   view_is_camera));
  }
  return nudged;
}

// How many significant digits the near plane needs under this depth range. People choose round ones.
int digits_of_near(const TheirCamera& camera, int lowest) {
  const double near = camera.depth_at(camera.printed, lowest);
  double doubt = 1e-6 * std::abs(near) + 1e-9;
  for (const Matrices& m : camera.nudged) doubt += std::abs(camera.depth_at(m, lowest) - near);
  if (!camera.orthographic && !(near > 0)) return 99;
  if (std::abs(near) <= doubt) return 0;
  for (int digits = 1; digits < 7; ++digits) {
    const double step = std::pow(10.0, std::floor(std::log10(std::abs(near))) + 1 - digits);
    if (std::abs(near - step * std::round(near / step)) <= doubt) return digits;
  }
  return 7;
}

// Reversed Z is used only with 0..1, and so is a projection that turns y down or looks along +z, as a rule.
void work_out_depth(TheirCamera& camera, const ReportedView& view) {
  const glm::dmat4& p = camera.printed.projection;
  camera.reversed_z = camera.orthographic ? p[2][2] * camera.forward_z < 0 : p[3][2] > 0;
  camera.lowest_ndc_z = view.lowest_ndc_z;
  if (view.lowest_ndc_z) return;
  const int from_minus_one = digits_of_near(camera, -1);
  const int from_zero = digits_of_near(camera, 0);
  if (camera.reversed_z) {
    camera.lowest_ndc_z = !camera.orthographic && std::abs(p[2][2]) > 0.99 ? -1 : 0;
  } else if (from_minus_one != from_zero && std::min(from_minus_one, from_zero) <= 2) {
    camera.lowest_ndc_z = from_minus_one < from_zero ? -1 : 0;
  } else {
    camera.doubts.emplace_back(
        "The projection does not show whether depth runs from −1 or from 0. No ray depends on it; "
        "\"depth_range -1 1\" or \"depth_range 0 1\" would settle it.");
  }
}

// Under perspective, w says. An orthographic box is taken to lie ahead of the eye, if it is on one side of
// it.
std::vector<int> ways_forward(const glm::dmat4& p, const ReportedView& view) {
  if (p[2][3] != 0 && p[3][3] < 0.5) return {p[2][3] < 0 ? -1 : 1};
  if (view.forward_z) return {*view.forward_z};
  const int likely = (0.5 - p[3][2]) * p[2][2] > 0 ? 1 : -1;
  const bool round_the_eye = std::abs(p[3][2] - 0.5) < 0.25;
  return round_the_eye ? std::vector{-1, 1} : std::vector{likely};
}

TheirCamera camera_of(const ReportedView& view, bool view_by_rows, bool projection_by_rows, int forward_z) {
  const PrintedMatrix v = turned_if(view_by_rows, view.view.value_or(PrintedMatrix()));
  const PrintedMatrix p = turned_if(projection_by_rows, view.projection.value_or(PrintedMatrix()));
  TheirCamera camera;
  camera.printed = matrices_of(v.value, p.value, view.view_is_camera);
  camera.nudged = nudges_of(v, p, view.view_is_camera);
  camera.window = view.window;
  camera.density = view.framebuffer.value_or(view.window) / view.window;
  const glm::dvec4 rect = view.rect.value_or(glm::dvec4(0, 0, view.window));
  camera.corner = {rect.x, rect.y};
  camera.size = {rect.z, rect.w};
  camera.cursor_from_bottom = view.cursor_from_bottom;
  camera.orthographic = p.value[3][3] > 0.5;
  camera.forward_z = forward_z;
  camera.ndc_y_up = view.ndc_y_up.value_or(p.value[1][1] >= 0);
  camera.by_rows = projection_by_rows;
  work_out_depth(camera, view);

  const double stretch = std::abs(p.value[1][1] / p.value[0][0]) / (camera.size.x / camera.size.y);
  if (std::abs(stretch - 1) > 0.03) {
    camera.doubts.push_back(
        fmt::format("The projection is not of the view's shape, {:.4g}, so your picture is stretched. If the "
                    "scene fills only part of "
                    "the window, add \"view_rect X Y WIDTH HEIGHT\".",
                    camera.size.x / camera.size.y));
  }
  return camera;
}

void refuse_matrices(const PrintedMatrix& view, const PrintedMatrix& projection) {
  const auto either_way = [](const PrintedMatrix& m, auto test) {
    return test(m) || test(turned_if(true, m));
  };
  if (!either_way(view, is_view)) {
    throw FileError(either_way(view, is_projection)
                        ? "view: this is a projection matrix; are the two the wrong way round?"
                        : "view: neither its last row nor its last column is 0 0 0 1, or it has no inverse. "
                          "Give the view "
                          "matrix alone, with no projection multiplied in");
  }
  if (!either_way(projection, is_projection)) {
    throw FileError(
        "projection: it is neither a perspective nor an orthographic matrix, by rows or by columns. Give the "
        "projection alone, with no view multiplied in");
  }
}

}  // namespace

std::vector<TheirCamera> readings_of(const ReportedView& view) {
  const PrintedMatrix v = view.view.value_or(PrintedMatrix());
  const PrintedMatrix p = view.projection.value_or(PrintedMatrix());
  refuse_matrices(v, p);
  std::vector<TheirCamera> readings;
  // Both are printed in the same way, unless they cannot be.
  for (const bool alike : {true, false}) {
    for (const bool by_rows : {false, true}) {
      const PrintedMatrix projection = turned_if(by_rows, p);
      if (!is_projection(projection) || !is_view(turned_if(by_rows == alike, v))) continue;
      for (const int forward_z : ways_forward(projection.value, view))
        readings.push_back(camera_of(view, by_rows == alike, by_rows, forward_z));
    }
    if (!readings.empty()) break;
  }
  for (TheirCamera& reading : readings) {
    if (readings.front().by_rows != readings.back().by_rows) {
      reading.doubts.emplace_back(
          "These matrices could be printed by rows or by columns, so the way that fits your rays "
          "best was taken. A \"view\" with the camera away from the origin would settle it.");
    } else if (readings.size() > 1) {
      reading.doubts.emplace_back(
          "The projection does not show which way the camera looks, so the way of your rays was "
          "taken. \"looks_along -z\" or \"looks_along +z\" would settle it.");
    }
  }
  return readings;
}

}  // namespace pickray
