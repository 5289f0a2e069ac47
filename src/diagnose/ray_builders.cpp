// The wrong ways from NDC to a ray.
#include <fmt/format.h>

#include <array>

#include "diagnose/imitation.hpp"

namespace pickray {
namespace {

using Builders = std::vector<RayBuilder>;
using Unprojector = std::function<glm::dvec3(const Matrices& m, glm::dvec4 clip)>;

constexpr std::array usual_depths{-1.0, 0.0, 0.5, 1.0};

Line toward(glm::dvec3 origin, glm::dvec3 way) {
  return {origin, glm::normalize(way)};
}

glm::dvec3 divided(glm::dvec4 h) {
  return glm::dvec3(h) / h.w;
}

glm::dvec3 turned_by(const glm::dmat4& m, glm::dvec3 way) {
  return glm::dvec3(m * glm::dvec4(way, 0));
}

// A program joins the eye to a point at one of the usual depths, or it joins two such points.
Builders joining(const Unprojector& point, const TheirCamera& lens) {
  Builders all;
  for (const double second : usual_depths) {
    all.emplace_back([=](const TheirCamera&, const Matrices& m, glm::dvec2 ndc) {
      return toward(m.eye(), point(m, {ndc, second, 1}) - m.eye());
    });
    for (const double first : usual_depths) {
      if (lens.reversed_z ? first <= second : first >= second) continue;
      all.emplace_back([=](const TheirCamera&, const Matrices& m, glm::dvec2 ndc) {
        const glm::dvec3 start = point(m, {ndc, first, 1});
        return toward(start, point(m, {ndc, second, 1}) - start);
      });
    }
  }
  return all;
}

// From the eye, by a change to the right direction in view space.
RayBuilder in_view_space(const std::function<Line(const Matrices& m, glm::dvec3 way)>& change) {
  return [=](const TheirCamera& camera, const Matrices& m, glm::dvec2 ndc) {
    const Line right = camera.ray_through(m, ndc);
    const Line changed =
        change(m, {camera.orthographic ? glm::dvec2(0) : camera.on_image(m, ndc), camera.forward_z});
    return Line{changed.origin + right.origin - m.eye(), changed.direction};
  };
}

Builders with_view_not_inverted(const TheirCamera& lens) {
  Builders all = joining(
      [](const Matrices& m, glm::dvec4 clip) { return divided(m.view * m.unprojection * clip); }, lens);
  all.push_back(in_view_space(
      [](const Matrices& m, glm::dvec3 way) { return toward(m.eye(), turned_by(m.view, way)); }));
  return all;
}

Builders with_point_as_direction() {
  Builders all{in_view_space(
      [](const Matrices& m, glm::dvec3 way) { return toward(m.eye(), m.eye() + turned_by(m.camera, way)); })};
  for (const double z : usual_depths) {
    all.emplace_back([z](const TheirCamera&, const Matrices& m, glm::dvec2 ndc) {
      return toward(m.eye(), divided(m.camera * m.unprojection * glm::dvec4(ndc, z, 1)));
    });
  }
  return all;
}

// It may turn about each axis by itself, or about one and then the other, and may scale the angle by the
// aspect ratio.
Builders with_angle_linear() {
  Builders all;
  for (int form = 0; form < 6; ++form) {
    all.emplace_back([form](const TheirCamera& camera, const Matrices& m, glm::dvec2 ndc) {
      const glm::dvec2 half = glm::abs(camera.on_image(m, {1, 1}) - camera.on_image(m, {0, 0}));
      const glm::dvec2 half_angles{form < 3 ? std::atan(half.x) : std::atan(half.y) * half.x / half.y,
                                   std::atan(half.y)};
      const glm::dvec2 angles = camera.on_image(m, ndc) / half * half_angles;
      glm::dvec2 place = glm::tan(angles);
      if (form % 3 == 1) place.y /= std::cos(angles.x);
      if (form % 3 == 2) place.x /= std::cos(angles.y);
      return camera.ray_through(m, camera.ndc_from_image(m, place));
    });
  }
  return all;
}

// It may aim through a point at any depth, so the depth is taken from one of its rays.
Builders with_ortho_as_perspective(const Evidence& sample) {
  const TheirCamera& lens = *sample.camera;
  const glm::dvec3 aimed = turned_by(lens.printed.view, their_ray(sample).line.direction);
  const double seen = lens.forward_z * glm::length(lens.on_image(lens.printed, lens.ndc_of(sample.cursor))) *
                      aimed.z / glm::length(glm::dvec2(aimed));
  std::vector<std::function<double(const TheirCamera&, const Matrices&)>> depths{
      [](const TheirCamera&, const Matrices&) { return 1.0; }};
  if (seen > 0 && seen < 1e5) depths.emplace_back([=](const TheirCamera&, const Matrices&) { return seen; });
  for (const double z : usual_depths)
    depths.emplace_back([z](const TheirCamera& camera, const Matrices& m) { return camera.depth_at(m, z); });
  Builders all;
  for (const auto& depth : depths) {
    all.emplace_back([depth](const TheirCamera& camera, const Matrices& m, glm::dvec2 ndc) {
      return toward(m.eye(),
                    turned_by(m.camera, {camera.on_image(m, ndc), camera.forward_z * depth(camera, m)}));
    });
  }
  return all;
}

Builders with_far_at_infinity(const TheirCamera& lens) {
  const double far_z = lens.far_z(lens.lowest_ndc_z.value_or(0));
  if (std::abs(lens.depth_at(lens.printed, far_z)) < 1e5 * std::abs(lens.depth_at(lens.printed, 0.5)))
    return {};
  return joining(
      [far_z](const Matrices& m, glm::dvec4 clip) {
        const glm::dvec4 h = m.camera * m.unprojection * clip;
        return clip.z == far_z ? glm::dvec3(h) : divided(h);
      },
      lens);
}

Builders with_ndc_as_vector() {
  Builders all;
  for (const double z : {1.0, -1.0}) {
    all.emplace_back([z](const TheirCamera&, const Matrices& m, glm::dvec2 ndc) {
      return toward(m.eye(), turned_by(m.camera * m.unprojection, {ndc, z}));
    });
  }
  return all;
}

// The matrix that a program might use for V or for P: itself, its inverse, or the transpose of either.
glm::dmat4 form_of(const glm::dmat4& matrix, const glm::dmat4& inverse, std::size_t form) {
  const glm::dmat4& chosen = form % 2 == 0 ? inverse : matrix;
  return form < 2 ? chosen : glm::transpose(chosen);
}

}  // namespace

std::vector<RayBuilder> builders_with(Mistake mistake, const Evidence& sample) {
  const TheirCamera& lens = *sample.camera;
  const auto unprojecting = [&](const Unprojector& point) { return joining(point, lens); };
  const auto if_lens = [&](bool orthographic, const Builders& builders) {
    return lens.orthographic == orthographic ? builders : Builders();
  };
  switch (mistake) {
    case Mistake::forward_sign:
      return {in_view_space([](const Matrices& m, glm::dvec3 way) {
        return toward(m.eye(), turned_by(m.camera, {way.x, way.y, -way.z}));
      })};
    case Mistake::view_not_inverted:
      return with_view_not_inverted(lens);
    case Mistake::point_as_direction:
      return with_point_as_direction();
    case Mistake::angle_linear:
      return if_lens(false, with_angle_linear());
    case Mistake::ortho_as_perspective:
      return if_lens(true, with_ortho_as_perspective(sample));
    case Mistake::no_divide:
      return if_lens(false, unprojecting([](const Matrices& m, glm::dvec4 clip) {
                       return glm::dvec3(m.camera * m.unprojection * clip);
                     }));
    case Mistake::w_kept:
      return if_lens(false, unprojecting([](const Matrices& m, glm::dvec4 clip) {
                       const glm::dvec4 q = m.unprojection * clip;
                       return glm::dvec3(m.camera * glm::dvec4(divided(q), q.w));
                     }));
    case Mistake::far_at_infinity:
      return if_lens(false, with_far_at_infinity(lens));
    case Mistake::ndc_as_vector:
      return with_ndc_as_vector();
    case Mistake::product_order:
      return unprojecting(
          [](const Matrices& m, glm::dvec4 clip) { return divided(m.unprojection * m.camera * clip); });
    case Mistake::project_for_unproject:
      return unprojecting(
          [](const Matrices& m, glm::dvec4 clip) { return divided(m.projection * m.view * clip); });
    default:
      return {};
  }
}

std::vector<Misproduct> misproducts(const TheirCamera& camera) {
  constexpr std::array<std::string_view, 4> names{"{}⁻¹", "{}", "transpose({}⁻¹)", "transpose({})"};
  std::vector<Misproduct> all;
  for (std::size_t choice = 0; choice < 64; ++choice) {
    const std::size_t v = choice % 4;
    const std::size_t p = choice / 4 % 4;
    const bool swapped = choice / 16 % 2 == 1;
    const bool divides = choice < 32;
    const auto product = [=](const Matrices& m) {
      const glm::dmat4 for_view = form_of(m.view, m.camera, v);
      const glm::dmat4 for_projection = form_of(m.projection, m.unprojection, p);
      return swapped ? for_projection * for_view : for_view * for_projection;
    };
    std::array factors{fmt::format(fmt::runtime(names.at(v)), "V"),
                       fmt::format(fmt::runtime(names.at(p)), "P")};
    if (swapped) std::swap(factors[0], factors[1]);
    const std::string formula = fmt::format("{} × {} × (x, y, z, 1)", factors[0], factors[1]);
    Builders builders = joining(
        [=](const Matrices& m, glm::dvec4 clip) {
          return divides ? divided(product(m) * clip) : glm::dvec3(product(m) * clip);
        },
        camera);
    for (RayBuilder& build : builders)
      all.push_back({formula + (divides ? "" : ", not divided by w"), std::move(build)});

    // The form that sets z and w between its two matrices.
    if (swapped) continue;
    const RayBuilder two_steps = [=](const TheirCamera& lens, const Matrices& m, glm::dvec2 ndc) {
      const glm::dvec4 q = form_of(m.projection, m.unprojection, p) * glm::dvec4(ndc, -1, 1);
      return toward(m.eye(), glm::dvec3(form_of(m.view, m.camera, v) *
                                        glm::dvec4(q.x, q.y, lens.forward_z, divides ? 0 : q.w)));
    };
    all.push_back({fmt::format("{}, then {}{}", factors[1], factors[0],
                               divides ? "" : ", with w not set to 0 between them"),
                   two_steps});
  }
  return all;
}

}  // namespace pickray
