#include "platform/channel.hpp"

#include <csignal>

#include "support/checks.hpp"

namespace pickray::test {
namespace {

// As when --mine is running, and its program is then graded too.
void start_two_and_be_interrupted(const Path& folder) {
  std::vector<std::unique_ptr<Channel>> programs;
  for (const char* name : {"first", "second"}) {
    programs.push_back(start_program(
        {"sh", "-c", R"(sleep 60 & echo $! >"$0"; echo started; wait)", text_of(folder / name)}));
    while (programs.back()->read_output().output.empty()) programs.back()->wait(0.1);
  }
  std::raise(SIGINT);
}

TEST(ChildProgramsDeathTest, AnInterruptEndsEveryOneAndItsChildren) {
  const Scratch folder;
  EXPECT_EXIT(start_two_and_be_interrupted(folder.path()), testing::KilledBySignal(SIGINT), "");
  const std::string still_running =
      "grep -ls sleep /proc/$(cat first)/cmdline /proc/$(cat second)/cmdline | grep .";
  ASSERT_EQ(folder.run("test -s first && test -s second").status, 0);
  EXPECT_EQ(folder
                .run(fmt::format("for i in $(seq 50); do {0} >/dev/null || break; sleep 0.1; done; {0}",
                                 still_running))
                .out,
            "");
}

}  // namespace
}  // namespace pickray::test
