// The steps as they are written out on the screen, in worksheets and in LaTeX.

#include <set>

#include "course/values.hpp"
#include "explain/equation.hpp"
#include "explain/notation.hpp"
#include "explain/trace_output.hpp"
#include "support/checks.hpp"
#include "support/evaluate.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

// The ray meets an object of any shape, perhaps from inside.
Trace trace_with_a_hit(Random& random, int mistake_count) {
  Query query = random.query(mistake_count);
  const Shape shape = random.among(std::array{Shape::sphere, Shape::box, Shape::plane, Shape::knot});
  Object object = make_object(shape, "it", 0);
  object.placement = {
      pick_ray(query.setup, query.cursor).value().at(random.real(0, 15)).vec() + random.point(0.5),
      random.point(180), random.point(1) + 3.0};
  query.objects = make_objects({object});
  return trace_of(query, [](glm::ivec2) { return PixelSample{0.6, 0, {}}; });
}

TEST(DisplayedSteps, EveryFormulaAndItsPrintedNumbersGiveTheValueThatWasUsed) {
  Random random(40);
  std::set<std::string> kinds_of_hit;
  for (int i = 0; i < 1200 && !HasFailure(); ++i) {
    const Trace trace = trace_with_a_hit(random, i % 4);
    for (const Step& step : displayed_steps(trace, i % 3 == 0)) {
      if (step.id == StepId::hit && !step.faulty()) kinds_of_hit.insert(step.remark);
      for (const StepLine& line : step.lines) {
        if (line.formula.empty()) continue;
        expect_formula_gives_value(step, line);
        expect_numbers_give_value(step, line);
      }
    }
  }
  EXPECT_EQ(kinds_of_hit.size(), 7U);  // four shapes, a box from inside, the depth buffer, and a miss
}

TEST(DisplayedSteps, EachSymbolHasOneMeaningAndNoHelperIsShown) {
  Random random(41);
  std::map<std::tuple<std::string, std::string, bool>, std::string> meanings;
  for (int i = 0; i < 600; ++i) {
    const Trace trace = trace_with_a_hit(random, i % 3);
    for (const Step& step : displayed_steps(trace, i % 2 == 0)) {
      for (const StepLine& line : step.lines) {
        const std::string all = fmt::format("{} {} {}", line.name, line.formula, line.right_formula);
        for (const std::string_view name : tokens_of(all)) {
          if (step.notes->find(term_of(name)) == nullptr) continue;
          ASSERT_THAT(name, testing::Not(testing::AnyOf("k", "k_x", "k_y", "θ", "z_near", "z_far", "z_2")));
          if (name.ends_with("_axis")) continue;  // these are right, up and forward themselves
          const Symbol symbol = symbol_of(name);
          ASSERT_EQ(meanings.try_emplace({symbol.base, symbol.subscript, symbol.inverse}, name).first->second,
                    name);
        }
      }
    }
    EXPECT_THAT(trace_latex(trace), Not(HasSubstr("times")));
  }
  EXPECT_FALSE(meanings.contains({"w", "", false})) << "w is the fourth coordinate, and no width";
}

TEST(DisplayedSteps, EveryValueHasARowInTheValueTable) {
  Random random(43);
  for (int i = 0; i < 200; ++i) {
    const Trace trace = trace_with_a_hit(random, 0);
    for (const Notebook& notes : {values_of(Scene(), trace), trace.pick.round_trip.value().notes}) {
      for (const Entry& entry : notes.entries()) ASSERT_TRUE(is_known_value(entry.name)) << entry.name;
    }
  }
  EXPECT_FALSE(is_known_value("x_00"));
}

TEST(DisplayedSteps, TheUnprojectionMatrixIsShownAsAnInverseProductButKeepsItsId) {
  const auto trace_in = [](Convention convention) {
    return trace_of({{.convention = convention}, {900, 200}, {Method::unproject}});
  };
  EXPECT_THAT(trace_text(trace_in(Convention::opengl)), HasSubstr("(PV)⁻¹ = V⁻¹ × P⁻¹"));
  EXPECT_THAT(trace_text(trace_in(Convention::direct3d)), HasSubstr("(VP)⁻¹ = P⁻¹ × V⁻¹"));
  EXPECT_THAT(trace_latex(trace_in(Convention::opengl)), HasSubstr("(PV)^{-1}"));
  EXPECT_THAT(trace_latex(trace_in(Convention::direct3d)),
              AllOf(HasSubstr("(VP)^{-1}"), Not(HasSubstr("(PV)"))));
  EXPECT_THAT(trace_json(trace_in(Convention::direct3d)), HasSubstr(R"("name":"M")"));
}

TEST(DisplayedSteps, HaveTheSameNamesAsInPlainText) {
  for (const MethodInfo& method : methods) {
    const Trace trace = trace_of({{}, {900, 200}, {method.key}});
    for (const Step& step : displayed_steps(trace)) {
      if (step.id == StepId::hit) continue;
      EXPECT_THAT(trace_text(trace), HasSubstr(fmt::format(" {}: ", step.title)));
    }
  }
}

TEST(DisplayedSteps, TheShortFormComesFirstAndAMethodShowsOnlyWhatItUses) {
  const auto view_step = [](Method method, bool general, MistakeSet chosen = {}) {
    std::string text;
    const Trace trace = trace_of({{.lens = {.fov_is_horizontal = true}}, {900, 200}, {method, chosen}});
    const std::vector<Step> steps = displayed_steps(trace, general);
    for (const StepLine& line : steps.at(4).lines) text += fmt::format("{} = {}; ", line.name, line.formula);
    return text;
  };
  EXPECT_THAT(view_step(Method::near_plane, false),
              AllOf(HasSubstr("x_0 = x_ndc·r;"), Not(HasSubstr("l = "))));
  EXPECT_THAT(view_step(Method::near_plane, true), HasSubstr("x_0 = l + (x_ndc + 1)·(r − l)/2;"));
  EXPECT_THAT(view_step(Method::inverse_projection, false), testing::StartsWith("q = P⁻¹"));
  EXPECT_THAT(view_step(Method::unproject, false), Not(HasSubstr("tan")));
  EXPECT_THAT(view_step(Method::unproject, false, {Mistake::fov_not_halved}), HasSubstr("r = tan(u°);"));
}

TEST(DisplayedSteps, AMistakeThatChangesTheRayMarksALine) {
  Random random(42);
  for (int i = 0; i < 600; ++i) {
    const Trace trace = trace_with_a_hit(random, 1);
    if (trace.error_degrees().value_or(0) < 1e-6) continue;
    ASSERT_TRUE(std::ranges::any_of(displayed_steps(trace), &Step::faulty)) << trace_text(trace);
  }
}

}  // namespace
}  // namespace pickray::test
