#include <fmt/ranges.h>

#include "diagnose/diagnose.hpp"

#include "explain/mistake_effects.hpp"
#include "files/typed_numbers.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace pickray::test {
namespace {

glm::dvec3 to_three_decimals(glm::dvec3 v) {
  return glm::round(v * 1000.0) / 1000.0;
}

Diagnosis diagnose_direction(const CameraSetup& setup, glm::dvec2 cursor, glm::dvec3 direction) {
  return pickray::diagnose(setup, cursor, {direction});
}

std::optional<glm::dvec3> parse_direction(std::string_view text) {
  const auto ray = parse_ray(text);
  return ray ? std::optional(ray->direction) : std::nullopt;
}

bool lists(const Diagnosis& diagnosis, MistakeSet set) {
  return std::ranges::count(diagnosis.explanations, set, &Explanation::mistakes) == 1;
}

TEST(Diagnose, NeverBlamesARightRay) {
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    const CameraSetup setup = random.setup();
    const glm::dvec2 cursor = random.cursor(setup);
    const double length = random.among(std::array{1.0, 1.0, 0.05, 0.3, 7.0, 2500.0});
    const glm::dvec3 direction = length * pick_ray(setup, cursor)->direction.vec();
    ASSERT_EQ(diagnose_direction(setup, cursor, to_three_decimals(direction)).verdict, Verdict::correct);
    ASSERT_EQ(diagnose_direction(setup, cursor, glm::dvec3(glm::vec3(direction * 1e-4))).verdict,
              Verdict::correct);
  }
}

// A set can only be named if no smaller one gives the same direction.
void expect_sets_to_be_named(std::size_t size, int trials, int least_named) {
  Random random(size);
  int named = 0;
  for (int i = 0; i < trials; ++i) {
    const CameraSetup setup = random.setup();
    const glm::dvec2 cursor = random.cursor(setup);
    MistakeSet truth;
    while (truth.members().size() < size)
      truth.set(known_mistakes.at(static_cast<std::size_t>(random.whole(0, 14))).key, true);
    const auto ray =
        derive(setup, cursor,
               {home_of(truth.has(Mistake::no_divide) ? Mistake::no_divide : Mistake::forward_sign), truth})
            .ray;
    if (!ray) continue;
    const Diagnosis diagnosis = diagnose_direction(setup, cursor, to_three_decimals(ray->direction.vec()));
    const bool smaller_fits =
        diagnosis.verdict == Verdict::correct
            ? *diagnosis.error_degrees < 0.06
            : !diagnosis.explanations.empty() && diagnosis.explanations[0].mistakes.members().size() < size;
    ASSERT_TRUE(lists(diagnosis, truth) || smaller_fits) << fmt::format("{}", fmt::join(truth.ids(), " + "));
    named += lists(diagnosis, truth) ? 1 : 0;
  }
  EXPECT_GE(named, least_named);
}

TEST(Diagnose, NamesSingleMistakes) {
  expect_sets_to_be_named(1, 400, 260);
}

TEST(Diagnose, NamesDoubleMistakes) {
  expect_sets_to_be_named(2, 300, 110);
}

TEST(Diagnose, NamesTripleMistakes) {
  expect_sets_to_be_named(3, 60, 8);
}

TEST(Diagnose, LeavesRandomDirectionsUnexplained) {
  Random random(4);
  int unexplained = 0;
  for (int i = 0; i < 200; ++i) {
    const CameraSetup setup = random.setup();
    unexplained +=
        diagnose_direction(setup, random.cursor(setup), to_three_decimals(random.direction())).verdict ==
                Verdict::unexplained
            ? 1
            : 0;
  }
  EXPECT_GE(unexplained, 198);
}

TEST(Diagnose, SuggestsACursorThatSeparatesRivals) {
  const CameraSetup setup;
  const auto with_bug_at = [&](glm::dvec2 cursor) {
    return diagnose_direction(
        setup, cursor,
        derive(setup, cursor, {Method::near_plane, {Mistake::fov_axis_swapped}}).ray->direction.vec());
  };
  // At the centre the bug is unseen, and on the middle row it looks like a fault of the aspect.
  for (const Diagnosis& first : {with_bug_at({640, 360}), with_bug_at({1000, 360})}) {
    EXPECT_NE(first.explanations.size(), 1U);
    const Diagnosis second = with_bug_at(first.better_cursor.value());
    EXPECT_EQ(second.explanations.size(), 1U);
    EXPECT_TRUE(lists(second, {Mistake::fov_axis_swapped}));
  }
  EXPECT_FALSE(
      diagnose_direction(setup, {1100, 100}, pick_ray(setup, {1100, 100})->direction.vec()).better_cursor);
}

