// The one-file example, with the X server's own pointer. What it picks is compared with what it draws.
#include <chrono>
#include <set>
#include <thread>

#include "import/bytes.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

// What xwd saves: a header of big-endian numbers, a colour table, and then four bytes for each pixel.
struct WindowDump {
  std::string bytes;

  std::size_t field(std::size_t index) const {
    return number_at<std::uint32_t>(bytes, 4 * index, std::endian::big);
  }
  glm::ivec2 size() const { return {field(4), field(5)}; }

  // The first letter of the colour's name, or '.' for the background.
  char hue_at(glm::ivec2 pixel) const {
    const glm::uvec2 place(pixel);
    const auto packed = number_at<std::uint32_t>(
        bytes, field(0) + 12 * field(19) + place.y * field(12) + std::size_t{4} * place.x);
    const glm::uvec3 c = glm::uvec3(packed >> 16U, packed >> 8U, packed) & 255U;
    if (c.r + c.g + c.b < 120) return '.';
    if (c.g > 4 * c.b) return 'y';
    if (c.b > c.r) return c.g > c.b ? 'g' : c.g > c.r ? 'b' : 'p';
    return 'r';
  }

  // Pixels that are two pixels to either side of a change of colour, along some rows.
  std::vector<glm::ivec2> pixels_near_edges() const {
    std::vector<glm::ivec2> pixels;
    for (int y = size().y / 8; y < size().y - 2; y += size().y / 8) {
      for (int x = 5; x < size().x - 5; ++x) {
        if (hue_at({x, y}) != hue_at({x + 1, y})) pixels.insert(pixels.end(), {{x - 2, y}, {x + 3, y}});
      }
    }
    std::erase_if(pixels, [&](glm::ivec2 p) {
      const auto differs = [&](glm::ivec2 step) { return hue_at(p + step) != hue_at(p); };
      return std::ranges::any_of(std::array<glm::ivec2, 4>{{{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}}, differs);
    });
    return pixels;
  }
};

class Example : public testing::Test {
 protected:
  void SetUp() override {
    folder.run("picking_demo >log 2>&1 & echo $! >pid");
    window = trimmed(folder.run("timeout 60 xdotool search --sync --onlyvisible --name 'Picking demo'").out);
    ASSERT_NE(window, "") << contents_of(folder.path() / "log");
  }
  void TearDown() override { folder.run("kill $(cat pid); xdotool mousemove 1399 899"); }

  void xdotool(const std::string& words) {
    ASSERT_EQ(folder.run("xdotool " + replace_all(words, "@", window)).status, 0);
  }
  WindowDump dump() const { return {folder.run("xwd -silent -id " + window).out}; }

  // The first picture for which this holds, if one comes.
  std::optional<WindowDump> picture_with(const std::function<bool(const WindowDump&)>& holds) const {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (std::chrono::steady_clock::now() < deadline) {
      if (WindowDump picture = dump(); holds(picture)) return picture;
    }
    return std::nullopt;
  }

  // Once it has stopped changing, with the pointer in a corner where there is no box.
  WindowDump plain_picture() {
    xdotool("mousemove --window @ 1 1");
    std::string before;
    const auto is_steady = [&](const WindowDump& now) {
      std::this_thread::sleep_for(std::chrono::milliseconds(300));
      return std::exchange(before, now.bytes) == now.bytes && !now.pixels_near_edges().empty();
    };
    return picture_with(is_steady).value();
  }

  // Pointing at a pixel must turn the box that is drawn there yellow, and no other.
  void expect_picks_to_match(const WindowDump& plain) {
    const std::vector<glm::ivec2> pixels = plain.pixels_near_edges();
    std::set<char> hues;
    for (const glm::ivec2 pointer : pixels) {
      const char wanted = plain.hue_at(pointer);
      hues.insert(wanted);
      xdotool(fmt::format("mousemove --window @ {} {}", pointer.x, pointer.y));
      const auto is_right = [&](const WindowDump& now) {
        return std::ranges::all_of(pixels, [&](glm::ivec2 p) {
          return (now.hue_at(p) == 'y') == (wanted != '.' && plain.hue_at(p) == wanted);
        });
      };
      ASSERT_TRUE(picture_with(is_right)) << "at " << pointer.x << ", " << pointer.y << ", over " << wanted;
    }
    EXPECT_GE(hues.size(), 4U);
  }

