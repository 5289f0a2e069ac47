// Lessons whose prose is in Markdown: the reader, and what the course's own text promises.
#include <set>

#include "course/book/html.hpp"
#include "course/built_in.hpp"
#include "course/lesson_file.hpp"
#include "course/values.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "support/evaluate.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

using testing::ElementsAre;

std::vector<Block::Kind> kinds_in(const Prose& prose) {
  std::vector<Block::Kind> kinds;
  for (const Block& block : prose) kinds.push_back(block.kind);
  return kinds;
}

class Book : public testing::Test {
 protected:
  Lesson open(const Path& path) { return open_lesson(path, warnings, progress); }
  Lesson with_prose(const std::string& markdown, const std::string& pages = "[]") {
    folder.write("l.md", markdown);
    return open(folder.write("l.json", R"({"version": 3, "prose": "l.md", "pages": )" + pages + "}"));
  }

  Scratch folder;
  Warnings warnings;
  Progress progress;
};

TEST_F(Book, AFormulaAndItsPunctuationStayOnOneLine) {
  const std::string a = formula_html("a", true);
  const std::string b = formula_html("b", true);
  EXPECT_EQ(html_of(Spans{{Span::Kind::marked_up, "$a$ is (like $b$). </math>."}}),
            a + R"( is (like <span class="unbroken">)" + b + ").</span> &lt;/math&gt;.");
}

// These files are a promise to users. Never edit them.
TEST_F(Book, AVersion3LessonOpensWhole) {
  using enum Block::Kind;
  const Lesson lesson = open(source_file("tests/data/lesson-v3/lesson.json"));
  EXPECT_THAT(warnings, testing::IsEmpty());
  EXPECT_EQ(lesson.title, "100% of <b>one</b> lesson");
  EXPECT_EQ(lesson.opening.size(), 2U);
  ASSERT_EQ(lesson.pages.size(), 3U);
  EXPECT_EQ(plain_text_of(lesson.pages[0].prose.at(0).spans),
            "It costs $5 or $6, with %s, {braces}, <script>alert(1)</script> & more.");
  EXPECT_EQ(find_page(lesson, "1"), 1U);
  EXPECT_EQ(find_page(lesson, "2"), 0U);
  EXPECT_EQ(find_page(lesson, "go-on"), 2U);

  const Page& page = lesson.pages[1];
  EXPECT_THAT(kinds_in(page.prose), ElementsAre(paragraph, list_item, list_item, slide_formulas, formulas,
                                                list_item, paragraph, list_item, table, paragraph));
  EXPECT_EQ(lead_of(page.prose).size(), 3U);
  EXPECT_EQ(page.prose[0].spans.at(1).text, "w = {w}") << "symbols become ids";
  EXPECT_EQ(page.prose[7].marker, "2.");
  EXPECT_EQ(page.prose[8].rows.at(1).at(1).at(0).text, "fourth ≥ 0");
  EXPECT_TRUE(page.prose.back().in_callout && page.on_short_path && page.prediction);
  EXPECT_THAT(page.slide_formulas(), ElementsAre("t = r/a", "a"));
  EXPECT_THAT(lesson.pages[2].prose.at(1).lines,
              ElementsAre("# Twice as much.", "def double(x):", "    y = 2 * x", "", "    return y"));
  EXPECT_TRUE(lesson.pages[2].offers_starters);
}

TEST_F(Book, ProseIsReadHoweverItWasSaved) {
  const std::string text = contents_of(source_file("tests/data/lesson-v3/lesson.md"));
  folder.write("code.txt", "def double(x):\r\n    return 2 * x\r\n");
  const Lesson plain = with_prose(text);
  for (const std::string& bytes :
       {"\xEF\xBB\xBF" + text, replace_all(text, "\n", "\r\n"), replace_all(text, "\n", "\r")}) {
    const Lesson lesson = with_prose(bytes);
    EXPECT_EQ(lesson.title, plain.title);
    EXPECT_EQ(kinds_in(lesson.pages.at(1).prose), kinds_in(plain.pages.at(1).prose));
    EXPECT_EQ(lesson.pages[1].slide_formulas(), plain.pages[1].slide_formulas());
  }
}

TEST_F(Book, ABadOneIsRefusedWithItsCause) {
  const auto error_for = [&](const std::string& markdown, const std::string& pages = "[]") {
    return error_of([&] { with_prose(markdown, pages); });
  };
  EXPECT_THAT(error_for("# T\nNo page."), AllOf(HasSubstr("l.md"), HasSubstr("## Title")));
  EXPECT_THAT(error_for("## A\nx"), HasSubstr("title"));
  EXPECT_THAT(error_for("# T\n## A\n## A"), HasSubstr("{#other-id}"));
  EXPECT_THAT(error_for("# T\n## Edge", R"([{"id": "egde"}])"),
              AllOf(HasSubstr("pages[0].id"), HasSubstr("edge")));
  EXPECT_THAT(error_for("# T\n## A\n## B", R"([{"id": "a", "number": 1}, {"id": "b", "number": 1}])"),
              HasSubstr("the number 1"));
  EXPECT_THAT(error_for("# T\n## A\n```cpp from=gone.hpp\n```"), HasSubstr("gone.hpp"));
  EXPECT_THAT(error_for("# T\n## A\n```cpp from=l.json pick\n```"),
              AllOf(HasSubstr("under \"A\""), HasSubstr("\"pick\"")));
  for (const std::string outside : {"../x.hpp", "/x.hpp", "a/../../x.hpp"})
    EXPECT_THAT(error_for("# T\n## A\n```cpp from=" + outside + "\n```"), HasSubstr("own folder"));
}

