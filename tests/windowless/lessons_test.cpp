#include "course/lesson_file.hpp"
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
    for (const Page& page : open_lesson_at(entry.path()).pages)
      EXPECT_NE(page.task.has_value(), page.prediction.has_value());
    ++count;
  }
  EXPECT_EQ(count, built_in_lessons().size());
}

TEST(Lessons, PredictionsHaveTheAnswersThatTheirTextsLeadTo) {
  const std::vector<std::tuple<const char*, std::size_t, const char*>> answers{
      {"ndc", 2, "0.5, 0.5"},
      {"ndc", 3, "(-0.5, -0.5)"},
      {"ndc", 4, "0.5 -0.5"},
      {"near-plane", 2, "1, 0.5"},
      {"near-plane", 3, "0.5, -0.25, -1"},
      {"view-to-world", 2, "3, 1.75, -3.25"},
      {"view-to-world", 3, "-1, -0.25, -0.25"},
      {"matrices", 2, "0.2"},
      {"bugs", 2, "0.5, -0.5"}};
  for (const auto& [name, number, typed] : answers) {
    const Page& page = find_lesson(name)->pages.at(number - 1);
    EXPECT_EQ(mark(page.prediction.value(), resting_query(page.scene), typed).result, Marking::Result::right)
        << name << number;
  }
}

TEST(Lessons, AWrongPredictionIsToldItsMistake) {
  const auto marked = [](std::size_t index, const char* typed) {
    const Page& page = find_lesson("ndc")->pages.at(index);
    return mark(page.prediction.value(), resting_query(page.scene), typed);
  };
  EXPECT_THAT(marked(1, "0.5, -0.5").mistakes, testing::ElementsAre(Mistake::y_not_flipped));
  EXPECT_THAT(marked(2, "-0.75, 0.25").mistakes, testing::ElementsAre(Mistake::window_units));
  EXPECT_EQ(marked(1, "0.1, 0.9").result, Marking::Result::wrong);
  EXPECT_THAT(marked(1, "0.1, 0.9").mistakes, testing::IsEmpty());
  EXPECT_EQ(marked(1, "half").result, Marking::Result::unreadable);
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
  EXPECT_THAT(error_of([&] { open_lesson_at(folder.write("l.json", R"({"version": 2})")); }),
              HasSubstr("version 2"));
}

}  // namespace
}  // namespace pickray::test
