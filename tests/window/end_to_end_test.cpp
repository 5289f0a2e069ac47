// The binary itself, with the X server's own pointer and keyboard.
#include <stb_image.h>

#include <thread>

#include "render/image.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

Image load_png(const Path& path) {
  Image image;
  stbi_uc* bytes = stbi_load(path.c_str(), &image.size.x, &image.size.y, nullptr, 3);
  const auto* pixels = reinterpret_cast<const glm::u8vec3*>(bytes);
  image.pixels.assign(pixels, pixels + std::ptrdiff_t{image.size.x} * image.size.y);
  stbi_image_free(bytes);
  return image;
}

bool eventually(const std::function<bool()>& condition) {
  for (int i = 0; i < 1500; ++i) {
    if (condition()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return false;
}

// A ball of radius 1 at the origin, before a wall, seen from 5 units along z with a 90° lens.
constexpr std::string_view ball_scene =
    R"({"camera": {"position": [0, 0, 5], "target": [0, 0, 0], "fov_y_degrees": 90},
    "objects": [{"name": "ball"}, {"name": "wall", "shape": "box", "position": [0, 0, -4], "scale": [3, 3, 1]}]})";

class EndToEnd : public testing::Test {
 protected:
  void start(const std::string& arguments) {
    folder.write("ball.json", ball_scene);
    ASSERT_EQ(folder
                  .run("xdotool mousemove 1399 899; (pickray --window-size 1280x720 --log log.jsonl " +
                       arguments + " & echo $! >pid; wait $!; echo $? >status) >app.txt 2>&1 &")
                  .status,
              0);
    ASSERT_TRUE(eventually([&] { return !lines().empty(); }));
    window = trimmed(folder.run("xdotool search --sync --onlyvisible --name pickray").out);
    xdotool("windowfocus --sync " + window);
  }

  // It must quit cleanly, having printed nothing: an OpenGL error would be printed.
  void TearDown() override {
    if (window.empty()) return;
    xdotool("key ctrl+q");
    EXPECT_TRUE(eventually([&] { return folder.run("test -s status").status == 0; }));
    EXPECT_EQ(folder.run("cat status app.txt || kill $(cat pid)").out, "0\n");
  }

  void xdotool(const std::string& arguments) const {
    EXPECT_EQ(folder.run("xdotool " + arguments).status, 0) << arguments;
  }
  void move_to(glm::ivec2 place) const {
    xdotool(fmt::format("mousemove --window {} {} {}", window, place.x, place.y));
  }

  std::vector<Json> lines() const {
    const std::string text =
        std::filesystem::exists(folder.path() / "log.jsonl") ? contents_of(folder.path() / "log.jsonl") : "";
    std::vector<Json> all;
    for (std::string_view rest = text; rest.find('\n') != std::string_view::npos;)
      all.push_back(Json::parse(take_line(rest)));
    return all;
  }
  Json point_at(glm::ivec2 place) const {
    move_to(place);
    EXPECT_TRUE(eventually([&] { return lines().back()["cursor"] == json_of(glm::dvec2(place)); }));
    return lines().back();
  }
  // It also shows that every earlier event has been dealt with.
  Image screenshot() {
    const Path path = folder.path() / fmt::format("pickray-{:03}.png", ++screenshots);
    xdotool("key F12");
    EXPECT_TRUE(eventually([&] { return std::filesystem::exists(path); }));
    return load_png(path);
  }
  glm::dvec4 viewport() const {
    const Json v = lines().back()["window"]["viewport"];
    return {v[0].get<double>(), v[1].get<double>(), v[2].get<double>(), v[3].get<double>()};
  }
  glm::ivec2 centre() const {
    return {viewport().x + viewport().z / 2, 720 - viewport().y - viewport().w / 2};
  }

  Scratch folder;
  std::string window;
  int screenshots = 0;
};

