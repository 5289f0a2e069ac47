#include "course/worksheet/problems.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

class CommandLine : public testing::Test {
 protected:
  Finished run(const std::string& arguments) const {
    return folder.run("env -u DISPLAY -u WAYLAND_DISPLAY pickray " + arguments);
  }

  Scratch folder;
  Path wall = folder.write("wall.json", R"({"window": {"size": [800, 400]},
      "camera": {"position": [0, 0, 0], "target": [0, 0, -1], "fov_y_degrees": 90},
      "objects": [{"name": "wall", "shape": "box", "position": [0, 0, -11], "scale": [99, 99, 1]}]})");
};

TEST_F(CommandLine, TracePrintsOneJsonLineForEachCursor) {
  const Finished done = run("trace --cursor 600,100 wall.json --cursor -5,3 --json");
  ASSERT_EQ(done.status, 0) << done.errors;
  std::string_view lines = done.out;
  const Json hit = Json::parse(take_line(lines));
  const Json outside = Json::parse(take_line(lines));
  EXPECT_TRUE(lines.empty());
  EXPECT_EQ(hit["method"], "near-plane");
  EXPECT_EQ(hit["ndc"], Json::parse("[0.5, 0.5]"));
  EXPECT_EQ(hit["window"]["viewport"], Json::parse("[0, 0, 800, 400]"));
  EXPECT_EQ(hit["camera"]["far"], 40);
  EXPECT_TRUE(is_near(vec3_of(hit["ray"]["direction"]), glm::dvec3(2, 1, -2) / 3.0, 1e-15));
  EXPECT_NEAR(hit["hits"][0]["distance"].get<double>(), 15, 1e-12);
  EXPECT_EQ(hit["hits"][0]["normal"], Json::parse("[0, 0, 1]"));
  EXPECT_EQ(outside["inside_viewport"], false);
  EXPECT_TRUE(outside["ray"].is_null() && outside["hits"].empty());
}

TEST_F(CommandLine, FlagsOverrideTheFile) {
  const Json line = Json::parse(run("trace wall.json --cursor=600,100 --method unproject --mistake "
                                    "y-not-flipped --mistake aspect-ignored --far 20 --json")
                                    .out);
  EXPECT_EQ(line["method"], "unproject");
  EXPECT_TRUE(is_near(vec3_of(line["hits"][0]["point"]), {5, -5, -10}, 1e-9));
  EXPECT_TRUE(is_near(vec3_of(line["right"]["hits"][0]["point"]), {10, 5, -10}, 1e-9));
}

TEST_F(CommandLine, DiagnoseNeedsNoSceneFile) {
  for (const char* direction :
       {"'vec3(2.0f, -1.0f, -2.0f)'", "'[0.667, -0.333, -0.667]'", ".667,-.333,-.667"}) {
    const Json line = Json::parse(
        run(fmt::format("diagnose --window-size 800x400 --position 0,0,0 --target 0,0,-1 --fov-y 90 "
                        "--cursor 600,100 --json --direction {}",
                        direction))
            .out);
    EXPECT_EQ(line["verdict"], "explained");
    EXPECT_EQ(line["explanations"], Json::parse(R"([["y-not-flipped"]])"));
    EXPECT_NEAR(line["error_degrees"].get<double>(), 38.9, 0.05);
  }
  EXPECT_THAT(run("diagnose wall.json --cursor 200,100 --direction -.667,.333,-.667").out,
              HasSubstr("is correct"));
}

