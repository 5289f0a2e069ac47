// What the built-in course promises of every page, checked on what the page really shows.
#include <fmt/ranges.h>

#include <set>

#include "../../assets/code/ten_lines.hpp"
#include "course/built_in.hpp"
#include "course/values.hpp"
#include "explain/mistake_effects.hpp"
#include "explain/notation.hpp"
#include "figures/page/page_figure.hpp"
#include "figures/page/words.hpp"
#include "support/checks.hpp"
#include "support/evaluate.hpp"
#include "support/figures.hpp"
#include "workspace/link.hpp"

namespace pickray::test {
namespace {

class Course : public testing::Test, protected BareFigures {
 protected:
  void for_each_page(const std::function<void(const Page&)>& visit) {
    for (const Lesson& lesson : built_in_lessons()) {
      for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
        SCOPED_TRACE(fmt::format("{}:{}", lesson.name, i + 1));
        start_lesson(workspace, lesson, i);
        advance_transition(workspace, HUGE_VAL);
        visit(lesson.pages[i]);
      }
    }
  }
  const LessonRun& run() const { return workspace.lesson.value(); }

  Canvas figure() {
    const FigureInput shown = subject();
    const Magnified magnified(magnification_of(run().page(), layout.figures[0]));
    return draw_page_figure(run().page().figures.front(), shown, layout, layout.figures[0]).canvas;
  }

  // All the text that is on the page.
  std::vector<Typeset> texts() {
    const Canvas canvas = figure();
    const PageWords words = words_of(run(), subject(), 400, 20);
    std::vector<Typeset> all{words.text, words.formulas, words.question, words.outcome, canvas.title};
    for (const PlacedLabel& placed : canvas.placed) all.push_back(placed.label.text);
    for (const FixedText& fixed : canvas.texts) all.push_back(fixed.text);
    return all;
  }