TEST_F(EndToEnd, ThePointerCastsARayThatHighlightsWhatItHits) {
  start("ball.json");
  EXPECT_TRUE(point_at({8, 130})["hits"].empty());
  const Image before = screenshot();

  const glm::ivec2 place = centre() + glm::ivec2(14, -8);
  const Json line = point_at(place);
  const glm::dvec4 v = viewport();
  const glm::dvec3 direction =
      glm::normalize(glm::dvec3(place.x - v.x - v.z / 2, 720 - place.y - v.y - v.w / 2, -v.w / 2));
  EXPECT_TRUE(is_near(vec3_of(line["ray"]["direction"]), direction, 1e-12));
  ASSERT_EQ(line["hits"].size(), 2U);
  EXPECT_EQ(line["hits"][0]["object"], "ball");
  EXPECT_NEAR(glm::length(vec3_of(line["hits"][0]["point"])), 1, 1e-12);

  // The ball goes yellow, the wall behind it goes pale, and the sky stays.
  const Image after = screenshot();
  const auto change = [&](glm::ivec2 offset) {
    return after.at(centre() + offset) - before.at(centre() + offset);
  };
  EXPECT_GT(change({-14, 10}).r - change({-14, 10}).b, 15);
  EXPECT_GT(change({-38, -38}).b, 5);
  EXPECT_EQ(change({-150, 120}), glm::ivec3(0));
}

TEST_F(EndToEnd, FlyingUnderAStillMouseRenewsThePickUnlessItIsPinned) {
  start("ball.json");
  const Json first = point_at(centre() + 3);
  xdotool("keydown d");
  EXPECT_TRUE(eventually([&] { return lines().back()["hits"].size() < 2; }));
  xdotool("keyup d");
  EXPECT_EQ(lines().back()["cursor"], first["cursor"]);
  EXPECT_GT(lines().back()["ray"]["origin"][0].get<double>(), 0.9);

  xdotool("key r space");
  const Image pinned = screenshot();
  const std::size_t count = lines().size();
  EXPECT_EQ(lines().back(), first);
  move_to({30, 140});
  xdotool("keydown a sleep 0.4 keyup a");
  EXPECT_NE(screenshot().at(centre() - 25), pinned.at(centre() - 25));
  EXPECT_EQ(lines().size(), count);
  xdotool("key space");
  EXPECT_TRUE(eventually([&] { return lines().back()["cursor"] == Json::parse("[30, 140]"); }));
}

TEST_F(EndToEnd, PanelsMenusAndDragsTakeTheMouse) {
  start("ball.json --panel depth");
  const Json kept = point_at(centre());
  move_to({1100, 300});  // the steps
  move_to({800, 110});   // a slider, dragged out over the view
  xdotool("mousedown 1");
  move_to({100, 200});
  screenshot();
  move_to({800, 110});
  xdotool("mouseup 1");
  move_to({256, 16});  // the File menu, which opens over the view
  xdotool("click 1");
  screenshot();
  move_to({290, 100});
  screenshot();
  EXPECT_EQ(lines().back(), kept);
}

TEST_F(EndToEnd, PresentingFillsTheScreenAndComesBack) {
  start("ball.json");
  point_at({100, 150});
  xdotool("key F5");
  EXPECT_TRUE(eventually([&] { return lines().back()["window"]["size"] == Json::parse("[1400, 900]"); }));
  xdotool("windowfocus --sync " + window + " key Escape");
  EXPECT_TRUE(eventually([&] { return lines().back()["window"]["size"] == Json::parse("[1280, 720]"); }));
  xdotool("windowfocus --sync " + window);
}

TEST_F(EndToEnd, ResizingRenewsThePick) {
  start("ball.json");
  point_at({100, 150});
  xdotool("windowsize " + window + " 1100 680");
  EXPECT_TRUE(
      eventually([&] { return lines().back()["window"]["framebuffer"] == Json::parse("[1100, 680]"); }));
  EXPECT_EQ(lines().back()["cursor"], Json::parse("[100, 150]"));
}

TEST_F(EndToEnd, PreferencesAreKeptAndADamagedFileDoesNotStopTheStart) {
  start("");
  xdotool("key t");
  EXPECT_TRUE(
      eventually([&] { return folder.run("grep 'dark.*false' pickray/preferences.json").status == 0; }));
  const auto brightness_at_start = [&] {
    EXPECT_EQ(folder.run("pickray --window-size 640x400 --screenshot shot.png").status, 0);
    return load_png(folder.path() / "shot.png").at({2, 2}).r;
  };
  EXPECT_GT(brightness_at_start(), 200);
  folder.write("pickray/preferences.json", "{\"dark\": fa\x01");
  EXPECT_LT(brightness_at_start(), 60);
  xdotool("windowfocus --sync " + window);
}

