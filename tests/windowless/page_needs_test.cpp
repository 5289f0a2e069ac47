// What a browser asks of the shared code: honest reports, a coarse clock, strict shaders, and reloads.
#include <set>

#include "files/assets.hpp"
#include "platform/timing.hpp"
#include "support/bare_workspace.hpp"
#include "support/checks.hpp"
#include "workspace/reload_state.hpp"

namespace pickray::test {
namespace {

TEST(InABrowser, ACopyThatIsRefusedIsNotReportedAsDone) {
  BareWorkspace bare;
  bare.host.may_copy = false;
  copy_link(bare.workspace);
  EXPECT_EQ(bare.workspace.status, "");
  EXPECT_THAT(bare.workspace.error, HasSubstr("Nothing was copied"));
}

TEST(InABrowser, WorkStaysUnsavedWhileItsDownloadIsInDoubt) {
  BareWorkspace bare;
  Workspace& workspace = bare.workspace;
  bare.host.save_outcome = SaveOutcome::unconfirmed;
  add_shape(workspace, Shape::box);
  const Objects edited = workspace.scene().objects;
  open_built_in(workspace, "stage");
  save(workspace);
  take_chosen_file(workspace, "mine.json");
  EXPECT_EQ(workspace.scene().objects, edited);
  EXPECT_TRUE(workspace.document.unsaved());
  EXPECT_THAT(workspace.status, testing::Not(HasSubstr("Saved")));
  EXPECT_THAT(workspace.warnings, testing::ElementsAre(HasSubstr("mine.json")));
}

TEST(InABrowser, AReloadKeepsTheReportAndExploreEvenFromALesson) {
  BareWorkspace before;
  add_shape(before.workspace, Shape::torus);
  set_method(before.workspace, Method::unproject);
  set_convention(before.workspace, Convention::vulkan);
  set_report(before.workspace, contents_of(source_file("assets/example-report.txt")));
  const Scene scene = before.workspace.scene();
  go_on(before.workspace);

  BareWorkspace after;
  restore_reload_state(after.workspace, reload_state_text(before.workspace));
  EXPECT_THAT(after.workspace.warnings, testing::IsEmpty());
  EXPECT_EQ(scene_file_text(after.workspace.scene(), "a.json"), scene_file_text(scene, "a.json"));
  EXPECT_TRUE(after.workspace.document.unsaved());
  EXPECT_EQ(after.workspace.fix.text, before.workspace.fix.text);
}

TEST(InABrowser, WorkIsTimedRightByAClockThatTicksOnceAMillisecond) {
  double now = 0.0004;
  const auto clock = [&] { return std::floor((now += 1e-8) * 1000) / 1000; };
  EXPECT_NEAR(seconds_per_call([&] { now += 3e-6; }, clock), 3e-6, 1e-7);
}

// The validator in some Android phones links no program that has an attribute and a uniform of one name.
TEST(InABrowser, NoShaderUsesWhatSomePhonesRefuseOrRunSlowly) {
  std::set<std::string> attributes;
  std::set<std::string> uniforms;
  for (const Asset& shader : assets_under("shaders/")) {
    for (std::string_view rest = shader.bytes; !rest.empty();) {
      const std::string_view line = take_line(rest);
      const std::string_view code = line.substr(0, line.find(';'));
      const std::string name(code.substr(code.rfind(' ') + 1));
      if (shader.name.ends_with(".vert") && code.starts_with("layout(")) attributes.insert(name);
      if (code.starts_with("uniform ")) uniforms.insert(name);
      EXPECT_FALSE(code.starts_with("flat "))
          << shader.name << ": Metal would rewrite the index buffer for each draw";
    }
  }
  ASSERT_TRUE(attributes.contains("position") && uniforms.contains("color"));
  for (const std::string& attribute : attributes) EXPECT_FALSE(uniforms.contains(attribute)) << attribute;
}

}  // namespace
}  // namespace pickray::test