  void answer(const std::vector<double>& numbers) {
    type_answer(workspace, fmt::format("{}", fmt::join(numbers, ", ")));
    check_answer(workspace);
  }
};

std::string spaced(const Typeset& text) {
  std::string all;
  for (const Typeset::Run& run : text.runs) all += run.text + " ";
  return lower_case(all);
}

TEST_F(Course, NoSymbolOrTermIsUsedBeforeThePageThatIntroducesIt) {
  std::set<std::string> unknown;
  for_each_page([&](const Page& page) { unknown.insert(page.introduces.begin(), page.introduces.end()); });
  const auto is_term = [](const std::string& name) { return !is_known_value(name) && name != "axes"; };
  std::set<std::string> known{"guess", "x", "y", "z"};
  for_each_page([&](const Page& page) {
    for (const std::string& name : page.introduces) known.insert(unknown.extract(name));
    std::vector<Typeset> shown = texts();
    reveal_answer(workspace);
    std::ranges::copy(texts(), std::back_inserter(shown));
    for (const Typeset& text : shown) {
      for (const Typeset::TermArea& spot : text.term_areas)
        EXPECT_TRUE(known.contains(spot.term)) << spot.term;
      for (const std::string& term : unknown)
        EXPECT_FALSE(is_term(term) && spaced(text).find(lower_case(term)) != std::string::npos) << term;
    }
  });
}

TEST_F(Course, AFigureHasItsHandlesAndAllItsVitalLabels) {
  for (const glm::ivec2 size : {glm::ivec2(1024, 640), {1280, 720}, {1920, 1080}}) {
    window = {size, size};
    for_each_page([&](const Page& page) {
      for (const bool presenting : {false, true}) {
        workspace.presenting = presenting;
        if (!page.asks_something()) continue;
        const Canvas canvas = figure();
        for (const Label& label : canvas.labels) {
          const auto is_it = [&](const PlacedLabel& one) {
            return one.label.text.text() == label.text.text();
          };
          EXPECT_TRUE(label.rank != Label::Rank::vital || std::ranges::any_of(canvas.placed, is_it))
              << label.text.text() << " at " << size.x;
        }
        EXPECT_EQ(canvas.handles.size(), page.figures.front().selection.handles.value().size());
        EXPECT_NEAR(layout.figures[0].size().x / static_cast<float>(size.x), 0.65, 0.03);
      }
    });
  }
}

// Lines in a 3D view keep their bright inks, but a label there stands on a pale plate.
TEST_F(Course, InTheLightThemeAllTextIsDark) {
  workspace.preferences.dark = false;
  for_each_page([&](const Page&) {
    reveal_answer(workspace);
    for (const Typeset& text : texts()) {
      for (const Typeset::Run& run : text.runs)
        EXPECT_LT(glm::dot(glm::vec3(run.color), {0.21F, 0.72F, 0.07F}), 0.45F) << run.text;
    }
  });
  set_style({});
}

TEST_F(Course, EveryFormulaAsPrintedGivesTheValueThatIsUsed) {
  for_each_page([](const Page& page) {
    for (std::size_t round = 0; round < 3; ++round) {
      const Query query = resting_query(scene_of(page, round));
      const Notebook values = values_of(scene_of(page, round), trace_of(query, depths_by_rays(query)));
      for (const std::string& formula : page.slide_formulas()) {
        if (formula.find(" = ") != std::string::npos) expect_equation_holds(formula, values);
      }
    }
  });
}

TEST_F(Course, EveryQuestionComesAgainWithNewNumbersThatItsMistakesGetWrong) {
  for_each_page([&](const Page& page) {
    if (!page.prediction) return;
    const Prediction& prediction = *page.prediction;
    ASSERT_FALSE(prediction.again.empty());
    for (std::size_t round = 0; round <= prediction.again.size(); ++round) {
      const std::vector<double> right = answer_to(prediction, run().scene());
      for (const NamedMistake& trap : prediction.traps) {
        Scene mistaken = run().scene();
        mistaken.view.recipe.mistakes = {trap.key};
        answer(answer_to(prediction, mistaken));
        EXPECT_EQ(run().graded.value().result, GradedAnswer::Result::wrong)
            << trap.text << ", round " << round;
      }
      answer(right);
      EXPECT_TRUE(run().revealed);
      ask_again(workspace);
      answer(right);
      EXPECT_FALSE(run().revealed) << "round " << round;
    }
  });
}

TEST_F(Course, AWrongAnswerIsDrawnWithAHintAndTheRightOneIsNotGivenAway) {
  std::string page_before;
  for_each_page([&](const Page& page) {
    if (page.prediction) {
      std::vector<double> numbers = answer_to(*page.prediction, page.scene);
      const Notebook values = resting_values(page.scene);
      const Value asked = look_up(page.prediction->values.back(), values).value();
      for (double& number : numbers) number = 0.7 * number - 0.1;
      answer(numbers);
      std::string shown = asked.size > 1 ? page_before : "";
      for (const Typeset& text : texts()) shown += text.text() + ";";
      EXPECT_THAT(shown, AllOf(HasSubstr("your answer"), HasSubstr("✗")));
      EXPECT_TRUE(asked.size == 1 || shown.find(short_text(asked)) == std::string::npos) << shown;
      EXPECT_FALSE(page.prediction->hint.empty());
    }
    reveal_answer(workspace);
    page_before.clear();
    for (const Typeset& text : texts()) page_before += text.text() + ";";
  });
}

TEST_F(Course, TheMysteryHidesEachOfItsMistakesInTurnAndNoTwoLookAlike) {
  const Page& page = *std::ranges::find_if(find_lesson("bugs")->pages,
                                           [](const Page& one) { return one.mystery.has_value(); });
  // Each is told by its errors at two places. The first is that of no mistake.
  std::vector<glm::dvec4> errors{glm::dvec4(0)};
  for (std::size_t round = 0; round < page.mystery.value().among.size(); ++round) {
    const auto error_at = [&](glm::dvec2 fraction) {
      Scene scene = scene_of(page, round);
      scene.view.cursor_fraction = fraction;
      const Query query = resting_query(scene);
      return trace_of(query).pick.round_trip.value().projected.cursor - query.cursor;
    };
    const glm::dvec4 error{error_at({0.7, 0.3}), error_at({0.4, 0.6})};
    for (const glm::dvec4 other : errors) EXPECT_GT(glm::distance(error, other), 40);
    errors.push_back(error);
  }
}

TEST_F(Course, ProgressIsKeptBesideOtherPreferencesAndResumedFrom) {
  host.preferences = {"file", contents_of(source_file("tests/data/preferences-v2.json"))};
  workspace.saved_preferences = load_preferences(host, workspace.warnings);
  resume_course(workspace);
  EXPECT_EQ(run().page_index, 1U);
  start_lesson(workspace, *find_lesson("ndc"), 2);
  answer({0.75, 0.5});
  turn_page(workspace, +1);
  reveal_answer(workspace);  // which does not count
  const Preferences kept = load_preferences(host, workspace.warnings);
  EXPECT_THAT(kept.pages_done,
              testing::ElementsAre("gone: a-page-that-is-no-more", "ndc: two-rulers", "pixel: two-numbers"));
  EXPECT_EQ(kept.ui_scale, 1.5);
}

// This file is a promise to users. Never edit it.
TEST_F(Course, EveryTickThatWasSavedByTitleStaysWithItsPage) {
  host.preferences = {"file", contents_of(source_file("tests/data/preferences-v2-whole-course.json"))};
  std::set<std::string> unclaimed = load_preferences(host, workspace.warnings).pages_done;
  ASSERT_EQ(unclaimed.size(), 52U);
  for_each_page([&](const Page& page) { unclaimed.erase(progress_key(run().lesson, page)); });
  EXPECT_THAT(unclaimed, testing::IsEmpty());
  EXPECT_THAT(workspace.warnings, testing::IsEmpty());
}

TEST_F(Course, TheShortPathSkipsTheOtherPagesAndEndsWithAWorkingPicker) {
  Names visited;
  for (start_short_path(workspace); workspace.lesson; turn_page(workspace, +1))
    visited.push_back(run().page().id);
  EXPECT_LT(visited.size(), 25U);
  EXPECT_EQ(visited.back(), "a-first-picker");
  EXPECT_THAT(visited,
              testing::IsSupersetOf({"two-rulers", "from-top-to-side", "right", "looking-down", "a-plane"}));
  for (const char* left_for_later : {"dense-screens", "the-viewport", "the-way-in-v", "vulkan"})
    EXPECT_THAT(visited, testing::Not(testing::Contains(left_for_later)));
  EXPECT_EQ(workspace.screen, OpenScreen::contents);
  EXPECT_FALSE(workspace.follows_short_path);
}

TEST_F(Course, EveryLinkLeadsToItsPageOrShowsItsMistakeAndComesBack) {
  std::size_t count = 0;
  const auto follow_all = [&](const Lesson& lesson, std::size_t page) {
    start_lesson(workspace, lesson, page);
    const PageWords words = words_of(run(), subject(), 400, 20, PageText::full);
    for (const Typeset::Link& link : (words.text + words.ending).links) {
      SCOPED_TRACE(link.target);
      start_lesson(workspace, lesson, page);
      follow_link(workspace, link.target);
      ++count;
      if (link.target.starts_with("#lesson=")) {
        EXPECT_EQ("#" + place_link(workspace), link.target);
        continue;
      }
      const Query query = frame().query;
      ASSERT_EQ(query.recipe.mistakes.members().size(), 1U);
      EXPECT_THAT(link.target,
                  testing::EndsWith(std::string(info_of(query.recipe.mistakes.members().front()).id)));
      EXPECT_EQ(effect_of(query.recipe.mistakes.members().front(), query, depths_by_rays(query)),
                Effect::shows);
      EXPECT_FALSE(subject().hidden_from);
      resume_course(workspace);
      EXPECT_TRUE(workspace.scene() == lesson.pages[page].scene || lesson.pages[page].mystery);
    }
  };
  for (const Lesson& lesson : built_in_lessons()) {
    for (std::size_t i = 0; i < lesson.pages.size(); ++i) follow_all(lesson, i);
  }
  follow_all(reference_lesson(), 1);
  EXPECT_GT(count, 90U);
}

TEST(TenLines, GiveTheTracesRay) {
  const Lesson& lesson = *find_lesson("bugs");
  const Scene scene = lesson.pages.at(find_page(lesson, "ten-lines").value()).scene;
  const Query query = resting_query(scene);
  const ten_lines::Ray line =
      ten_lines::pick(query.cursor, glm::dvec2(query.setup.screen.size), scene.lens.fov_degrees,
                      scene.pose.position, scene.pose.target, scene.pose.up);
  const WorldRay ray = trace_of(query).pick.ray().value();
  EXPECT_TRUE(is_near(line.origin, ray.origin.vec(), 1e-9));
  EXPECT_TRUE(is_near(line.direction, ray.direction.vec(), 1e-9));
}

}  // namespace
}  // namespace pickray::test