TEST_F(EndToEnd, AFixedWindowLogsWhatTracePrintsAtAnySize) {
  folder.write(
      "fixed.json",
      R"({"convention": "vulkan", "window": {"size": [800, 400], "framebuffer": [1600, 800], "viewport": [100, 50, 1300, 700]},
                                 "objects": [{"shape": "knot", "scale": 3}, {"shape": "box", "position": [0, 0, -3], "scale": 2}]})");
  for (const char* method : {"near-plane", "depth-buffer"}) {
    const Finished traced =
        folder.run(fmt::format("pickray trace fixed.json --cursor 401.5,188 --json --method {}", method));
    EXPECT_FALSE(Json::parse(traced.out)["hits"].empty());
    for (const char* size : {"1024x640", "1333x777"}) {
      const Finished shown = folder.run(
          fmt::format("rm -f log.jsonl; pickray fixed.json --cursor 401.5,188 --method {} --window-size {} "
                      "--log log.jsonl --screenshot shot.png && cat log.jsonl",
                      method, size));
      EXPECT_EQ(shown.out, traced.out) << shown.errors;
      EXPECT_EQ(fmt::format("{0}x{1}", load_png(folder.path() / "shot.png").size.x,
                            load_png(folder.path() / "shot.png").size.y),
                size);
    }
  }
}

TEST_F(EndToEnd, CapsLockWorksAsCtrlWhereItIsMappedSo) {
  ASSERT_EQ(folder.run("setxkbmap -option ctrl:nocaps").status, 0);
  start("ball.json");
  const Json before = point_at(centre());
  xdotool("keydown 66 keydown s sleep 0.3 keyup s keyup 66");
  EXPECT_TRUE(eventually([&] { return folder.run("grep -q version ball.json").status == 0; }));
  screenshot();
  EXPECT_EQ(lines().back(), before);
  folder.run("setxkbmap -option ''");
}

TEST_F(EndToEnd, AScreenshotIsTheSameOnAMonitorOfAnyScale) {
  const auto shot_at = [&](int dpi) {
    const std::string command =
        "xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: {}' && "
        "pickray --window-size 1900x1100 --screenshot shot.png && xprop -root -remove RESOURCE_MANAGER";
    EXPECT_EQ(folder.run(replace_all(command, "{}", std::to_string(dpi))).status, 0);
    return load_png(folder.path() / "shot.png").pixels;
  };
  EXPECT_TRUE(shot_at(96) == shot_at(192));
}

TEST_F(EndToEnd, ADriverWithoutMultisamplingDraws) {
  const Finished done =
      folder.run("GALLIUM_DRIVER=softpipe pickray --window-size 320x200 --screenshot shot.png");
  EXPECT_EQ(done.status, 0) << done.errors;
}

TEST_F(EndToEnd, TooOldAnOpenGlGetsAPlainMessage) {
  const Finished done = folder.run("MESA_GL_VERSION_OVERRIDE=2.1 pickray");
  EXPECT_EQ(done.status, 1);
  EXPECT_THAT(done.errors, HasSubstr("OpenGL 3.3 is not available"));
}

TEST_F(EndToEnd, ADriverWithoutClipControlGivesTheSamePoint) {
  const auto point = [&](const std::string& environment) {
    return vec3_of(Json::parse(
        folder
            .run(environment +
                 " pickray trace --convention vulkan --cursor 800,300 --method depth-buffer --json")
            .out)["hits"][0]["point"]);
  };
  EXPECT_TRUE(is_near(point("MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control"), point(""), 1e-3));
}

TEST(Screenshots, NoStartingFlagMakesOneWaitForEver) {
  const Scratch folder;
  for (const char* flags :
       {"--lesson depth:3 --question 2", "--lesson bugs:3 --question 3 --present", "--mine -- sleep 100"}) {
    const Finished done = folder.run(fmt::format(
        "rm -f a.png; timeout 25 pickray --window-size 640x400 --screenshot a.png {} && test -s a.png",
        flags));
    EXPECT_EQ(done.status, 0) << flags << done.errors;
  }
}

}  // namespace
}  // namespace pickray::test
