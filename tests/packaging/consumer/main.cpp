// A program written against the first release. It must go on compiling, unchanged.
#include <cstdio>
#include <picking/derive.hpp>
#include <picking/project.hpp>

int main() {
  pickray::CameraSetup setup;
  setup.screen = {{800, 400}, {1600, 800}, {0, 0, 1600, 800}};
  setup.pose = {{0, 0, 0}, {0, 0, -1}, {0, 1, 0}};
  setup.lens.fov_degrees = 90;

  const auto ray = pickray::pick_ray(setup, {600, 100});
  const pickray::Derivation derivation = pickray::derive(setup, {600, 100}, {pickray::Method::unproject});
  if (!ray || derivation.notes["x_ndc"].number() != 0.5 || !pickray::project(setup, ray->at(5))) return 1;
  std::printf("%.3f %.3f %.3f\n", ray->direction.x, ray->direction.y, ray->direction.z);
}