TEST_F(CommandLine, FailuresHaveTheirStatusAndSayWhy) {
  folder.write("bad.json", R"({"camera": {"near": -1}})");
  const std::vector<std::tuple<const char*, int, const char*>> cases{
      {"trace", 2, "--cursor"},
      {"trace --cursor 1", 2, "--cursor"},
      {"trace --cursor nan,1", 2, "--cursor"},
      {"trace --cursor 1,1 --method guess", 2, "--method: \"guess\" is not one of near-plane"},
      {"trace --cursor 1,1 --mistake typo", 2, "--mistake"},
      {"trace --cursor 1,1 --near 0", 2, "--near"},
      {"diagnose --cursor 1,1 --direction 0,0,0", 2, "--direction"},
      {"worksheet --seed -1 --out x", 2, "--seed"},
      {"--window-size 0x0", 2, "--window-size"},
      {"--space nowhere", 2, "--space"},
      {"--lesson nothing", 2, "pixel, ndc"},
      {"--lesson ndc:99", 2, "pages 1 to 7"},
      {"--lesson ndc:the-sqare", 2, "the-square"},
      {"worksheet --out a", 2, "--seed is required"},
      {"slides nothing --out s.pdf", 2, "pixel, ndc"},
      {"--frobnicate", 2, "--frobnicate"},
      {"trace bad.json --cursor 1,1", 1, "bad.json: camera.near"},
      {"bad.json", 1, "bad.json: camera.near"},
      {"trace gone.json --cursor 1,1", 1, "gone.json: cannot be read"},
      {"", 1, "xvfb-run"},
      {"trace --cursor 1,1 --method depth-buffer", 1, "no display"}};
  for (const auto& [arguments, status, message] : cases) {
    const Finished done = run(arguments);
    EXPECT_EQ(done.status, status) << arguments;
    EXPECT_THAT(done.errors, HasSubstr(message));
    EXPECT_EQ(done.out, "");
  }
}

TEST_F(CommandLine, WorksheetsRepeatForASeedAndMatchTheirScenes) {
  ASSERT_EQ(run("worksheet --seed 7 --out a").status + run("worksheet --seed 7 --out 'b/c d'").status +
                run("worksheet --seed 8 --out a").status,
            0);
  const auto page = [&](const char* name) { return contents_of(folder.path() / name); };
  const std::string key = page("a/key-7.html");
  EXPECT_EQ(key, page("b/c d/key-7.html"));
  EXPECT_NE(replace_all(page("a/key-8.html"), "8", "7"), replace_all(key, "8", "7"));
  EXPECT_THAT(page("a/worksheet-7.html"), AllOf(HasSubstr("<svg"), Not(HasSubstr("class=\"answer\"")),
                                                Not(HasSubstr("http")), Not(HasSubstr("src="))));

  const Json cursor = Json::parse(page("a/problem-7-1.json"))["view"]["pin"]["cursor"];
  const Json line =
      Json::parse(run("trace a/problem-7-1.json --json --cursor " + test::quoted(to_line(cursor))).out);
  const glm::dvec3 point = glm::round(vec3_of(line["hits"][0]["point"]) * 1e4) / 1e4 + 0.0;
  EXPECT_THAT(key, HasSubstr(replace_all(
                       fmt::format("\"answer\">({:g}, {:g}, {:g})", point.x, point.y, point.z), "-", "−")));
}

TEST(Problems, CanBeWorkedOnPaper) {
  for (const Problem& problem : make_problems(1, 120)) {
    const Pick pick = pick_with(resting_query(problem.scene));
    for (const glm::dvec3 v : {pick.derivation.notes["p_view"].xyz(), pick.derivation.notes["d_world"].xyz(),
                               pick.hits.at(0).point.vec()}) {
      ASSERT_TRUE(is_near(v * 8.0, glm::round(v * 8.0), 1e-9)) << "not in eighths";
    }
  }
}

TEST(FlagsBeforeACommand, AreRefusedIfTheyWouldHaveNoEffect) {
  const Scratch folder;
  const Finished done = folder.run("pickray --screenshot z.png --lesson 1 trace --cursor 1,1");
  EXPECT_EQ(done.status, 2);
  EXPECT_THAT(done.errors, HasSubstr("--lesson and --screenshot would have no effect"));
  EXPECT_EQ(folder.run("pickray --window-size 80x60 trace --cursor 1,1").status, 2);
  EXPECT_EQ(folder.run("pickray --fov-y 30 trace --cursor 1,1").out,
            folder.run("pickray trace --fov-y 30 --cursor 1,1").out);
}

}  // namespace
}  // namespace pickray::test
