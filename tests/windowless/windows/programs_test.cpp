// What differs on Windows: names in any script, and starting someone's program.
#include "support/checks.hpp"
#include "support/starters.hpp"

namespace pickray::test {
namespace {

class OnWindows : public testing::Test {
 protected:
  void compile(const std::string& source, const std::string& program) const {
    const Finished done = folder.run(
        fmt::format(PICKRAY_COMPILER " -static {} -o {}", test::quoted(source), test::quoted(program)));
    ASSERT_EQ(done.status, 0) << done.errors;
  }

  Scratch folder;
};

TEST_F(OnWindows, FilesMayBeNamedInAnyScript) {
  folder.write("学生/модель 🙂.obj", contents_of(source_file("tests/data/tetrahedron.obj")));
  ASSERT_EQ(folder.run("assimp export 学生/*.obj 学生/شكل.dae").status, 0);
  for (const std::string name : {"модель 🙂", "شكل"}) {
    const Finished done =
        folder.run(fmt::format("pickray trace 学生/'{}'.??? --cursor 640,360 --json", name));
    EXPECT_EQ(Json::parse(done.out)["hits"][0]["object"], name) << done.errors;
  }
  EXPECT_THAT(folder.run("pickray trace λείπει.json --cursor 1,1").errors,
              HasSubstr("λείπει.json: cannot be read"));
  EXPECT_EQ(folder.run("pickray worksheet --seed 1 --out 宿題 && test -f 宿題/key-1.html").status, 0);
}

TEST_F(OnWindows, CheckMarksTheStarter) {
  ASSERT_EQ(folder.run("pickray starter cpp --out 'мой луч'").status, 0);
  compile("мой луч/ray.cpp", "мой луч/ray.exe");
  const Finished before = folder.run("pickray check -- './мой луч/ray'");
  EXPECT_EQ(before.status, 3);
  EXPECT_THAT(before.out, HasSubstr("does not follow the cursor"));
  folder.write("ray.cpp", filled_in(contents_of(folder.path() / path_from("мой луч/ray.cpp")), "cpp"));
  compile("ray.cpp", "ray.exe");
  EXPECT_THAT(folder.run("pickray check -- ray").out, HasSubstr("6 of 6 levels"));
}

TEST_F(OnWindows, CheckEndsAProgramThatStopsHangsOrFloods) {
  folder.write("odd.c", R"(#include <stdio.h>
    #include <windows.h>
    int main(int count, char** words) {
      if (words[1][0] == 'c') ExitProcess(0xC0000005);
      if (words[1][0] == 'h') Sleep(INFINITE);
      while (words[1][0] == 'f') fputs("flood", stderr);
      for (int i = 2; i < count; ++i) printf("<%s>", words[i]);
      if (count > 2) puts("");
      return 7;
    })");
  compile("odd.c", "odd.exe");
  for (const auto& [command, words] : std::vector<std::pair<std::string, std::string>>{
           {"not-there", "could not be started"},
           {"odd exit", "exited with status 7"},
           {"odd crash", "crashed with status 0xC0000005"},
           {"odd hang", "no answer within"},
           {"odd flood", "too much output"},
           {R"(odd say 'a "b" \' '' 'c\"&d')", R"(<a "b" \><><c\"&d>)"}}) {
    const Finished done = folder.run("pickray check --timeout 1 -- " + command);
    EXPECT_EQ(done.status, 3) << command;
    EXPECT_THAT(done.out, HasSubstr(words));
  }
  EXPECT_EQ(folder.run("sleep 0.5; grep -ls 'odd.han[g]' /proc/*/cmdline").out, "") << "it was left running";
}

TEST_F(OnWindows, ABatchFileIsFoundAndPython3MeansTheLauncher) {
  folder.write("say.c", R"(#include <stdio.h>
    int main(int count, char** words) { for (int i = 1; i < count; ++i) printf("<%s>", words[i]); puts(""); })");
  compile("say.c", "py.exe");
  folder.write("shim.cmd", "@py.exe %*\r\n");
  EXPECT_THAT(folder.run("pickray check -- python3 ray.py").out, HasSubstr("<ray.py>"));
  EXPECT_THAT(folder.run("pickray check -- shim 'a b' 'c&d'").out, HasSubstr("<a b><c&d>"));
  EXPECT_THAT(folder.run("pickray check -- shim %PATH%").out, HasSubstr("cannot safely be given"));
}

}  // namespace
}  // namespace pickray::test
