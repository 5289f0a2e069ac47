// What happens when memory or the disk runs out, or a reader crashes.
#include <pthread.h>
#include <stb_image_write.h>
#include <sys/resource.h>

#include <csignal>
#include <thread>

#include "platform/isolate.hpp"
#include "scene/scene_file.hpp"
#include "support/bare_workspace.hpp"
#include "support/model_files.hpp"

namespace pickray::test {
namespace {

// For the command that follows. The sanitizers reserve more addresses than any limit allows.
std::string memory_limit(int megabytes) {
  return PICKRAY_SANITIZED == 1 ? "" : fmt::format("ulimit -v {};", 1024 * megabytes);
}

TEST_F(ModelFile, TooManyTrianglesAreRefusedFromTheHeader) {
  std::string stl(80, ' ');
  append_u32(stl, 21'000'000);
  std::filesystem::resize_file(folder.write("a.stl", stl),
                               84 + 50 * 21'000'000);  // a hole, which takes no room
  const Finished done = folder.run(fmt::format("{} pickray trace a.stl --cursor 1,1", memory_limit(400)));
  EXPECT_THAT(done.errors, HasSubstr("a.stl: it has more than the limit of 20000000 triangles"));
}

TEST_F(ModelFile, TheLargestHeightMapFitsIn400Megabytes) {
  const std::vector<unsigned char> greys(std::size_t{4097} * 4097, 128);
  stbi_write_force_png_filter = 0;
  stbi_write_png((folder.path() / "a.png").c_str(), 4097, 4097, 1, greys.data(), 0);
  const Finished done = folder.run(fmt::format("{} pickray trace a.png --cursor 640,360", memory_limit(400)));
  EXPECT_THAT(done.out, HasSubstr("Hits, nearest first")) << done.errors;
}

TEST_F(ModelFile, AReaderThatCrashesOrIsCancelledTakesNothingWithIt) {
  EXPECT_THAT(error_of([&] {
                run_isolated([](const WorkContext&) { return std::to_string(raise(SIGKILL)); }, progress);
              }),
              HasSubstr("crashed"));
  const std::jthread watcher([&] {
    while (progress.fraction == 0) std::this_thread::yield();
    progress.cancel = true;
  });
  const auto endless = [](const WorkContext& context) {
    context.report(0.5F);
    return std::to_string(pause());
  };
  EXPECT_THROW(run_isolated(endless, progress), Cancelled);
}

TEST_F(ModelFile, AReaderIsHeldToItsMemoryWhereTheSystemSetsNoLimit) {
  const auto greedy = [](const WorkContext&) {
    constexpr rlimit none{RLIM_INFINITY, RLIM_INFINITY};
    if (setrlimit(RLIMIT_AS, &none) != 0) return std::string("the limit could not be lifted");
    return std::string(std::size_t{2500} << 20U, 'x').substr(0, 9);
  };
  EXPECT_THAT(error_of([&] { run_isolated(greedy, progress); }), HasSubstr("far more memory"));
}

TEST(Saving, AFailedSaveLeavesTheOldFileAndNoLitter) {
  const Scratch folder;
  const Path path = folder.write("kept.json", "{}");
  const Finished full_disk = folder.run(
      "trap '' XFSZ; mkdir out; echo old >out/problem-1-1.json; ulimit -f 1; pickray worksheet --seed 1 "
      "--out out");
  EXPECT_EQ(full_disk.status, 1);
  EXPECT_EQ(contents_of(folder.path() / "out/problem-1-1.json"), "old\n");
  EXPECT_EQ(folder.run("ls -A out").out, "problem-1-1.json\n");
  EXPECT_THAT(error_of([&] { save_scene({}, path / "inside.json"); }), HasSubstr("cannot be written"));
}

TEST(Threads, ADeepModelLoadsWhereThreadsGetSmallStacks) {
  BareWorkspace bare;
  Workspace& workspace = bare.workspace;
  const Scratch folder;
  std::string nodes = R"(<instance_geometry url="#g"/>)";
  for (int i = 0; i < 900; ++i) nodes = fmt::format("<node>{}</node>", nodes);
  const Path path =
      folder.write("deep.dae", R"(<COLLADA version="1.4.1"><library_geometries><geometry id="g"><mesh>
      <source id="p"><float_array id="a" count="9">0 0 0 1 0 0 0 1 0</float_array><technique_common>
      <accessor source="#a" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
      <param name="Z" type="float"/></accessor></technique_common></source>
      <vertices id="v"><input semantic="POSITION" source="#p"/></vertices><triangles count="1">
      <input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles></mesh></geometry></library_geometries>
      <library_visual_scenes><visual_scene id="s">)" +
                                   nodes + R"(</visual_scene></library_visual_scenes>
      <scene><instance_visual_scene url="#s"/></scene></COLLADA>)");
  pthread_attr_t small;
  pthread_attr_init(&small);
  pthread_attr_setstacksize(&small, std::size_t{512} << 10U);
  ASSERT_EQ(pthread_setattr_default_np(&small), 0);
  open_file(workspace, path);
  workspace.files.loading->wait(600);
  take_loaded_file(workspace);
  EXPECT_EQ(workspace.error, "");
  EXPECT_EQ((*workspace.scene().objects)[0].name, "deep");
}

}  // namespace
}  // namespace pickray::test
