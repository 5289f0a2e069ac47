// Benchmarks of picking: building and searching the BVH, whole picks, and diagnosis.
#include <cstdlib>

#include "diagnose/fault/single_direction.hpp"
#include "geometry/mesh.hpp"
#include "import/model_file.hpp"
#include "ratio.hpp"
#include "scene/trace.hpp"
#include "support/embree.hpp"
#include "support/scan.hpp"

namespace pickray::bench {
namespace {

// The model file that PICKRAY_MODEL names. scripts/bench sets it to the Stanford dragon.
TriangleList large_model() {
  const char* file = std::getenv("PICKRAY_MODEL");
  if (file == nullptr) throw std::runtime_error("PICKRAY_MODEL must name a model; scripts/bench sets it");
  std::vector<std::string> notes;
  Progress progress;
  TriangleList list = read_model(file, notes, progress);
  return {std::move(list.positions), std::move(list.triangles)};
}

double seconds_per_ray(const std::vector<ObjectRay>& rays, auto intersect) {
  const auto shoot_all = [&] {
    for (const ObjectRay& ray : rays) benchmark::DoNotOptimize(intersect(ray));
  };
  return seconds_for(shoot_all) / static_cast<double>(rays.size());
}

double seconds_per_ray(const std::vector<ObjectRay>& rays, const Mesh& mesh) {
  return seconds_per_ray(rays, [&](const ObjectRay& ray) { return mesh.intersect(ray, {}); });
}

double seconds_to_build(TriangleList list) {
  std::optional<Mesh> mesh;
  return seconds_for([&] { mesh.emplace(std::move(list)); });
}

void nearest_hit_against_embree(benchmark::State& state) {
  const TriangleList list = large_model();
  const Mesh mesh(list);
  test::EmbreeMesh embree(list, true);
  embree.build();
  const auto rays = test::rays_at(mesh.bounds(), 300'000);
  report_ratio(
      state, [&] { return seconds_per_ray(rays, mesh); },
      [&] { return seconds_per_ray(rays, [&](const ObjectRay& ray) { return embree.intersect(ray); }); });
  state.counters["bytes_per_triangle"] =
      static_cast<double>(mesh.picking_bytes()) / static_cast<double>(mesh.triangle_count());
}
BENCHMARK(nearest_hit_against_embree)->Apply(in_rounds);

void build_against_embree(benchmark::State& state) {
  const TriangleList list = large_model();
  report_ratio(
      state, [&] { return seconds_to_build(list); },
      [&] {
        test::EmbreeMesh embree(list, false);
        return seconds_for([&] { embree.build(); });
      });
}
BENCHMARK(build_against_embree)->Apply(in_rounds);

// The argument is the number of triangles in the smaller mesh.
void build_ten_times_the_triangles(benchmark::State& state) {
  const auto count = static_cast<std::size_t>(state.range());
  const TriangleList small = test::irregular_scan(count);
  const TriangleList large = test::irregular_scan(10 * count);
  report_ratio(
      state, [&] { return seconds_to_build(large); }, [&] { return seconds_to_build(small); });
}
BENCHMARK(build_ten_times_the_triangles)->Arg(100'000)->Arg(1'000'000)->Apply(in_rounds);

void query_ten_times_the_triangles(benchmark::State& state) {
  const auto count = static_cast<std::size_t>(state.range());
  const Mesh small(test::irregular_scan(count));
  const Mesh large(test::irregular_scan(10 * count));
  const auto rays = test::rays_at(large.bounds(), 300'000);
  report_ratio(
      state, [&] { return seconds_per_ray(rays, large); }, [&] { return seconds_per_ray(rays, small); });
  state.counters["bytes_per_triangle"] =
      static_cast<double>(large.picking_bytes()) / static_cast<double>(large.triangle_count());
}
BENCHMARK(query_ten_times_the_triangles)->Arg(100'000)->Arg(1'000'000)->Apply(in_rounds);

// Our side is the whole pick, with every step recorded and the round trip. The reference does only the
// intersection tests.
void pick_10000_objects_against_testing_each(benchmark::State& state) {
  test::Random random(1);
  std::vector<Object> objects;
  while (objects.size() < 10'000) {
    objects.push_back(make_object(shapes.at(objects.size() % 4).key, "", 0));
    objects.back().placement = {random.point(50), random.point(180), random.point(0.3) + 0.7};
  }
  Query query{
      {.pose = {{10, 30, 110}, {0, 0, 0}}, .lens = {.far_depth = 300}}, {}, {}, {}, make_objects(objects)};
  const auto seconds_per_pick = [&](auto pick) {
    test::Random cursors(2);
    const auto pick_all = [&] {
      for (int i = 0; i < 500; ++i) {
        query.cursor = cursors.cursor(query.setup);
        pick();
      }
    };
    return seconds_for(pick_all) / 500;
  };
  const auto test_each = [&] {
    const WorldRay ray = pick_ray(query.setup, query.cursor).value();
    const Interval range = between_planes(query.setup, ray);
    for (std::size_t i = 0; i < objects.size(); ++i)
      benchmark::DoNotOptimize(query.objects->hit(i, ray, range));
  };
  report_ratio(
      state, [&] { return seconds_per_pick([&] { benchmark::DoNotOptimize(trace_of(query)); }); },
      [&] { return seconds_per_pick(test_each); });
}
BENCHMARK(pick_10000_objects_against_testing_each)->Apply(in_rounds);

// The slowest case: every set of mistakes is tried, and none fits.
void unexplained_diagnosis(benchmark::State& state) {
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(diagnose_direction({}, {1000, 200}, {{0.3, 0.9, 0.1}}));
}
BENCHMARK(unexplained_diagnosis)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pickray::bench
