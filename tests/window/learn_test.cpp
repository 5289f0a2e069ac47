// The Learn screen, by its real handles and keys.
#include <fmt/ranges.h>

#include "course/built_in.hpp"
#include "course/task.hpp"
#include "figures/page/description.hpp"
#include "support/bare_workspace.hpp"
#include "support/driven_app.hpp"
#include "ui/kit/focus.hpp"

namespace pickray::test {
namespace {

class Learn : public testing::Test {
 protected:
  const LessonRun& run() { return app.workspace().lesson.value(); }
  void rest() {
    while (app.workspace().lesson && run().transition.moving()) app.step(9);
    app.settle();
  }
  void open(const Lesson& lesson, std::size_t page) {
    start_lesson(app.workspace(), lesson, page);
    rest();
  }
  void enter(const std::string& text) {
    app.type(text);
    app.tap(GLFW_KEY_ENTER);
  }

  using Move = std::function<void(Actions&, glm::vec2)>;

  // The places in `rect` where `move` does the page's task, found with no drawing. A fine grid is slow, so it
  // is tried only if a coarse one finds too few.
  std::vector<glm::vec2> places_that_solve(const Rect& rect, const Move& move) {
    std::vector<glm::vec2> places;
    for (int side = 16; side <= 64 && places.size() < 4; side *= 2) places = places_on_grid(rect, move, side);
    return places;
  }

  std::vector<glm::vec2> places_on_grid(const Rect& rect, const Move& move, int side) {
    BareWorkspace bare;
    std::vector<glm::vec2> places;
    for (int i = 0; i < side * side; ++i) {
      const glm::vec2 place = rect.at((glm::dvec2(i % side, i / side) + 0.5) / static_cast<double>(side));
      Scene& scene = bare.workspace.scene() = app.scene();
      Actions act;
      move(act, place);
      act.apply_to(bare.workspace);
      const Query query = resting_query(scene);
      const Trace trace = trace_of(query, depths_by_rays(query));
      if (is_done(run().page().task.value(), facts_of(scene, trace, run().page().scene)))
        places.push_back(place);
    }
    return places;
  }

  // The one nearest their middle, as a person would aim.
  static glm::dvec2 best_of(const std::vector<glm::vec2>& places) {
    glm::vec2 middle{0};
    for (const glm::vec2 place : places) middle += place / static_cast<float>(places.size());
    return glm::dvec2(
        *std::ranges::min_element(places, {}, [&](glm::vec2 place) { return glm::distance(place, middle); }));
  }

  void tab_to(std::string_view name) {
    for (int presses = 0; focused_name().find(name) == std::string::npos; ++presses) {
      ASSERT_LT(presses, 40) << name;
      app.tap(GLFW_KEY_TAB);
    }
  }

  // Takes one step along an axis toward a place that is `distance` away. Shift makes the step small.
  void press_arrow(int axis, float distance) {
    const std::array keys{GLFW_KEY_LEFT, GLFW_KEY_RIGHT, GLFW_KEY_UP, GLFW_KEY_DOWN};
    const int key = keys.at(2 * static_cast<std::size_t>(axis) + (distance > 0 ? 1U : 0U));
    if (std::abs(distance) < 8) return app.tap(key, GLFW_KEY_LEFT_SHIFT);
    // This takes fewer frames than tap().
    app.key(key, true);
    app.key(key, false);
    app.handle_posted_events();
    app.step();
  }

