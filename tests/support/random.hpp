// Seeded random inputs.
#pragma once

#include <random>

#include "picking/cursor.hpp"
#include "picking/method.hpp"
#include "scene/trace.hpp"

namespace pickray::test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double real(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
  }
  int whole(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }
  bool chance(double probability) { return real(0, 1) < probability; }
  glm::dvec3 point(double reach) { return {real(-reach, reach), real(-reach, reach), real(-reach, reach)}; }
  glm::dvec3 direction() {
    const double z = real(-1, 1);
    const double angle = real(0, 6.283185307179586);
    return {std::sqrt(1 - z * z) * glm::dvec2(std::cos(angle), std::sin(angle)), z};
  }
  template <typename Table>
  auto among(const Table& table) {
    return table.at(engine_() % table.size());
  }

  Screen screen() {
    const glm::ivec2 size{whole(300, 2000), whole(300, 1200)};
    const glm::ivec2 pixels(glm::dvec2(size) * among(std::array{1.0, 1.25, 1.5, 2.0, 3.0}));
    const glm::ivec2 corner{whole(0, pixels.x / 3), whole(0, pixels.y / 3)};
    return {size,
            pixels,
            {corner.x, corner.y, whole(pixels.x / 3, pixels.x - corner.x),
             whole(pixels.y / 3, pixels.y - corner.y)}};
  }

  // Any convention and any lens.
  CameraSetup setup() {
    CameraSetup setup{among(conventions).key, screen(), {point(20), point(5), direction()}, {}};
    Lens& lens = setup.lens;
    lens = {chance(0.25), real(20, 120), chance(0.5), real(2, 20), real(0.05, 2), real(30, 500), chance(0.3)};
    if (chance(0.3)) lens.shift = {real(-0.4, 0.4), real(-0.4, 0.4)};
    if (chance(0.3))
      (lens.orthographic ? lens.near_depth : lens.far_depth) = lens.orthographic ? -3 : HUGE_VAL;
    return setup;
  }

  glm::dvec2 cursor(const CameraSetup& setup) {
    return cursor_from_fraction(setup, {real(0, 1), real(0, 1)});
  }

  // Any camera, cursor and method, with up to `mistake_count` mistakes and no objects.
  Query query(int mistake_count) {
    const CameraSetup camera = setup();
    Query made{camera, cursor(camera), {among(methods).key}};
    for (int i = 0; i < mistake_count; ++i) made.recipe.mistakes.set(among(known_mistakes).key, true);
    return made;
  }

 private:
  std::mt19937_64 engine_;
};

inline constexpr std::array ray_method_list{Method::near_plane, Method::inverse_projection, Method::unproject,
                                            Method::camera_basis};

// One of each kind, with its planes at the given depths.
inline std::vector<Lens> every_lens(double near, double far) {
  const Lens plain{.fov_degrees = 55, .ortho_height = 9, .near_depth = near, .far_depth = far};
  std::vector<Lens> lenses(7, plain);
  lenses[1].orthographic = lenses[2].orthographic = true;
  lenses[2].reversed_z = lenses[3].reversed_z = lenses[5].reversed_z = true;
  lenses[4].far_depth = lenses[5].far_depth = HUGE_VAL;
  lenses[2].shift = lenses[6].shift = {0.15, -0.1};
  lenses[6].fov_is_horizontal = true;
  return lenses;
}

}  // namespace pickray::test
