#include "app/cli/overrides.hpp"
#include "scene/view_json.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

// A "console" block is a command and its output, in which "..." stands for lines that are left out.
void check_console_block(std::string_view block) {
  const Scratch folder;
  std::string command(take_line(block).substr(2));
  while (command.ends_with('\\')) command.append("\n").append(take_line(block));
  const Finished done =
      folder.run(fmt::format("ln -s {0}/docs {0}/assets . && {1}", test::quoted(source_file("")), command));
  std::string_view printed = done.out;
  bool skipping = false;
  while (!block.empty()) {
    const std::string_view wanted = take_line(block);
    if (std::exchange(skipping, trimmed(wanted) == "...")) {
      while (!printed.empty() && !printed.starts_with(std::string(wanted) + "\n")) take_line(printed);
    }
    if (!skipping) {
      ASSERT_EQ(take_line(printed), wanted) << command << "\n" << done.errors;
    }
  }
  EXPECT_TRUE(skipping || printed.empty()) << command;
}

TEST(Manual, ItsExamplesAreWhatTheProgramPrints) {
  constexpr std::string_view opening = "```console\n";
  int blocks = 0;
  for (const char* name :
       {"README.md", "docs/methods.md", "docs/my-picking-is-off.md", "docs/reference.md"}) {
    const std::string page = contents_of(source_file(name));
    for (std::size_t at = page.find(opening); at != std::string::npos;
         at = page.find(opening, at), ++blocks) {
      at += opening.size();
      check_console_block(std::string_view(page).substr(at, page.find("```", at) - at));
    }
  }
  EXPECT_GE(blocks, 6);
}

TEST(Manual, NamesEveryFlagAndViewKey) {
  const std::string page = contents_of(source_file("docs/reference.md"));
  const std::string help =
      Scratch()
          .run(
              "for c in '' trace diagnose check starter snippet worksheet slides notes; do "
              "pickray $c --help; done | grep "
              "-o -- '--[a-z][a-z-]*' | sort -u")
          .out;
  for (std::string_view flags = help; !flags.empty();) {
    const std::string_view flag = take_line(flags);
    EXPECT_NE(page.find(flag), std::string::npos) << flag;
  }
  const Json view = json_of(ViewState());
  for (const auto& field : view.items())
    EXPECT_NE(page.find("`" + field.key() + "`"), std::string::npos) << field.key();
}

}  // namespace
}  // namespace pickray::test