  // Presses the arrow keys until the task is done, toward a place that solves it.
  void do_task_by_keys(const Page& page) {
    const bool is_camera = page.figures.front().kind == PageFigure::Kind::camera;
    const auto canvas = [&]() -> const Canvas& {
      return (page.timeline ? app.memory().page_figures.shown.back()
                            : app.memory().page_figures.shown.front())
          .canvas;
    };
    const auto handle = [&] {
      return is_camera ? cursor_handle({app.workspace(), app.trace(), {}}, app.layout())
                       : canvas().handles.at(0);
    };
    tab_to(name_of(handle()) + ", which the arrow keys move");
    // A handle may keep to a line, so aim among the nearest places.
    std::vector<glm::vec2> places = places_that_solve(canvas().rect, handle().drag);
    std::ranges::sort(places, {}, [at = handle().at](glm::vec2 place) { return glm::distance(place, at); });
    places.resize((places.size() + 3) / 4);
    const glm::vec2 goal(best_of(places));
    glm::vec2 way = goal - handle().at;
    for (int presses = 0; presses < 200 && !run().task_done; ++presses) {
      const int axis = std::abs(way.x) > std::abs(way.y) ? 0 : 1;
      const glm::vec2 before = handle().at;
      press_arrow(axis, way[axis]);
      way -= handle().at - before;
      if (handle().at == before && !page.timeline) way[axis] *= 0.7F;  // it cannot move that way
      if (glm::length(way) < 2) way = goal - handle().at;  // the figure has rescaled, so aim again
      if (page.timeline) way.y = 0;
      if (is_camera && glm::length(way) < 12) app.tap(GLFW_KEY_ENTER);
    }
  }

  void do_task(const Page& page) {
    const Canvas canvas =
        (page.timeline ? app.memory().page_figures.shown.back() : app.memory().page_figures.shown.front())
            .canvas;
    const Query query = app.trace().query;
    const auto point = [&](Actions& act, glm::vec2 to) {
      act(place_cursor, query, glm::dvec2((to - canvas.rect.min) / canvas.rect.size()));
    };
    const auto places = canvas.handles.empty() ? places_that_solve(canvas.rect, point)
                                               : places_that_solve(canvas.rect, canvas.handles[0].drag);
    ASSERT_FALSE(places.empty());
    if (canvas.handles.empty()) return app.click(best_of(places));
    app.move_to(glm::dvec2(canvas.handles[0].at));
    app.button(0, true);
    app.hover(best_of(places));
    EXPECT_FALSE(run().task_done) << "it counts only when the handle is let go";
    app.button(0, false);
    app.settle();
  }

  void play(const Page& page) {
    EXPECT_TRUE(DrivenApp::shows(page.title.substr(0, 5)));
    if (!page.asks_something()) return;
    EXPECT_FALSE(run().finished());
    if (page.task) return do_task(page);
    if (page.prediction)
      return enter(fmt::format("{:.3f}", fmt::join(answer_to(*page.prediction, page.scene), ", ")));
    for (const NamedMistake& suspect : page.mystery.value().among) {
      if (!run().finished()) app.click_on(suspect.text);
    }
  }

