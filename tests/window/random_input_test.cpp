#include "course/built_in.hpp"
#include "scene/scene_json.hpp"
#include "support/pin_checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

// The long run is the one under the sanitizers.
constexpr int actions_per_seed = PICKRAY_SANITIZED ? 600 : 250;

// Half of the places are on some text, since most widgets have some.
glm::dvec2 random_place(DrivenApp& app, Random& random, const DrivenApp::Words& words) {
  if (!words.places.empty() && random.chance(0.5)) return glm::dvec2(random.among(words.places)) + 2.0;
  const Rect area = random.among(std::array{app.layout().top, app.layout().panel_tabs, app.layout().panel,
                                            app.layout().content, app.layout().content});
  return glm::dvec2(area.at({random.real(-0.02, 1.02), random.real(0, 1)}));
}

void random_keys(DrivenApp& app, Random& random) {
  constexpr std::array keys{GLFW_KEY_1,
                            GLFW_KEY_2,
                            GLFW_KEY_3,
                            GLFW_KEY_4,
                            GLFW_KEY_5,
                            GLFW_KEY_W,
                            GLFW_KEY_A,
                            GLFW_KEY_S,
                            GLFW_KEY_D,
                            GLFW_KEY_E,
                            GLFW_KEY_R,
                            GLFW_KEY_F,
                            GLFW_KEY_P,
                            GLFW_KEY_C,
                            GLFW_KEY_O,
                            GLFW_KEY_T,
                            GLFW_KEY_G,
                            GLFW_KEY_Z,
                            GLFW_KEY_Y,
                            GLFW_KEY_SPACE,
                            GLFW_KEY_SPACE,
                            GLFW_KEY_LEFT,
                            GLFW_KEY_DOWN,
                            GLFW_KEY_DELETE,
                            GLFW_KEY_ENTER,
                            GLFW_KEY_TAB,
                            GLFW_KEY_F2,
                            GLFW_KEY_F3,
                            GLFW_KEY_ESCAPE,
                            GLFW_KEY_ESCAPE,
                            GLFW_KEY_ESCAPE,
                            GLFW_KEY_PAGE_DOWN,
                            GLFW_KEY_PAGE_UP,
                            GLFW_KEY_RIGHT_BRACKET,
                            GLFW_KEY_LEFT_BRACKET,
                            GLFW_KEY_F1,
                            GLFW_KEY_F5,
                            GLFW_KEY_EQUAL,
                            GLFW_KEY_UNKNOWN};
  const int key = random.among(keys);
  const int modifier = random.among(std::array{0, 0, 0, 0, GLFW_KEY_LEFT_SHIFT, GLFW_KEY_LEFT_CONTROL});
  if (modifier != 0) app.key(modifier, true);
  app.key(key, true);
  app.key(key, false);
  if (modifier != 0) app.key(modifier, false);
}

void random_action(DrivenApp& app, Random& random, const DrivenApp::Words& words) {
  const int kind = random.whole(0, 99);
  if (kind < 20) return random_keys(app, random);
  if (kind < 22) {
    // Some are tiny, and some have room for larger text.
    const glm::ivec2 size =
        random.among(std::array<glm::ivec2, 5>{{{1, 1}, {1, 400}, {700, 350}, {700, 350}, {1020, 610}}});
    return app.resize(size + glm::ivec2{random.whole(0, 250), random.whole(0, 120)});
  }
  if (kind < 25) {  // the clicks alone would seldom get far from the default set-up
    leave_lesson(app.workspace());
    Scene scene = built_in_scene();
    const CameraSetup setup = random.setup();
    scene = {setup.convention, setup.screen,  random.chance(0.7) ? scene.pose : setup.pose,
             setup.lens,       scene.objects, app.scene().view};
    scene.view.step = random.among(step_ids).key;
    scene.view.recipe.mistakes.set(random.among(known_mistakes).key, random.chance(0.5));
    replace_scene(app.workspace(), scene);
    return show_panel(app.workspace(), random.chance(0.4) ? Panel::diagrams : random.among(panels).key);
  }
  app.move_to(random_place(app, random, words));
  if (kind < 32) return app.post({Event::Kind::scroll, {0, random.real(-8, 8)}});
  const int button = random.chance(0.85) ? 0 : random.whole(1, 2);
  const bool types = kind >= 90;
  if (types) app.key(GLFW_KEY_LEFT_CONTROL, true);  // makes a slider a text field
  app.button(button, true);
  if (kind < 48) app.move_to(random_place(app, random, words));
  app.button(button, false);
  if (!types) return;
  app.key(GLFW_KEY_LEFT_CONTROL, false);
  app.type(random.among(
      std::array{"0", "-1", "1e30", "-1e30", "1e-30", "1e999", "%s%n", "1 2 3", "179.999", "99999999999"}));
  app.key(GLFW_KEY_ENTER, true);
  app.key(GLFW_KEY_ENTER, false);
}

