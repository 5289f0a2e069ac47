#include "explain/markup.hpp"
#include "explain/numbers.hpp"
#include "explain/trace_output.hpp"
#include "scene/scene_file.hpp"
#include "support/checks.hpp"
#include "support/evaluate.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

Trace random_trace(Random& random, int mistake_count) {
  const Query query = random.query(mistake_count);
  const double depth = random.real(0.05, 0.95);
  return trace_of(query, [=](glm::ivec2) { return PixelSample{depth, {}, {}}; });
}

TEST(Steps, EveryFormulaGivesTheNumberThatWasUsed) {
  Random random(5);
  for (int i = 0; i < 1200 && !HasFailure(); ++i) {
    const Trace trace = random_trace(random, i % 4);
    const std::vector<Step> steps = steps_of(trace);
    if (i % 4 == 0) {
      ASSERT_EQ(steps.size(), 8U);
    }
    for (const Step& step : steps) {
      for (const StepLine& line : step.lines) {
        if (!line.formula.empty()) expect_formula_gives_value(step, line);
      }
    }
  }
}

TEST(Steps, AMistakeThatChangesAValueMarksAStep) {
  Random random(6);
  for (int i = 0; i < 600; ++i) {
    const Trace trace = random_trace(random, 1);
    if (!trace.pick.ray()) continue;
    const bool slipped = std::ranges::any_of(trace.pick.derivation.notes.entries(),
                                             [](const Entry& e) { return !e.slips.empty(); });
    ASSERT_EQ(std::ranges::any_of(steps_of(trace), &Step::faulty), slipped) << trace_text(trace);
  }
}

TEST(Steps, NoOutputHoldsNanOrNegativeZero) {
  Random random(7);
  for (int i = 0; i < 200; ++i) {
    const Trace trace = random_trace(random, i % 5);
    for (const std::string& text : {trace_text(trace), trace_latex(trace), trace_json(trace)}) {
      for (const char* bad : {"nan", "−0.0000 ", "−0.0000,", "−0.0000)", "-0.0,", "-0.0]", "@"})
        ASSERT_THAT(text, Not(HasSubstr(bad)));
    }
  }
}

TEST(Steps, Direct3DWritesRowVectors) {
  const std::string text =
      trace_text(trace_of({{.convention = Convention::direct3d, .pose = {{7, 0, 0}, {7, 0, 1}}}, {1, 1}}));
  EXPECT_THAT(text, HasSubstr("p_world = (p_view, 1) × V⁻¹"));
  EXPECT_THAT(text, HasSubstr("[ 7.0000   0.0000   0.0000   1.0000 ]"));
}

TEST(Steps, LatexIsPlainAsciiWithBalancedBraces) {
  Random random(8);
  for (int i = 0; i < 50; ++i) {
    const std::string latex = trace_latex(random_trace(random, i % 3));
    ASSERT_TRUE(std::ranges::all_of(latex, [](char c) { return static_cast<unsigned char>(c) < 128; }))
        << latex;
    ASSERT_EQ(std::ranges::count(latex, '{'), std::ranges::count(latex, '}'));
  }
  EXPECT_EQ(
      to_latex(expression_of("V⁻¹ × (2·a/w, 1)")),
      R"({V^{-1}} \, \left(\frac{{2} \cdot {a}}{\textcolor[HTML]{5A3EC2}{W_{\mathrm{vp}}}},\ {1}\right))");
}

TEST(Numbers, AreSteadyAndHaveNoNegativeZero) {
  EXPECT_EQ(format_number(-0.0001), "0.000");
  EXPECT_EQ(format_number(-1.5, 1, 6), "  −1.5");
  EXPECT_EQ(format_vector(glm::dvec2(0.25, -0.25), 3, true), "( 0.250, −0.250)");
  EXPECT_EQ(format_error(7.5e-13), "0");
  EXPECT_EQ(format_magnitude(2.5e-13), "2.5e−13");
}

}  // namespace
}  // namespace pickray::test