TEST_F(Book, AFormulaInLatexIsKeptAsTextWithAWarning) {
  const Lesson lesson = with_prose("# T\n## A\n$$\\frac{a}{b}$$");
  EXPECT_THAT(lesson.pages.at(0).prose.at(0).lines, ElementsAre("\\frac{a}{b}"));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("shown as plain text")));
}

TEST_F(Book, AnyMixOfMarkdownIsReadWithoutACrash) {
  const std::array pieces{"\n",
                          "\n\n",
                          "## ",
                          "# ",
                          "> ",
                          "- ",
                          "1. ",
                          "  ",
                          "$",
                          "$$",
                          "x",
                          " = ",
                          "`",
                          "```",
                          "formulas",
                          "|",
                          "| a | b |\n|-|-|\n",
                          "**",
                          "[",
                          "](#a)",
                          "{",
                          "}"};
  Random random(3);
  int opened = 0;
  for (int i = 0; i < 400; ++i) {
    std::string markdown = "# T\n## First\n";
    for (int piece = 0; piece < 30; ++piece) markdown += random.among(pieces);
    try {
      opened += static_cast<int>(!read_chapter(
                                      "l.md", [&](const std::string&) { return markdown; }, warnings)
                                      .sections.empty());
    } catch (const FileError& error) {
      EXPECT_THAT(error.what(), HasSubstr("l.md"));
    }
  }
  EXPECT_GT(opened, 300);
}

std::vector<Span> spans_in(const Prose& prose) {
  std::vector<Span> spans;
  for (const Block& block : prose) {
    std::ranges::copy(block.spans, std::back_inserter(spans));
    for (const std::vector<Spans>& row : block.rows) {
      for (const Spans& cell : row) std::ranges::copy(cell, std::back_inserter(spans));
    }
  }
  return spans;
}

TEST(TheCoursesText, EachLessonOpensWithAQuestionAndHasASummaryAndEachFigureHasItsBug) {
  for (const Lesson& lesson : built_in_lessons()) {
    EXPECT_THAT(plain_text_of(lesson.opening.at(0).spans), testing::EndsWith("?"));
    EXPECT_TRUE(find_page(lesson, "summary") || &lesson == &built_in_lessons().back()) << lesson.name;
    for (const Page& page : lesson.pages) {
      EXPECT_TRUE(!page.asks_something() || (page.has_more_text() && page.prose.back().in_callout))
          << page.title;
      for (const Span& span : spans_in(page.prose))
        EXPECT_THAT(span.text, testing::Not(HasSubstr("$"))) << page.title;
    }
  }
}

TEST(TheCoursesText, EachGlossaryTermIsSetInBoldOnThePageThatItLinksTo) {
  std::size_t count = 0;
  for (const Span& term : spans_in(reference_lesson().pages.at(1).prose)) {
    if (term.link.empty() || term.link.find("reference:") != std::string::npos) continue;
    const std::size_t equals = term.link.find('=');
    const std::size_t colon = term.link.find(':');
    const Lesson& lesson = *find_lesson(term.link.substr(equals + 1, colon - equals - 1));
    const Page& page = lesson.pages.at(find_page(lesson, term.link.substr(colon + 1)).value());
    std::string bold = lower_case(page.title);
    for (const Prose& prose : {page.prose, lesson.opening}) {
      for (const Span& span : spans_in(prose)) bold += span.strong ? " " + lower_case(span.text) : "";
    }
    EXPECT_THAT(bold, HasSubstr(lower_case(term.text).substr(0, 4))) << term.text;
    ++count;
  }
  EXPECT_GT(count, 60U);
}

// Each group of the formula sheet is checked in a scene that it applies to, with a tilted camera.
TEST(TheCoursesText, EveryFormulaOnTheFormulaSheetGivesTheAppsValue) {
  const auto values_for = [](std::string_view heading) {
    const auto is_about = [&](std::string_view word) { return heading.find(word) != std::string_view::npos; };
    Scene scene = built_in_scene("shapes");
    scene.window = Screen{{800, 600}, {1600, 1200}, {200, 100, 1300, 900}};
    scene.lens = {
        .orthographic = is_about("orthographic"), .fov_degrees = 40, .near_depth = 0.5, .far_depth = 20};
    if (is_about("Unprojection")) scene.view.recipe.method = Method::unproject;
    for (const auto& [word, figure] : {std::pair{"Object space", FigureId::object_space},
                                       {"A plane", FigureId::plane},
                                       {"A sphere", FigureId::sphere},
                                       {"A box", FigureId::slabs},
                                       {"A triangle", FigureId::triangle},
                                       {"Dragging", FigureId::drag}}) {
      if (is_about(word)) scene.view.figure = figure;
    }
    return resting_values(scene);
  };
  Notebook values;
  std::size_t count = 0;
  for (const Block& block : reference_lesson().pages.at(0).prose) {
    if (block.kind == Block::Kind::heading) values = values_for(plain_text_of(block.spans));
    for (const std::string& formula : block.lines) expect_equation_holds(formula, values);
    count += block.lines.size();
  }
  EXPECT_GT(count, 50U);
}

}  // namespace
}  // namespace pickray::test
