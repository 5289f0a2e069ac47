// `pickray check`, the starters and the snippets, through the real command line.
#include <fmt/ranges.h>

#include <pugixml.hpp>

#include "course/built_in.hpp"
#include "diagnose/report/snippets.hpp"
#include "support/starters.hpp"

namespace pickray::test {
namespace {

class Check : public testing::Test {
 protected:
  void fill_in(const std::string& language, const std::string& file,
               const std::pair<std::string, std::string>& change = {"@", "@"}) const {
    folder.write(file, filled_in(contents_of(folder.path() / file), language, change));
  }
  Json levels_for(const std::string& command) const {
    return Json::parse(folder.run("pickray check --json " + command).out)["levels"];
  }

  // Its level, and its first explanation if it has one.
  std::string first_failure_of(const std::string& command) const {
    for (const Json& level : levels_for(command)) {
      if (level["passed"] == true) continue;
      return level["level"].get<std::string>() + " " +
             (level["explanations"].empty() ? "" : level["explanations"][0][0].get<std::string>());
    }
    return "none";
  }

  Scratch folder;
};

TEST_F(Check, EachStarterFailsAsWrittenAndPassesOnceFilledIn) {
  for (const auto& [language, file] :
       {std::pair<std::string, std::string>{"cpp", "ray.cpp"}, {"python", "ray.py"}, {"js", "ray.mjs"}}) {
    ASSERT_EQ(folder.run("pickray starter " + language).status, 0);
    // The commands are the README's own.
    const std::string commands = fmt::format(
        "cd picking-{} && sed -n '/^```sh/,/^pickray check/p' README.md | tail -n +2 | sh -e", language);
    const Finished before = folder.run(commands);
    EXPECT_EQ(before.status, 3);
    EXPECT_THAT(before.out, AllOf(HasSubstr("0 of 6 levels"), HasSubstr("does not follow the cursor"),
                                  testing::Not(HasSubstr("decimals"))));
    fill_in(language, fmt::format("picking-{}/{}", language, file));
    const Finished after = folder.run(commands);
    EXPECT_EQ(after.status, 0) << after.out << after.errors;
    EXPECT_THAT(folder.run("pickray starter " + language).errors, HasSubstr("already exists"));
    EXPECT_EQ(folder.run(commands).status, 0);
  }
}

// The program is put together from the lines on the lessons' pages, in the order in which they are printed.
TEST_F(Check, TheCodeThatTheCoursePrintsPassesEveryLevel) {
  std::string source = contents_of(source_file("tests/data/course-program/start.txt"));
  for (const Lesson& lesson : built_in_lessons()) {
    for (const Page& page : lesson.pages) {
      for (const Block& block : page.prose) {
        if (block.kind == Block::Kind::code) source += fmt::format("{}\n", fmt::join(block.lines, "\n"));
      }
    }
  }
  folder.write("course.cpp", source + contents_of(source_file("tests/data/course-program/rays.txt")));
  folder.write("hits.cpp", source + contents_of(source_file("tests/data/course-program/hits.txt")));
  const Finished done = folder.run(
      "for name in course hits; do '" PICKRAY_COMPILER
      "' -std=c++17 $name.cpp -o $name || exit; done; "
      "for seed in '' --seed=1 --seed=2 --seed=18446744073709551615; do pickray check $seed -- ./course && "
      "pickray check $seed -- ./course unproject && pickray check $seed --part hits -- ./hits || exit; done");
  EXPECT_EQ(done.status, 0) << done.out << done.errors;
  EXPECT_THAT(done.out, AllOf(HasSubstr("6 of 6"), HasSubstr("7 of 7")));
}

TEST_F(Check, EachLevelCatchesItsOwnMistakeAndNamesIt) {
  struct Bug {
    std::string right, wrong, level, name;
  };
  for (const Bug& bug : std::vector<Bug>{
           {"y * t", "-y * t", "plain", "y-not-flipped"},
           {"normalize(cross(forward, q.up))", "cross(forward, q.up)", "plain", "right-not-normalised"},
           {"cross(right, forward)", "q.up", "plain", "up-not-rebuilt"},
           {"q.viewport_size.x / q.viewport_size.y", "16 / 9", "resized", "aspect-stale"},
           {"(1 - q.cursor.y / q.window.y)", "(1 - q.cursor.y / q.framebuffer.y)", "dense", ""},
           {" - q.viewport_corner.", " - 0 * q.viewport_corner.", "viewport", "viewport-origin-ignored"},
           {"if q.ortho_height else", "if False else", "orthographic", "ortho-as-perspective"},
           {"q.up", "Vec3(0, 1, 0)", "rolled", ""}}) {
    folder.run("rm -rf a; pickray starter python --out a");
    fill_in("python", "a/ray.py", {bug.right, bug.wrong});
    for (const char* seed : {"", "--seed 5"})
      EXPECT_EQ(first_failure_of(fmt::format("{} -- python3 a/ray.py", seed)), bug.level + " " + bug.name)
          << seed;
  }
}

TEST_F(Check, EachHitStarterFailsAsWrittenAndPassesOnceFilledIn) {
  for (const auto& [language, file] :
       {std::pair<std::string, std::string>{"cpp", "hits.cpp"}, {"python", "hits.py"}, {"js", "hits.mjs"}}) {
    ASSERT_EQ(folder.run("pickray starter --part hits " + language).status, 0);
    const std::string commands = fmt::format(
        "cd picking-hits-{} && sed -n '/^```sh/,/^pickray check/p' README.md | tail -n +2 | sh -e", language);
    EXPECT_THAT(folder.run(commands).out, AllOf(HasSubstr("0 of 7 levels"), HasSubstr("never hits anything"),
                                                testing::Not(HasSubstr("decimals"))));
    fill_in("hits-" + language, fmt::format("picking-hits-{}/{}", language, file));
    const Finished after = folder.run(commands);
    EXPECT_EQ(after.status, 0) << after.out << after.errors;
  }
}

TEST_F(Check, EachHitLevelCatchesItsOwnMistakeAndNamesIt) {
  for (const auto& [right, wrong, failure] : std::vector<std::array<std::string, 3>>{
           {"return min([root", "return max([root", "sphere far-root"},
           {"enter if enter >= 0 else leave", "leave", "box far-root"},
           {"return s if s >= 0 else MISS", "return s", "edge-cases behind-accepted"},
           {"if rate == 0:", "if rate >= 0:", "edge-cases back-face-culled"},
           {"if d == 0 and not", "if False and not", "edge-cases "},
           {"inverse(thing.model)", "thing.model", "transformed model-not-inverted"},
           {"inverse(thing.model)", "Matrix(Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1), Vec3(0, 0, 0))",
            "transformed model-ignored"},
           {"ray.direction, 0)", "ray.direction, 1)", "transformed direction-as-point"},
           {"origin, 1), d)", "origin, 1), dot(d, d) ** -0.5 * d)", "transformed local-distance"},
           {"if s < best[1]:", "if s < best[1] == MISS:", "nearest first-not-nearest"}}) {
    folder.run("rm -rf a; pickray starter python --part hits --out a");
    fill_in("hits-python", "a/hits.py", {right, wrong});
    for (const char* seed : {"", "--seed 5"})
      EXPECT_EQ(first_failure_of(fmt::format("--part hits {} -- python3 a/hits.py", seed)), failure)
          << wrong << seed;
  }
}

TEST_F(Check, AnswersThatAreReplayedFailUnderAnotherSeed) {
  folder.run("pickray starter python --out a; pickray starter python --part hits --out b");
  fill_in("python", "a/ray.py");
  fill_in("hits-python", "b/hits.py");
  const std::string replay = "sh -c 'while read q; do read a <&3; echo $a; done 3<answers'";
  for (const auto& [part, program] : {std::pair{"rays", "a/ray.py"}, {"hits", "b/hits.py"}}) {
    // The last answer reaches the file before it reaches pickray.
    folder.run(
        fmt::format("rm -f answers; pickray check --part {} --seed 1 -- sh -c 'python3 {} | while read a; do "
                    "echo $a >>answers; echo $a; done'",
                    part, program));
    EXPECT_EQ(folder.run(fmt::format("pickray check --part {} --seed 1 -- {}", part, replay)).status, 0);
    EXPECT_THAT(
        folder.run(fmt::format("pickray check --part {} --seed 2 --gradescope out.json -- {}", part, replay))
            .out,
        HasSubstr("\n0 of "));
    const Json first = Json::parse(contents_of(folder.path() / "out.json"))["tests"][0];
    EXPECT_EQ(Json::array({first["score"], first["max_score"]}), Json::array({0, 1}));
    EXPECT_THAT(first["output"].get<std::string>(), HasSubstr("this question was asked"));
    EXPECT_THAT(first["name"].get<std::string>(), testing::AnyOf("plain", "plane"));
  }
}

TEST_F(Check, AFailingQuestionIsPrintedAsItWasAsked) {
  folder.run("pickray starter python --out a");
  fill_in("python", "a/ray.py", {"cross(right, forward)", "q.up"});
  const std::string out = folder.run("pickray check -- sh -c 'tee asked | python3 a/ray.py'").out;
  EXPECT_THAT(out, AllOf(HasSubstr("eye (4, 3, 7), target (0.5, 1, -1), up (0, 1, 0)"),
                         testing::Not(HasSubstr("transpos"))));
  std::string_view rest = std::string_view(out).substr(out.find("this line:"));
  take_line(rest);
  EXPECT_THAT(contents_of(folder.path() / "asked"), testing::StartsWith(std::string(take_line(rest)) + "\n"));
}

TEST_F(Check, TooFewDecimalsAreBlamedOnlyIfTheyAreTheCause) {
  folder.run("pickray starter python --out a");
  fill_in("python", "a/ray.py");
  const Finished done = folder.run(
      R"(sed -i 's/print(o.x, o.y, o.z, d.x, d.y, d.z,/print(*[f"{v:.2f}" for v in (o.x, o.y, o.z, d.x, d.y, d.z)],/' a/ray.py; pickray check -- python3 a/ray.py)");
  EXPECT_THAT(done.out, HasSubstr("too few decimals"));
}

// The checksum is that of the released questions, without their matrices, whose last digits depend on the
// platform.
TEST_F(Check, WithNoSeedTheQuestionsNeverChange) {
  folder.write("log.sh", R"(while read q; do echo "$q" >>asked; echo 0 0 0 0 0 1; done)");
  EXPECT_THAT(folder.run("pickray check -- sh log.sh >/dev/null; cut -d' ' -f1-23 asked | cksum").out,
              testing::StartsWith("2311690376 9752"));
}

TEST_F(Check, AsksInEachConvention) {
  folder.write(
      "a.py",
      "import sys\nfor line in sys.stdin:\n  n = list(map(float, line.split())); V, P = n[23:39], n[39:55]\n"
      "  x = 2 * (n[0] * n[4] / n[2] - n[6]) / n[8] - 1; y = 1 - 2 * (n[1] * n[5] / n[3] - n[7]) / n[9]\n"
      "  side = [x / P[0] * V[4 * i] + y / abs(P[5]) * V[4 * i + 1] for i in range(3)]\n"
      "  way = [n[13 + i] - n[10 + i] for i in range(3)]; s = sum(w * w for w in way) ** 0.5; o = n[20] > 0\n"
      "  print(*[n[10 + i] + o * side[i] for i in range(3)], *[way[i] / s + (1 - o) * side[i] for i in "
      "range(3)], flush=True)\n");
  for (const char* name : {"direct3d", "vulkan", "webgpu"})
    EXPECT_EQ(folder.run(fmt::format("pickray check --convention {} -- python3 a.py", name)).status, 0)
        << name;
  EXPECT_EQ(levels_for("-- python3 a.py")[3]["fault"],
            "scale-offset");  // OpenGL counts its viewport from the bottom
}

TEST_F(Check, EndsAProgramThatStopsHangsFloodsOrTalksNonsense) {
  for (const auto& [command, words] : std::vector<std::pair<std::string, std::string>>{
           {"./not-there", "could not be started: No such file or directory.\n"},
           {R"(sh -c 'echo "<oops> & \033[2J\377" >&2; exit 7')", "exited with status 7 before it answered."},
           {"sh -c 'kill -SEGV $$'", "signal"},
           {"sh -c 'trap \"\" TERM; sleep 77 & echo $! >child; wait'", "no answer within"},
           {"yes 0 0 0 0 0 1", "more lines than"},
           {"head -c 999999 /dev/zero", "too much output"},
           {"sh -c 'yes >&2'", "too much output"},
           {"cat", "not six numbers"},
           {"sh -c 'while read q; do echo nan 0 0 0 0 0; done'", "NaN"},
           {"echo '$(touch shell)' --json", "\"$(touch shell) --json\", which is not six numbers"}}) {
    const Finished done = folder.run("pickray check --timeout 0.5 --junit out.xml -- " + command);
    EXPECT_EQ(done.status, 3) << command;
    EXPECT_THAT(done.out, AllOf(HasSubstr(words), testing::Not(HasSubstr("\033"))));
    pugi::xml_document xml;
    ASSERT_TRUE(xml.load_file((folder.path() / "out.xml").c_str())) << command;
    EXPECT_EQ(xml.select_nodes("/testsuites/testsuite[@failures=6]/testcase/failure").size(), 6U);
  }
  EXPECT_FALSE(std::filesystem::exists(folder.path() / "shell"));
  EXPECT_NE(folder.run("grep -qs '^State:.S' /proc/$(cat child)/status").status, 0)
      << "its child was left running";
  EXPECT_EQ(folder.run("pickray check").status, 2);
}

TEST_F(Check, EachSnippetPrintsEveryEntryThatAReportNeeds) {
  for (const Snippet& snippet : snippets) {
    const std::string text = folder.run(fmt::format("pickray snippet {}", snippet.id)).out;
    for (const char* entry :
         {"window", "(view|camera|view_projection)", "cursor", "origin", "direction", "object", "meant"})
      EXPECT_THAT(text, testing::ContainsRegex(fmt::format("(\"|\n|\\\\n){}[ \"]", entry))) << snippet.id;
  }
}

TEST_F(Check, OtherEnginesNamesAreUnderstoodAndNoCorrectOneIsBlamed) {
  const auto verdict = [&](const std::string& flags) {
    return Json::parse(folder
                           .run("pickray diagnose --json --window-size 800x400 --position 'vec4(0, 0, 5, 1)' "
                                "--target 0,0,0 --fov-y 90 " +
                                flags)
                           .out)["verdict"];
  };
  EXPECT_EQ(verdict("--convention WebGL --cursor 600,100 --direction '1 0,5 -1'"), "correct");
  EXPECT_EQ(verdict("--convention directx --cursor 600,100 --direction -1,0.5,-1"), "correct");
  EXPECT_EQ(verdict("--convention unity --cursor 600,300 --direction 'Origin: (0.00, 0.00, 5.00), Dir: "
                    "(-0.67, 0.33, -0.67)'"),
            "correct");
  for (const char* flags :
       {"webgpu --direction 1,0.5,-1", "webgpu --direction -1,0.5,-1", "metal --direction 1,0.5,-1"})
    EXPECT_EQ(verdict(std::string("--cursor 600,100 --convention ") + flags), "correct");
  EXPECT_EQ(verdict("--convention metal --cursor 600,100 --direction 1,-0.5,-1"), "explained");
  EXPECT_THAT(folder.run("pickray diagnose --cursor 1,1 --direction nan,nan,nan").errors,
              HasSubstr("usual causes"));
}

TEST_F(Check, ASuggestedCursorIsMeasuredFromTheSameEdgeAsTheGivenOne) {
  // On the middle row, a cursor is the same from both edges. A missing flip does not show there.
  const auto suggestion = [&](const char* convention) {
    return Json::parse(
        folder
            .run(fmt::format("pickray diagnose --json --window-size 800x400 --position 0,0,0 --target 0,0,1 "
                             "--fov-y 90 --cursor 600,200 --direction 1,0,1 --convention {}",
                             convention))
            .out);
  };
  const Json from_top = suggestion("direct3d");
  EXPECT_EQ(from_top["suggested_cursor"], Json::array({680, 80}));
  EXPECT_THAT(from_top["advice"].get<std::string>(), testing::EndsWith("at 680,80."));
  const Json from_bottom = suggestion("unity");
  EXPECT_EQ(from_bottom["suggested_cursor"], Json::array({680, 320}));
  EXPECT_THAT(from_bottom["advice"].get<std::string>(), testing::EndsWith("at 680,320."));
}

}  // namespace
}  // namespace pickray::test