  DrivenApp app{{1024, 640}};
};

TEST_F(Learn, EveryPageIsDoneByItsHandlesAndKeysAndTheUsersSceneComesBack) {
  app.draws_views = false;
  app.workspace().document.add_object(make_object(Shape::box, "mine", 0));
  const Scene mine = app.scene();
  app.click_on("Learn");
  std::size_t pages = 0;
  for (app.click_on("Start"); app.workspace().lesson; app.tap(GLFW_KEY_ENTER), ++pages) {
    rest();
    SCOPED_TRACE(run().page().title);
    play(run().page());
    ASSERT_TRUE(run().finished());
  }
  EXPECT_TRUE(DrivenApp::shows(fmt::format("{0} of {0} pages done", pages)));
  EXPECT_TRUE(app.scene() == mine);
  EXPECT_TRUE(app.workspace().document.unsaved());
}

TEST_F(Learn, EveryTaskCanBeDoneWithTheKeyboardAlone) {
  app.resize({1024, 640});
  app.draws_views = false;
  for (const Lesson& lesson : built_in_lessons()) {
    for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
      const Page& page = lesson.pages[i];
      if (!page.task && !page.mystery) continue;
      SCOPED_TRACE(page.title);
      open(lesson, i);
      if (page.task) do_task_by_keys(page);
      if (page.mystery) tab_to("y is not flipped");
      if (page.mystery) app.tap(GLFW_KEY_SPACE);
      EXPECT_TRUE(run().finished());
    }
  }
}

TEST_F(Learn, AClickMovesAHandleWithNoDragAndTabReachesTheButtonsAndLinks) {
  open(*find_lesson("ndc"), 1);
  const Rect& figure = app.layout().figures[0];
  app.click(glm::dvec2(figure.at({0.97, 0.97})));
  EXPECT_TRUE(run().task_done);
  for (const char* name : {"Next", "Full text", "#mistake=y-not-flipped"}) {
    tab_to(name);
    app.tap(GLFW_KEY_ENTER);
    rest();
  }
  EXPECT_TRUE(app.scene().view.recipe.mistakes.has(Mistake::y_not_flipped));
}

TEST_F(Learn, ARemoteShowsEachSolutionAndThenTurnsThePage) {
  app.draws_views = false;
  app.tap(GLFW_KEY_F5);
  for (app.tap(GLFW_KEY_PAGE_DOWN); app.workspace().lesson; app.tap(GLFW_KEY_PAGE_DOWN)) {
    const Page& page = run().page();
    if (!page.asks_something()) continue;
    app.tap(GLFW_KEY_PAGE_DOWN);
    rest();
    ASSERT_TRUE(run().revealed) << page.title;
    EXPECT_TRUE(!page.task || is_done(*page.task, facts_of(app.scene(), app.trace(), page.scene)))
        << page.title;
    EXPECT_FALSE(DrivenApp::shows("Contents"));
    EXPECT_EQ(ImGui::FindWindowByName("##page")->ScrollMax.y, 0) << page.title;
  }
  EXPECT_FALSE(app.workspace().saved_preferences.pages_done.contains("pixel: two-numbers"))
      << "being shown does not count";
}

TEST_F(Learn, F3OpensTheSceneInExploreAndComesBackToThePageAsItWas) {
  open(*find_lesson("ndc"), 2);
  app.type("0.75");
  const Scene scene = app.scene();
  app.tap(GLFW_KEY_F3);
  EXPECT_TRUE(DrivenApp::shows("Direction?"));
  app.tap(GLFW_KEY_3);
  EXPECT_EQ(app.scene().view.recipe.method, Method::unproject);
  app.tap(GLFW_KEY_F3);
  EXPECT_TRUE(app.scene() == scene);
  EXPECT_EQ(run().typed, "0.75");
  enter("0.75, 0.5");
  EXPECT_TRUE(run().revealed);

  open(*find_lesson("bugs"), find_page(*find_lesson("bugs"), "find-the-bug").value());
  app.tap(GLFW_KEY_F3);
  EXPECT_FALSE(DrivenApp::shows("Mistakes are on"));
}

TEST_F(Learn, WhatWasTypedForOneQuestionIsNotThereForTheNext) {
  open(*find_lesson("ndc"), 2);
  app.type("123");
  app.click_on("Next");
  rest();
  enter("400, 300");
  EXPECT_TRUE(run().revealed);
  app.click_on("Ask again");
  rest();
  EXPECT_EQ(run().typed, "");
  enter("400, 300");
  EXPECT_TRUE(DrivenApp::shows("your answer"));
}

TEST_F(Learn, AFigureMovesToTheNextPageByWayOfThePlacesBetween) {
  open(*find_lesson("ndc"), 0);
  const auto left_edge = [&] {
    const auto& marks = app.memory().page_figures.shown.front().canvas.marks;
    return std::ranges::find(marks, Mark::Kind::picture, &Mark::kind)->points[0].x;
  };
  std::vector edges{left_edge()};
  turn_page(app.workspace(), +1);
  while (run().transition.moving()) {
    app.step(0.05);
    edges.push_back(left_edge());
  }
  EXPECT_GT(edges.back() - edges.front(), 15);
  for (std::size_t i = 1; i < edges.size(); ++i)
    EXPECT_LT(std::abs(edges[i] - edges[i - 1]), (edges.back() - edges.front()) / 5);
}

TEST_F(Learn, TheFullTextIsOneClickAwayAndKeepsTheQuestionAndItsFigure) {
  open(*find_lesson("view-to-world"), 3);
  app.type("0, 0.8");
  EXPECT_FALSE(DrivenApp::shows("The dashed vector"));
  app.click_on("Full text");
  EXPECT_TRUE(DrivenApp::shows("The dashed vector") && DrivenApp::shows("The camera, from the side"));
  EXPECT_EQ(run().typed, "0, 0.8");
  app.tap(GLFW_KEY_F2);
  EXPECT_FALSE(DrivenApp::shows("The dashed vector"));
}

TEST_F(Learn, TheGlossaryLinksToThePageOfEachTerm) {
  app.click_on("Learn");
  open(reference_lesson(), 1);
  const double before = DrivenApp::place_of("Binary search").y;
  app.tap(GLFW_KEY_DOWN);
  EXPECT_LT(DrivenApp::place_of("Binary search").y, before);
  app.click_on("Barycentric coordinates");
  EXPECT_EQ(run().page().id, "barycentric-coordinates");
}

TEST_F(Learn, TheLastPageSavesAStarterAndNeverOverwritesOne) {
  const Scratch folder;
  const Path before = std::filesystem::current_path();
  std::filesystem::current_path(folder.path());
  open(built_in_lessons().back(), built_in_lessons().back().pages.size() - 1);
  const glm::dvec2 button = DrivenApp::place_of("Python JavaScript");
  app.click(button);
  app.click(button);
  std::filesystem::current_path(before);
  for (const char* name : {"picking-python/ray.py", "picking-python-2/README.md"})
    EXPECT_TRUE(std::filesystem::exists(folder.path() / name)) << name;
}

TEST_F(Learn, AUsersWordsStayWords) {
  open(lesson_at("tests/data/lesson-v3/lesson.json"), 0);
  EXPECT_TRUE(DrivenApp::shows("It costs $5 or $6, with %s, {braces}, <script>alert(1)</script> & more."));
  const Lesson lesson = lesson_at("tests/data/lesson-v2.json");
  open(lesson, 0);
  EXPECT_TRUE(DrivenApp::shows("It costs $5 or $6, with %s, {braces} and <b>. Here r is 1."));
  open(lesson, 2);
  EXPECT_TRUE(DrivenApp::shows("the ##shape"));
}

TEST_F(Learn, AUsersFormulaMayHavePlainSignsAndAValueWithNoEnd) {
  const Scratch folder;
  open(lesson_at(folder.write("l.json", R"({"version": 2, "title": "t", "pages": [{"title": "p", "text": "x",
      "scene": {"window": {}, "camera": {"far": "infinite"}, "view": {"pin": {"cursor": [9, 9]}}},
      "figures": [{"name": "face"}], "formulas": ["f", "l = -t*a"], "predict": {"question": "q", "values": ["r"]}}]})")),
       0);
  EXPECT_TRUE(DrivenApp::shows("f = ? l = ?t ? a"));
}