  Scratch folder;
  std::string window;
};

TEST_F(Example, HighlightsTheBoxUnderThePointerBeforeAndAfterFlying) {
  expect_picks_to_match(plain_picture());
  xdotool("windowsize @ 700 600 windowfocus @");
  const WindowDump resized = plain_picture();
  xdotool("keydown s sleep 0.5 keyup s");
  const WindowDump flown = plain_picture();
  xdotool(
      "mousemove --window @ 300 300 sleep 0.3 mousedown 3 sleep 0.3 mousemove --window @ 320 310 sleep 0.3 "
      "mouseup 3 sleep 0.3");
  const WindowDump turned = plain_picture();
  EXPECT_TRUE(resized.bytes != flown.bytes && flown.bytes != turned.bytes);
  expect_picks_to_match(turned);
}

// The example, with the GLM snippet added as its comment says. Its argument chooses a fault.
std::string example_with_snippet() {
  std::string source = contents_of(source_file("examples/picking_demo.cpp"));
  for (
      const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{
          {"#include <glad/gl.h>",
           "#define GL_GLEXT_PROTOTYPES\n#define GLFW_INCLUDE_GLEXT\n#include <string>\nstd::string "
           "fault;\n#include \"snippet.hpp\""},
          {"gladLoadGL(glfwGetProcAddress)", "1"},
          {"int main() {", "int main(int, char** words) { fault = words[1];"},
          {"Picking demo", "Snippet demo"},
          {"  Camera camera;",
           R"(Camera camera; if (fault == "locked") glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_DISABLED);)"},
          {"    // Pick in every frame,", R"(if (fault == "locked") cursor = glm::dvec2(size) / 2.0;
                                            if (fault == "flip") cursor.y = size.y - cursor.y;
                                            // Pick in every frame,)"},
          {"glm::vec2(size), camera.fov_y",
           R"(fault == "size" ? glm::vec2(1280, 720) : glm::vec2(size), camera.fov_y)"},
          {"fov_y, camera.view())", R"(fov_y, fault == "stale" ? Camera{{3, 4, 8}}.view() : camera.view()))"},
          {"*distance < least_distance",
           R"(*distance < (fault == "short" ? std::min(8.5F, least_distance) : least_distance))"},
          {"glViewport(0, 0, pixels.x, pixels.y);",
           R"(fault == "viewport" ? glViewport(160, 20, 800, 450) : glViewport(0, 0, pixels.x, pixels.y);)"},
          {"    glfwSwapBuffers(window);", R"(static bool was_down = false;
              const bool is_down = glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS;
              if (is_down && !was_down) {
                print_ray_report(window, "clip_from_world");
                if (fault != "point") print_entry("origin", ray.origin), print_entry("direction", ray.direction);
                if (fault == "point") print_entry("point", ray.origin + 7.0F * ray.direction);
                for (const Box& box : boxes) print_box(std::to_string(&box - boxes.data()).c_str(), glm::mat4(1), box.min, box.max);
                std::printf("hit %s\n", fault == "point" ? "?" : picked ? std::to_string(picked - boxes.data()).c_str() : "none");
              }
              if (is_down != was_down) std::printf("button\n"), std::fflush(stdout);
              was_down = is_down;
              glfwSwapBuffers(window);)"}}) {
    EXPECT_THAT(source, HasSubstr(from));
    source = replace_all(source, from, to);
  }
  return source;
}

TEST(GlmSnippet, AsksTheWindowAndTheShaderSoThatItShowsEachFaultInTheExample) {
  const Scratch folder;
  folder.write("demo.cpp", example_with_snippet());
  const Finished built = folder.run("pickray snippet glm >snippet.hpp && '" PICKRAY_COMPILER
                                    "' -std=c++17 demo.cpp -o demo -lglfw -lGL");
  ASSERT_EQ(built.status, 0) << built.errors;
  folder.write("click.sh", R"sh(./demo $1 >log & trap "kill $!; wait; xdotool mousemove 1399 899" EXIT
    window=$(timeout 60 xdotool search --sync --onlyvisible --name 'Snippet demo'); xdotool windowfocus --sync $window; seen=0
    for place in '270 250' '460 340' '560 200' '720 320' '850 90' '200 480'; do
      xdotool mousemove --window $window $place
      for action in mousedown mouseup; do
        xdotool $action 1; seen=$((seen + 1))
        timeout 30 sh -c "until [ \$(grep -c button log) = $seen ]; do sleep 0.02; done" || exit
      done
    done
    pickray diagnose --report log)sh");
  for (const auto& [fault, words] : std::vector<std::pair<std::string, std::string>>{
           {"none", "rays and your hits are correct at these 6"},
           {"point", "rays are correct at these 6"},
           {"locked", "are correct at these 6"},
           {"flip", "Mistake: y-not-flipped"},
           {"size", "moves 0.750 times as far"},
           {"viewport", "Mistake: window-for-viewport"},
           {"stale", "They start at (3, 4, 8), but the eye is at (2, 4, 8)"},
           {"short", "Mistake: ray-too-short"}}) {
    const Finished done = folder.run("sh click.sh " + fault);
    EXPECT_THAT(done.out, HasSubstr(words)) << fault << done.errors;
  }
}

TEST(Readme, ShowsTheExamplesOwnFormula) {
  const std::string readme = contents_of(source_file("README.md"));
  const std::size_t start = readme.find("Ray ray_under_cursor");
  ASSERT_NE(start, std::string::npos);
  const std::string shown = readme.substr(start, readme.find("```", start) - start);
  EXPECT_EQ(std::ranges::count(shown, '\n'), 10);
  EXPECT_THAT(contents_of(source_file("examples/picking_demo.cpp")), HasSubstr(shown));
}

}  // namespace
}  // namespace pickray::test
