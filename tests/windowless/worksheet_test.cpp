// The full set of worksheet problems. command_line_test.cpp has the basic set.
#include <set>

#include "course/values.hpp"
#include "course/worksheet/full_problems.hpp"
#include "support/checks.hpp"
#include "support/evaluate.hpp"

namespace pickray::test {
namespace {

bool has_at_most_four_decimals(const Value& value) {
  for (int i = 0; i < value.size; ++i) {
    const double scaled = 1e4 * value.matrix[i / 4][i % 4];
    if (std::abs(scaled - std::round(scaled)) > 1e-5) return false;
  }
  return true;
}

TEST(FullProblems, EachLineOfTheKeyIsTrueAndCanBeWorkedOnPaper) {
  for (const FullProblem& problem : make_full_problems(5, 40 * full_problem_kinds)) {
    const Notebook values = resting_values(problem.scene);
    SCOPED_TRACE(with_values(problem.givens, values, 4));
    for (const FullProblem::Part& part : problem.parts) {
      for (const std::string& formula : part.working) {
        expect_equation_holds(formula, values);
        EXPECT_TRUE(has_at_most_four_decimals(values[formula.substr(0, formula.find(' '))])) << formula;
      }
      for (const std::string& name : part.answers) ASSERT_NE(values.find(name), nullptr) << name;
      ASSERT_THAT(with_values(problem.givens + part.question + part.remark, values),
                  testing::Not(HasSubstr("{")));
    }
  }
}

TEST(FullProblems, AgreeWithTheAppsOwnHitsAndIncludeTheGeneralCases) {
  std::set<std::string> remarks;
  for (const FullProblem& problem : make_full_problems(6, 20 * full_problem_kinds)) {
    const FullProblem::Part& last = problem.parts.back();
    remarks.insert(last.remark);
    if (problem.scene.view.step != StepId::hit) {
      EXPECT_NE(problem.scene.pose.position.y, problem.scene.pose.target.y);
      EXPECT_GT(std::abs(problem.scene.lens.fov_degrees - 90), 5);
      continue;
    }
    const std::vector<Hit> hits = pick_with(resting_query(problem.scene)).hits;
    ASSERT_EQ(hits.empty(), last.remark.starts_with("It is a miss")) << problem.title;
    EXPECT_TRUE(hits.empty() ||
                std::abs(resting_values(problem.scene)["s"].number() - hits[0].distance) < 1e-9);
  }
  EXPECT_THAT(remarks,
              AllOf(testing::Contains(HasSubstr("starts inside")), testing::Contains(HasSubstr("a miss"))));
}

TEST(FullWorksheet, HasItsSeedOnlyOnTheKeyWhichMakesItAgain) {
  const Scratch folder;
  ASSERT_EQ(folder.run("pickray worksheet --full --out a && pickray worksheet --full --out b").errors, "");
  const std::string sheet = folder.run("cat a/worksheet-*.html").out;
  const std::string key = folder.run("cat a/key-*.html").out;
  std::string_view rest = std::string_view(key).substr(key.find("--seed ") + 7);
  const std::string seed(take_word(rest));
  EXPECT_THAT(sheet, testing::Not(testing::AnyOf(HasSubstr(seed), HasSubstr("seed"), HasSubstr(".json"),
                                                 HasSubstr("Answer"))));
  EXPECT_THAT(key, testing::Not(HasSubstr("$")));
  EXPECT_NE(folder.run("cat b/worksheet-*.html").out, sheet);
  EXPECT_EQ(folder.run("pickray worksheet --full --out c --seed " + seed + " >&2 && cat c/key-*.html").out,
            key);
  EXPECT_THAT(folder.run("pickray worksheet --full --out d --seed 7").errors, HasSubstr("by trying"));
}

}  // namespace
}  // namespace pickray::test