TEST_F(Learn, EveryVersion1LessonStillPlays) {
  app.draws_views = false;
  for (const auto& file : std::filesystem::directory_iterator(source_file("tests/data/lessons-v1"))) {
    for (open(lesson_at(file.path()), 0); app.workspace().lesson; app.tap(GLFW_KEY_PAGE_DOWN)) {
      SCOPED_TRACE(run().page().title);
      EXPECT_FALSE(run().finished());
      EXPECT_TRUE(run().page().task || (DrivenApp::shows("Direction?") && ImGui::GetIO().WantTextInput));
      run().page().task ? app.click_on("Show me") : app.tap(GLFW_KEY_PAGE_DOWN);
      EXPECT_TRUE(DrivenApp::shows(run().page().task ? "Done." : "Answer:"));
    }
  }
}

TEST_F(Learn, AVersion1PageKeepsItsTextAsItIsAndMayHaveATaskAndAQuestion) {
  const Scratch folder;
  open(lesson_at(folder.write(
           "l.json", R"({"version": 1, "title": "t", "pages": [{"title": "p", "text": "Pay $r$ for {x_ndc}.",
      "scene": {"window": {"size": [400, 400]}, "view": {"pin": {"cursor": [300, 100]}}},
      "task": {"text": "Choose method 3.", "done_when": [{"fact": "method", "is": "unproject"}], "solution": {"view": {"method": "unproject"}}},
      "predict": {"question": "What is it?", "values": ["x_ndc"]}}]})")),
       0);
  for (const char* words : {"Pay $r$ for {x_ndc}.", "Choose method 3.", "What is it?", "Round trip"})
    EXPECT_TRUE(DrivenApp::shows(words)) << words;
  app.click_on("Show me");
  EXPECT_TRUE(run().task_done && !run().revealed);
  app.click_on("a number");
  app.type("0.5");
  app.tap(GLFW_KEY_ENTER);
  EXPECT_TRUE(DrivenApp::shows("Correct: 0.5"));
}

