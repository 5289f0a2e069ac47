#include "course/built_in.hpp"
#include "course/lesson_file.hpp"
#include "course/prediction.hpp"
#include "course/task.hpp"
#include "support/checks.hpp"

namespace pickray::test {
namespace {

Lesson open_lesson_at(const Path& path) {
  Warnings warnings;
  Progress progress;
  Lesson lesson = open_lesson(path, warnings, progress);
  EXPECT_THAT(warnings, testing::IsEmpty());
  return lesson;
}

TEST(Lessons, TheBuiltInOnesReadWithoutWarnings) {
  std::size_t count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(source_file("assets/lessons"))) {
    if (entry.path().extension() != ".json") continue;
    for (const Page& page : open_lesson_at(entry.path()).pages) {
      const PageFigure::Kind kind = page.figures.front().kind;
      EXPECT_EQ(page.asks_something(), kind != PageFigure::Kind::listing && kind != PageFigure::Kind::none)
          << page.title;
    }
    ++count;
  }
  EXPECT_EQ(count, built_in_lessons().size() + 1);  // with the reference
}

// This table is a promise to users: it has each lesson's pages as they were released. Never edit it.
TEST(Lessons, EachReleasedNameAndNumberOpensThePageThatTeachesTheSameIdea) {
  const std::vector<std::pair<std::string, std::string_view>> released{
      {"pixel", "two-numbers one-pixel-one-line the-nearest-hit a-ray-for-each-pixel"},
      {"ndc", "the-windows-rulers the-square two-rulers dense-screens the-viewport all-the-way"},
      {"near-plane",
       "the-tangent the-top-edge the-vertical-angle from-top-to-side the-cursors-place view-space "
       "the-true-near-plane"},
      {"view-to-world",
       "eye-and-target forward right looking-down the-way-in-v three-arrows into-the-world "
       "point-or-direction the-ray"},
      {"matrices",
       "perspective-divides the-projection-matrix the-division-by-w the-whole-way-forward back-through-p "
       "two-depths divide-again no-perspective parallel-rays"},
      {"depth", "the-third-number an-uneven-ruler one-over-the-depth a-point-for-free"},
      {"hitting",
       "along-the-ray a-plane the-point-on-the-floor from-cursor-to-floor a-sphere solving-the-sphere "
       "a-box-in-its-own-space marching-over-terrain"},
      {"bugs", "vulkan direct3d the-shape-of-a-bug find-the-bug ten-lines"}};
  int lesson_number = 0;
  for (auto [name, ids] : released) {
    const Lesson* lesson = find_lesson(std::to_string(++lesson_number));
    ASSERT_EQ(lesson, find_lesson(name));
    for (int number = 1; !ids.empty(); ++number)
      EXPECT_EQ(lesson->pages.at(find_page(*lesson, std::to_string(number)).value()).id, take_word(ids));
  }
}

TEST(Lessons, PredictionsHaveTheAnswersThatOneGetsByHand) {
  const std::map<std::string, std::vector<const char*>> answers{
      {"ndc", {"0.75, 0.5", "(400, 300)", "450 300", "-0.5, 0.25"}},
      {"near-plane", {"1, 0.5", "tan(30), 1.5 * tan(30)", "1.2, -0.4", "0.5, 0.25, -1"}},
      {"view-to-world",
       {"0.6, 0, -0.8", "0.8, 0, -0.6", "0, 0.8, -0.6", "0, 0, -5", "1.3, 2.52, 3.11", "0.65, -0.8, -0.5"}},
      {"matrices", {"0.75", "-6/4, -10/4", "0.6, 0.25", "2, 2.5, -3", "1, 1, -2", "2, 5, 0.5"}},
      {"depth", {"0.625", "5/(5 - 0.75*4)"}},
      {"hitting",
       {"5", "0.5, 0, -0.5", "0.5, 0, 0.25", "-3.6/-0.6", "2.4, 5.6", "4.4/0.8, 2.4/0.8", "3.5, 5.5"}},
      {"bugs", {"0.5, -0.75", "0, 0, 1"}},
      {"meshes", {"-0.5, 0, 2", "3.2", "1.68/3.2, 0.8/3.2"}},
      {"gpu-and-dragging", {"0 + 2 + 4", "-0.2, -0.5, -0.4"}}};
  for (const Lesson& lesson : built_in_lessons()) {
    std::size_t asked = 0;
    for (const Page& page : lesson.pages) {
      if (!page.prediction) continue;
      EXPECT_EQ(grade_answer(*page.prediction, page.scene, answers.at(lesson.name).at(asked++)).result,
                GradedAnswer::Result::right)
          << page.title;
    }
  }
}

TEST(Lessons, AWrongPredictionIsToldItsMistake) {
  const auto verdict = [](const Lesson& lesson, const char* typed) {
    const Page& page = lesson.pages.at(lesson.pages[1].prediction ? 1 : 2);
    return feedback_on(grade_answer(page.prediction.value(), page.scene, typed), *page.prediction, 2);
  };
  const Lesson released = open_lesson_at(source_file("tests/data/lessons-v1/2-ndc.json"));
  EXPECT_THAT(verdict(released, "0.5, -0.5"), HasSubstr("y-not-flipped"));
  EXPECT_THAT(verdict(released, "0.1, 0.9"), HasSubstr("Not quite"));
  EXPECT_THAT(verdict(*find_lesson("ndc"), "0.75, -0.5"), HasSubstr("The sign of y"));
  EXPECT_THAT(verdict(*find_lesson("ndc"), "0.1, 0.9"), HasSubstr("from the figure"));
  EXPECT_THAT(verdict(*find_lesson("ndc"), "half"), HasSubstr("Give 2 numbers"));
}

// This file is a promise to users. Never edit it.
TEST(Lessons, AVersion2FileOpensWhole) {
  const Lesson lesson = open_lesson_at(source_file("tests/data/lesson-v2.json"));
  ASSERT_EQ(lesson.pages.size(), 4U);
  const Page& first = lesson.pages[0];
  const PageFigure& figure = first.figures.at(0);
  EXPECT_EQ(figure.id, FigureId::above);
  EXPECT_EQ(figure.selection.labels, (Names{"r", "eye"}));
  EXPECT_EQ(figure.selection.handles, Names{"r"});
  EXPECT_EQ(figure.selection.without, Names{"n"});
  EXPECT_EQ(figure.inset, glm::dvec2(1, 1));
  EXPECT_TRUE(first.timeline && first.play_backward && first.formulas.size() == 3);
  EXPECT_EQ(first.task.value().afterwards, "Halved.");
  const Page& second = lesson.pages[1];
  EXPECT_NEAR(answer_to(second.prediction.value(), scene_of(second, 1)).at(0), 0.25, 1e-9);
  EXPECT_NE(scene_of(lesson.pages[2], 0).view.recipe, scene_of(lesson.pages[2], 1).view.recipe);
  EXPECT_TRUE(lesson.pages[3].shows_explore());
}

// This file is a promise to users. Never edit it: add one for each new version.
TEST(Lessons, AVersion1FileOpensWhole) {
  const Lesson lesson = open_lesson_at(source_file("tests/data/lesson-v1.json"));
  ASSERT_EQ(lesson.pages.size(), 2U);
  const Page& page = lesson.pages[0];
  const auto done = [&](const Scene& scene) {
    return is_done(page.task.value(), facts_of(scene, trace_of(resting_query(scene)), page.scene));
  };
  EXPECT_EQ(lesson.title, "100% of ##one lesson");
  EXPECT_FALSE(done(page.scene));
  EXPECT_TRUE(done(page.task->solution));
  EXPECT_EQ(lesson.pages[1].scene.convention, Convention::vulkan);
  EXPECT_EQ(lesson.pages[1].prediction.value().tolerance, 0.05);
}

TEST(Lessons, ABadOneIsRefusedWithItsFieldAndCause) {
  const Scratch folder;
  const auto error_for = [&](const std::string& page) {
    return error_of([&] {
      open_lesson_at(
          folder.write("l.json", R"({"title": "t", "pages": [{"title": "p", "text": "x", )" + page + "}]}"));
    });
  };
  EXPECT_THAT(error_for(R"("task": {"text": "x", "done_when": [{"fact": "hits_count", "is": 1}]})"),
              AllOf(HasSubstr("l.json: pages[0].task.done_when[0].fact"), HasSubstr("\"hit_count\"")));
  EXPECT_THAT(error_for(R"("predict": {"question": "x", "values": ["x_ndc"]})"),
              HasSubstr("a window and a pin"));
  EXPECT_THAT(error_for(R"("scene": {"camera": {"near": -1}})"), HasSubstr("pages[0].scene.camera.near"));
  EXPECT_THAT(error_for(R"("figures": [{"name": "abov"}])"),
              AllOf(HasSubstr("figures[0].name"), HasSubstr("above")));
  EXPECT_THAT(error_for(R"("figures": [{"name": "divide"}])"), HasSubstr("needs another method"));
  EXPECT_THAT(error_for(R"("figures": [{"name": "camera"}, {"name": "camera"}])"),
              HasSubstr("if they differ"));
  for (const std::string& formula :
       {std::string("r = (1 +"), {"nothing"}, {"r = dot(1)"}, "r = " + std::string(9999, '(')}) {
    EXPECT_THAT(error_for(R"("figures": [{"name": "face"}], "formulas": [")" + formula + "\"]"),
                HasSubstr("pages[0].formulas"));
  }
  EXPECT_THAT(error_of([&] { open_lesson_at(folder.write("l.json", R"({"version": 4})")); }),
              HasSubstr("version 4"));
}

}  // namespace
}  // namespace pickray::test
