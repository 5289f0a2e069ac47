// Faults in which a program unprojects with a wrong product of V and P, which no known mistake describes.
#include <fmt/format.h>

#include <algorithm>

#include "diagnose/fault/kinds/detectors.hpp"
#include "diagnose/fault/simulated_program.hpp"

namespace pickray {
namespace {

// What a program uses where it needs the inverse of V or of P.
struct MatrixForm {
  bool inverted, transposed;

  glm::dmat4 of(const glm::dmat4& matrix, const glm::dmat4& inverse) const {
    const glm::dmat4& chosen = inverted ? inverse : matrix;
    return transposed ? glm::transpose(chosen) : chosen;
  }
  std::string text(std::string_view name) const {
    const std::string chosen = fmt::format("{}{}", name, inverted ? "⁻¹" : "");
    return transposed ? fmt::format("transpose({})", chosen) : chosen;
  }
};

constexpr std::array<MatrixForm, 4> matrix_forms{
    {{true, false}, {false, false}, {true, true}, {false, true}}};

struct MatrixProduct {
  MatrixForm view, projection;
  bool swapped;    // the view matrix is applied first
  bool handles_w;  // the program correctly divides by w, or sets w to 0

  glm::dmat4 for_view(const Matrices& m) const { return view.of(m.view, m.inverse_view); }
  glm::dmat4 for_projection(const Matrices& m) const {
    return projection.of(m.projection, m.inverse_projection);
  }

  // Computes the ray by unprojecting points with the product of the two matrices.
  Line ray_in_one_step(const Matrices& m, glm::dvec2 ndc, const UnprojectedDepths& depths) const {
    const glm::dmat4 product = swapped ? for_projection(m) * for_view(m) : for_view(m) * for_projection(m);
    const auto point_at = [&](double z) {
      const glm::dvec4 h = product * glm::dvec4(ndc, z, 1);
      return glm::dvec3(h) / (handles_w ? h.w : 1);
    };
    const glm::dvec3 origin = depths.first ? point_at(*depths.first) : m.eye();
    return {origin, glm::normalize(point_at(depths.second) - origin)};
  }
  std::string one_step_text() const {
    std::array factors{view.text("V"), projection.text("P")};
    if (swapped) std::swap(factors[0], factors[1]);
    return fmt::format("computes {} × {} × (x, y, z, 1){}", factors[0], factors[1],
                       handles_w ? "" : ", and does not divide by w");
  }

  // Computes the ray by setting z and w between the two matrices, as the inverse-projection method does.
  Line ray_in_two_steps(const Matrices& m, glm::dvec2 ndc, int forward_z) const {
    const glm::dvec4 q = for_projection(m) * glm::dvec4(ndc, -1, 1);
    const glm::dvec4 direction = for_view(m) * glm::dvec4(q.x, q.y, forward_z, handles_w ? 0 : q.w);
    return {m.eye(), glm::normalize(glm::dvec3(direction))};
  }
  std::string two_step_text() const {
    return fmt::format("multiplies by {} and then by {}{}", projection.text("P"), view.text("V"),
                       handles_w ? "" : ", and does not set w to 0 between them");
  }
};

// The correct product comes first. Products that mishandle w come last.
std::vector<MatrixProduct> all_matrix_products() {
  std::vector<MatrixProduct> products;
  for (const bool handles_w : {true, false}) {
    for (const bool swapped : {false, true}) {
      for (const MatrixForm projection : matrix_forms) {
        for (const MatrixForm view : matrix_forms) products.push_back({view, projection, swapped, handles_w});
      }
    }
  }
  return products;
}

FaultDescription describe_product(const std::string& what_program_does) {
  return {FaultKind::matrix, "Your rays come from the wrong product of your matrices.",
          fmt::format("In column-vector notation, your program {}.", what_program_does),
          "Use V⁻¹ × P⁻¹ × (x, y, z, 1), and divide by w. Check the order of the product, and whether your "
          "library uses row vectors or column vectors."};
}

}  // namespace

std::optional<FaultDescription> detect_wrong_product(RayPairs rays) {
  const ReportedCamera& camera = camera_of(rays);
  std::vector<ClickMatcher> matchers;
  for (const RayPair& ray : rays) matchers.emplace_back(*ray.click, one_pixel_tolerance);
  const auto matches = [&](const RayFunction& program) {
    return std::ranges::all_of(matchers,
                               [&](const ClickMatcher& matcher) { return matcher.matches(program); });
  };
  for (const MatrixProduct& product : all_matrix_products()) {
    for (const UnprojectedDepths& depths : usual_unprojected_depths(camera)) {
      const auto one_step = [&](const Matrices& m, glm::dvec2 cursor) {
        return product.ray_in_one_step(m, camera.ndc_of(cursor), depths);
      };
      if (matches(one_step)) return describe_product(product.one_step_text());
    }
    const auto two_steps = [&](const Matrices& m, glm::dvec2 cursor) {
      return product.ray_in_two_steps(m, camera.ndc_of(cursor), camera.forward_z);
    };
    if (!product.swapped && matches(two_steps)) return describe_product(product.two_step_text());
  }
  return std::nullopt;
}

}  // namespace pickray