TEST(Slides, HaveEachQuestionAndItsAnswerOnSeparatePages) {
  const Scratch folder;
  const std::string lesson = test::quoted(source_file("tests/data/lesson-v2.json"));
  const Finished pictures = folder.run(fmt::format(
      "pickray slides {} --out 'a b' >&2 && cd 'a b' && md5sum * | sort -k1,1 -u | sort -k2", lesson));
  EXPECT_EQ(std::ranges::count(pictures.out, '\n'), 7) << pictures.errors;
  EXPECT_THAT(pictures.out, HasSubstr("lesson-v2-02b-answer.png"));
  const Finished pdf =
      folder.run("pickray slides depth --out s.PDF && pdfinfo s.PDF && pdfimages -list s.PDF");
  EXPECT_THAT(pdf.out, AllOf(testing::ContainsRegex("Pages: +17"), testing::ContainsRegex("1600 +900")));
  EXPECT_THAT(folder
                  .run("pdfinfo s.PDF && pdftotext -raw -f 7 -l 7 s.PDF - && pdftohtml -stdout -xml -i s.PDF "
                       "| grep '<item'")
                  .out,
              AllOf(testing::ContainsRegex("Title: +Depth"),
                    HasSubstr("7\nLinearising depth\nTo get a view depth back"),
                    HasSubstr(R"(<item page="7">Linearising depth</item>)")));
  EXPECT_EQ(pdf.errors, "");
  EXPECT_FALSE(std::filesystem::exists(folder.path() / "pickray")) << "no progress is to be kept";
}

TEST(Notes, HaveStillFiguresAndFoldedAnswersAndKeepAUsersTextAsText) {
  const Scratch folder;
  const auto notes_of = [&](const std::string& lesson) {
    const Finished done = folder.run(fmt::format("pickray notes {} --out n.html >&2 && cat n.html", lesson));
    EXPECT_EQ(done.status, 0) << done.errors;
    EXPECT_THAT(done.out, testing::Not(testing::AnyOf(HasSubstr("<script"), HasSubstr("<b>"))));
    return done.out;
  };
  EXPECT_THAT(notes_of("depth"),
              AllOf(HasSubstr("<polyline"), HasSubstr("<mfrac>"), HasSubstr("</summary><p>Answer: 0.625."),
                    HasSubstr(">Glossary</h3>")));
  EXPECT_THAT(notes_of(test::quoted(source_file("tests/data/lesson-v3/lesson.json"))),
              AllOf(HasSubstr("&lt;script&gt;"), HasSubstr("<ol><li><p>first</p><p>continued</p></li><li>")));
  for (const char* older : {"tests/data/lesson-v1.json", "tests/data/lesson-v2.json"})
    EXPECT_THAT(notes_of(test::quoted(source_file(older))), HasSubstr("Show the answer"));
  folder.write("l.md", "# T\n## A\n[here](javascript:alert(1)) and [there](https://example.org/?a=\"b)");
  EXPECT_THAT(
      notes_of(test::quoted(folder.write("l.json", R"({"prose": "l.md"})"))),
      HasSubstr(R"(<p>here and <a href="https://example.org/?a=&quot;b" rel="noreferrer">there</a>)"));
}

}  // namespace
}  // namespace pickray::test
