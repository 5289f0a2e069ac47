// Benchmarks of the running app: the time for a frame, and the CPU that it uses when idle.
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <ctime>
#include <thread>

#include "app/app.hpp"
#include "geometry/mesh.hpp"
#include "ratio.hpp"
#include "scene/scene_file.hpp"
#include "support/scan.hpp"
#include "workspace/actions.hpp"

namespace pickray::bench {
namespace {

Scene scene_with_scan() {
  Scene scene = built_in_scene();
  std::vector<Object> objects = scene.objects->all();
  objects[0].surface = std::make_shared<const Mesh>(test::irregular_scan(1'000'000));
  objects[0].placement.scale = glm::dvec3(1.1);
  scene.objects = make_objects(std::move(objects));
  return scene;
}

// Times whole frames, including the buffer swap, while the mouse circles over the objects.
double seconds_per_frame(App& app, const Scene& scene, bool views, bool flying = false) {
  constexpr int frames = 60;
  show_document(app.workspace(), Document(scene));
  app.draws_views = views;
  double last_seconds = 0;  // the app chooses draft quality from the real frame time
  const auto draw = [&](int i) {
    const glm::dvec2 fraction = 0.5 + 0.25 * glm::dvec2(std::cos(0.105 * i), 0.6 * std::sin(0.105 * i));
    app.window().events() = {{Event::Kind::move, glm::dvec2(app.layout().camera.at(fraction))}};
    if (flying) app.workspace().scene().pose.position.x += 0.01;
    last_seconds = seconds_for([&] {
      app.frame(last_seconds);
      app.present();
      glFinish();
    });
  };
  for (int i = 0; i < 3; ++i) draw(0);
  while (!flying && app.shows_draft()) draw(0);
  const auto draw_all = [&] {
    for (int i = 0; i < frames; ++i) draw(i);
  };
  return seconds_for(draw_all) / frames;
}

void frame_against_panels_alone(benchmark::State& state) {
  App app({glm::ivec2(1280, 720)});
  const Scene scene = built_in_scene();
  report_ratio(
      state, [&] { return seconds_per_frame(app, scene, true); },
      [&] { return seconds_per_frame(app, scene, false); });
}
BENCHMARK(frame_against_panels_alone)->Apply(in_rounds);

void million_triangles_against_default_frame(benchmark::State& state) {
  App app({glm::ivec2(1280, 720)});
  const Scene heavy = scene_with_scan();
  const Scene plain = built_in_scene();
  report_ratio(
      state, [&] { return seconds_per_frame(app, heavy, true); },
      [&] { return seconds_per_frame(app, plain, true); });
}
BENCHMARK(million_triangles_against_default_frame)->Apply(in_rounds);

void flying_against_default_frame(benchmark::State& state) {
  App app({glm::ivec2(1280, 720)});
  const Scene scene = built_in_scene();
  report_ratio(
      state, [&] { return seconds_per_frame(app, scene, true, true); },
      [&] { return seconds_per_frame(app, scene, true); });
}
BENCHMARK(flying_against_default_frame)->Apply(in_rounds)->Iterations(5);

void flying_round_million_triangles_against_default_scene(benchmark::State& state) {
  App app({glm::ivec2(1280, 720)});
  const Scene heavy = scene_with_scan();
  const Scene plain = built_in_scene();
  report_ratio(
      state, [&] { return seconds_per_frame(app, heavy, true, true); },
      [&] { return seconds_per_frame(app, plain, true, true); });
}
BENCHMARK(flying_round_million_triangles_against_default_scene)->Apply(in_rounds)->Iterations(5);

void one_pixel_against_whole_depth_buffer(benchmark::State& state) {
  const Window context({.visible = false});
  ObjectDrawer drawer;
  DepthProbe probe(drawer);
  const Scene scene = built_in_scene();
  const Query query{scene.setup(Screen()), {}, {}, {}, scene.objects};
  report_ratio(
      state, [&] { return 1e-6 * probe.measure(query, false).one_pixel; },
      [&] { return 1e-6 * probe.measure(query, false).whole_buffer; });
}
BENCHMARK(one_pixel_against_whole_depth_buffer)->Apply(in_rounds);

// The program's CPU time divided by the elapsed time, after it has started.
void left_alone(benchmark::State& state) {
  std::string binary = PICKRAY_BINARY;
  const std::array<char*, 2> arguments{binary.data(), nullptr};
  pid_t child = 0;
  clockid_t clock{};
  if (posix_spawn(&child, binary.c_str(), nullptr, nullptr, arguments.data(), environ) != 0 ||
      clock_getcpuclockid(child, &clock) != 0) {
    return state.SkipWithError("the app could not be started");
  }
  const auto used = [&] {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
  };
  std::this_thread::sleep_for(std::chrono::seconds(4));
  const double before = used();
  for ([[maybe_unused]] auto round : state) std::this_thread::sleep_for(std::chrono::seconds(5));
  state.counters["percent_of_a_core"] = 100 * (used() - before) / 5;
  if (waitpid(child, nullptr, WNOHANG) != 0) return state.SkipWithError("the app did not stay up");
  kill(child, SIGTERM);
  waitpid(child, nullptr, 0);
}
BENCHMARK(left_alone)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace pickray::bench