TEST(Diagnose, PointsOutSlipsThatHaveNoId) {
  CameraSetup setup{.screen = {{800, 600}, {800, 600}, {0, 0, 800, 600}}};
  EXPECT_THAT(diagnose_direction(setup, {700, 100}, {-0.474, -0.040, 0.879}).advice, HasSubstr("reversed"));
  EXPECT_THAT(diagnose_direction(setup, {700, 100}, {0.577, 0.385, -1}).advice,
              HasSubstr("still in view space"));
  setup.lens.fov_degrees = 1.047;
  EXPECT_THAT(diagnose_direction(setup, {700, 100}, {0.474, 0.040, -0.879}).advice,
              HasSubstr("in radians, give 59.99"));
}

TEST(Diagnose, TakesTwoDecimalsAndNeverCallsAProgramRight) {
  Random random(5);
  for (int i = 0; i < 300; ++i) {
    const CameraSetup setup = random.setup();
    const glm::dvec2 cursor = random.cursor(setup);
    const auto [o, d] = pick_ray(setup, cursor).value();
    const auto typed = parse_ray(fmt::format("Origin: ({}, {}, {}), Dir: ({:.2f}, {:.2f}, {:.2f})", o.x + d.y,
                                             o.y - d.x, o.z, d.x, d.y, d.z));
    const Diagnosis diagnosis = diagnose(setup, cursor, typed.value());
    ASSERT_EQ(diagnosis.verdict, Verdict::correct);
    ASSERT_THAT(diagnosis_text(diagnosis), HasSubstr("That does not make the program right"));
    ASSERT_TRUE(std::hypot(d.x, d.y) < 0.05 || diagnosis.origin_remark.starts_with("The origin is wrong"));
  }
}

TEST(Diagnose, TakesVectorsAsPeoplePasteThem) {
  for (const char* text :
       {"0.1,-0.2,1",
        "vec3(0.1, -0.2, 1)",
        "glm::dvec3{0.1f, -0.2f, 1.f};",
        "[.1 -.2 1]",
        "(1e-1, −0.2, +1)",
        "x=0.1 y=-0.2 z=1",
        "1/10, -1 / 5, 1",
        "<0.1;\t-0.2;\n1>",
        "vec4(0.1, -0.2, 1, 0)",
        "XMFLOAT3(0.1F, -0.2F, 1.0F)",
        R"({"x": 0.1, "y": -0.2, "z": 1})",
        "ray.dir = Vector3(0.1, -0.2, 1)",
        "0,1, -0,2, 1,0",
        "(0,1; -0,2; 1)",
        "{X:0,1 Y:-0,2 Z:1}",
        "<0,1. -0,2. 1>",
        "vec4(0.1, -0.2, 1, 1)",
        "Float32Array(3) [0.1, -0.2, 1, buffer: ArrayBuffer(12), byteLength: 12, length: 3]",
        "(3) [0.1, -0.2, 1]",
        "Vec3(0.1f32, -0.2_f64, 1f32)",
        "$1 = {x = 0.1, y = -0.2, z = 1}",
        "$2 = {{x = 0.1, r = 0.1, s = 0.1}, {y = -0.2, g = -0.2, t = -0.2}, {z = 1, b = 1, p = 1}}",
        "(float [3]) $0 = ([0] = 0.1, [1] = -0.2, [2] = 1)",
        "{0: 0.1, 1: -0.2, 2: 1}",
        "x=0.1 z=1 y=-0.2",
        "array([ 0.1, -0.2,  1. ], dtype=float32)",
        "Origin: (4.0, 3.0, 7.0), Dir: (0.1, -0.2, 1.0)",
        "{Direction:{X:0.1 Y:-0.2 Z:1} Position:{X:4 Y:3 Z:7}}"}) {
    EXPECT_EQ(parse_direction(text), glm::dvec3(0.1, -0.2, 1)) << text;
  }
  for (const char* text : {"", "1,2", "0,0,0", "nan,1,2,3", "1,2,3,4", "1e999,0,0", "1/0,1,1", "1,1,1/",
                           "1.2.3,4", "(0,5; 1)", "%s%n"}) {
    EXPECT_FALSE(parse_direction(text)) << text;
  }
}

}  // namespace
}  // namespace pickray::test