void open_random_page(DrivenApp& app, Random& random) {
  const Lesson& lesson = random.among(built_in_lessons());
  const int page = random.whole(0, static_cast<int>(lesson.pages.size()) - 1);
  start_lesson(app.workspace(), lesson, static_cast<std::size_t>(page));
}

// Each walk is brought back to its own screen, or it could stay on another for good.
void keep_to_screen(DrivenApp& app, Random& random, bool in_learn) {
  if (in_learn && (!app.workspace().learning() || random.chance(0.1))) open_random_page(app, random);
  if (!in_learn && app.workspace().learning()) leave_lesson(app.workspace());
  if (!in_learn && app.workspace().fixing() && random.chance(0.2)) show_explore_screen(app.workspace());
}

class RandomInput : public testing::TestWithParam<int> {};

TEST_P(RandomInput, KeepsThePinTrueAndGivesNoCrashNoOpenGlErrorAndNoNan) {
  // Deep enough that a wandering file chooser cannot climb out of it.
  const Scratch folder;
  Path home = folder.path();
  for (int i = 0; i < 60; ++i) home /= "d";
  std::filesystem::create_directories(home);
  std::filesystem::current_path(home);
  setenv("HOME", home.c_str(), 1);

  const char* other_seed = std::getenv("PICKRAY_SEED");
  Random random(static_cast<std::uint64_t>(GetParam() + (other_seed != nullptr ? std::atoi(other_seed) : 0)));
  DrivenApp app({900, 560});
  DrivenApp::Words words;
  PinChecks pin;
  const bool in_learn = GetParam() == 3;
  // A walk can stay for long where there is nothing to compare, so it goes on until it has compared enough.
  const auto has_compared_enough = [&] {
    return in_learn ||
           (pin.pins_compared > actions_per_seed / 20 && pin.pixels_compared > actions_per_seed / 40);
  };
  for (int action = 0; action < 4 * actions_per_seed && !HasFailure(); ++action) {
    if (action >= actions_per_seed / (in_learn ? 2 : 1) && has_compared_enough()) break;
    SCOPED_TRACE(action);
    keep_to_screen(app, random, in_learn);
    random_action(app, random, words);
    do app.step(0.1);
    while (!app.window().events().empty());
    app.step(0);  // a widget's action shows in the frame after it
    pin.check(app);
    if (random.chance(0.2) && app.workspace().has_dialog()) dismiss_dialog(app.workspace());

    words = DrivenApp::read_screen();
    EXPECT_TRUE(words.all_finite);
    EXPECT_THAT(words.text, AllOf(Not(HasSubstr("nan,")), Not(HasSubstr("=nan")), Not(HasSubstr("nannan")),
                                  Not(HasSubstr("-nan"))));
    EXPECT_TRUE(words.text.find("undefined") == std::string::npos || !app.trace().pick.ray()) << words.text;
    if (action % 25 != 0) continue;

    // Whatever state the widgets reach must be one that can be saved and opened again.
    Warnings warnings;
    Progress progress;
    save_scene(app.scene(), folder.path() / "state.json");
    EXPECT_EQ(error_of([&] { open_scene(folder.path() / "state.json", warnings, progress); }), "(no error)");
  }
  EXPECT_TRUE(has_compared_enough()) << pin.pins_compared << " pins and " << pin.pixels_compared << " pixels";
}

INSTANTIATE_TEST_SUITE_P(Seed, RandomInput, testing::Values(1, 2, 3));

}  // namespace
}  // namespace pickray::test
