// Diagnosing one typed direction. The directions come from a program that is written out here with GLM.
#include <set>

#include "diagnose/fault/output.hpp"
#include "diagnose/fault/single_direction.hpp"
#include "support/checks.hpp"
#include "support/programs.hpp"

namespace pickray::test {
namespace {

using Bugs = std::set<std::string_view>;

// The textbook OpenGL formula for a vertical field of view, with the bugs that have these ids.
glm::dvec3 textbook_direction(const CameraSetup& setup, glm::dvec2 cursor, const Bugs& bugs = {}) {
  const auto& [window, framebuffer, viewport] = setup.screen;
  glm::dvec2 pixel = cursor;
  if (!bugs.contains("window-units")) pixel *= glm::dvec2(framebuffer) / glm::dvec2(window);
  if (!bugs.contains("y-not-flipped")) pixel.y = framebuffer.y - pixel.y;
  if (!bugs.contains("viewport-origin-ignored")) pixel -= glm::dvec2(viewport.x, viewport.y);
  const glm::dvec2 ndc = 2.0 * pixel / glm::dvec2(viewport.width, viewport.height) - 1.0;

  double aspect = static_cast<double>(viewport.width) / viewport.height;
  if (bugs.contains("aspect-inverted")) aspect = 1 / aspect;
  if (bugs.contains("aspect-ignored")) aspect = 1;
  const double degrees = setup.lens.fov_degrees / (bugs.contains("fov-not-halved") ? 1 : 2);
  const double tangent = std::tan(glm::radians(degrees));
  glm::dvec2 half(tangent * aspect, tangent);
  if (bugs.contains("fov-axis-swapped")) half /= aspect;
  if (bugs.contains("vertical-uses-width")) half.y = half.x;

  const glm::dmat4 view = glm::lookAt(setup.pose.position, setup.pose.target, setup.pose.up);
  const glm::dvec4 in_view(ndc * half, bugs.contains("forward-sign") ? 1 : -1, 0);
  glm::dvec3 direction((bugs.contains("view-not-inverted") ? view : glm::inverse(view)) * in_view);
  if (bugs.contains("point-as-direction")) direction += setup.pose.position;
  return glm::normalize(direction);
}

// A HiDPI screen, a wide viewport beside a panel, and a moved camera. None of the bugs above is hidden by it.
CameraSetup revealing_setup(Random& random) {
  const Viewport viewport{random.whole(100, 400), random.whole(100, 200), random.whole(1700, 2100),
                          random.whole(900, 1100)};
  return {Convention::opengl,
          {{1280, 720}, {2560, 1440}, viewport},
          {random.direction() * random.real(3, 8), random.point(1)},
          {.fov_degrees = random.real(35, 70)}};
}

glm::dvec2 cursor_near_a_corner(Random& random, const CameraSetup& setup) {
  const auto fraction = [&] { return random.chance(0.5) ? random.real(0.05, 0.3) : random.real(0.7, 0.95); };
  return glm::round(cursor_from_fraction(setup, {fraction(), fraction()}));
}

Diagnosis diagnose_rounded(const CameraSetup& setup, glm::dvec2 cursor, glm::dvec3 direction) {
  return diagnose_direction(setup, cursor, {glm::round(direction * 1000.0) / 1000.0});
}

bool lists(const Diagnosis& diagnosis, const Bugs& bugs) {
  return std::ranges::any_of(diagnosis.explanations, [&](MistakeSet explanation) {
    const std::vector<std::string_view> ids = explanation.ids();
    return Bugs(ids.begin(), ids.end()) == bugs;
  });
}

constexpr std::array cursor_bugs{"y-not-flipped", "window-units", "viewport-origin-ignored"};
constexpr std::array projection_bugs{"aspect-inverted", "aspect-ignored", "fov-not-halved",
                                     "fov-axis-swapped", "vertical-uses-width"};
constexpr std::array ray_bugs{"forward-sign", "view-not-inverted", "point-as-direction"};

// How many of 100 programs have their bugs listed, from one direction with three decimals.
int count_identified(std::uint64_t seed, const std::function<Bugs(Random&)>& choose_bugs) {
  Random random(seed);
  int identified = 0;
  for (int i = 0; i < 100; ++i) {
    const CameraSetup setup = revealing_setup(random);
    const glm::dvec2 cursor = cursor_near_a_corner(random, setup);
    const Bugs bugs = choose_bugs(random);
    const Diagnosis diagnosis = diagnose_rounded(setup, cursor, textbook_direction(setup, cursor, bugs));
    identified += lists(diagnosis, bugs) ? 1 : 0;
  }
  fmt::print("{} of 100 identified\n", identified);
  return identified;
}

TEST(DirectionDiagnosis, IdentifiesEverySingleMistake) {
  std::vector<const char*> all(cursor_bugs.begin(), cursor_bugs.end());
  all.insert(all.end(), projection_bugs.begin(), projection_bugs.end());
  all.insert(all.end(), ray_bugs.begin(), ray_bugs.end());
  EXPECT_EQ(count_identified(1, [&](Random& random) { return Bugs{random.among(all)}; }), 100);
}

// A few are missed because a smaller set happens to give the same three decimals.
TEST(DirectionDiagnosis, IdentifiesNearlyEveryPairAndTriple) {
  EXPECT_GE(count_identified(2,
                             [](Random& random) {
                               return Bugs{random.among(cursor_bugs), random.among(projection_bugs)};
                             }),
            95);
  EXPECT_GE(
      count_identified(
          3,
          [](Random& random) {
            return Bugs{random.among(cursor_bugs), random.among(projection_bugs), random.among(ray_bugs)};
          }),
      95);
}

TEST(DirectionDiagnosis, NeverBlamesACorrectDirectionOfAnyLength) {
  Random random(3);
  for (int i = 0; i < 200; ++i) {
    const CameraSetup setup = revealing_setup(random);
    const glm::dvec2 cursor = random.cursor(setup);
    const double length = random.among(std::array{1.0, 1.0, 0.05, 0.3, 7.0, 2500.0});
    const glm::dvec3 direction = length * textbook_direction(setup, cursor);
    ASSERT_TRUE(diagnose_rounded(setup, cursor, direction).is_correct());
    ASSERT_TRUE(diagnose_direction(setup, cursor, {glm::dvec3(glm::vec3(direction * 1e-4))}).is_correct());
  }
}

TEST(DirectionDiagnosis, AgreesWithAReportOfTheSameClick) {
  const CameraSetup setup{.screen = {{800, 600}, {800, 600}, {0, 0, 800, 600}},
                          .pose = {{4, 3, 7}, {0, 1, 0}}};
  const auto numbers = [](const glm::dmat4& m) {
    return fmt::format("{:.9f}", fmt::join(&m[0].x, &m[0].x + 16, " "));
  };
  const std::string camera =
      fmt::format("window 800 600\nview {}\nprojection {}\n",
                  numbers(glm::lookAt(setup.pose.position, setup.pose.target, setup.pose.up)),
                  numbers(glm::perspective(glm::radians(60.0), 4.0 / 3, 0.5, 40.0)));
  Random random(6);
  for (int i = 0; i < 100; ++i) {
    const glm::dvec2 cursor = glm::floor(random.cursor(setup));
    // A ray through the pixel's centre is correct, and one that is five pixels away is not.
    for (const auto& [offset, is_correct] : {std::pair{0.5, true}, {5.0, false}}) {
      const glm::dvec3 d = textbook_direction(setup, cursor + offset);
      const std::string typed = fmt::format("{:.6f} {:.6f} {:.6f}", d.x, d.y, d.z);
      ASSERT_EQ(diagnose_direction(setup, cursor, parse_ray(typed).value()).is_correct(), is_correct);
      const std::string report =
          fmt::format("{}cursor {} {}\ndirection {}", camera, cursor.x, cursor.y, typed);
      ASSERT_EQ(diagnose(read_report(report)).is_correct(), is_correct) << report;
    }
  }
}

TEST(DirectionDiagnosis, LeavesRandomDirectionsUnexplained) {
  Random random(4);
  int explained = 0;
  for (int i = 0; i < 100; ++i) {
    const CameraSetup setup = random.setup();
    const Diagnosis diagnosis = diagnose_rounded(setup, random.cursor(setup), random.direction());
    ASSERT_FALSE(diagnosis.is_correct());
    explained += diagnosis.explanations.empty() ? 0 : 1;
  }
  EXPECT_LE(explained, 1);
}

TEST(DirectionDiagnosis, SuggestsACursorThatSeparatesExplanations) {
  const CameraSetup setup;
  const Bugs bugs{"fov-axis-swapped"};
  const auto with_bug_at = [&](glm::dvec2 cursor) {
    return diagnose_direction(setup, cursor, {textbook_direction(setup, cursor, bugs)});
  };
  // At the centre the bug has no effect, and on the middle row it looks like a wrong aspect ratio.
  for (const Diagnosis& first : {with_bug_at({640, 360}), with_bug_at({1000, 360})}) {
    EXPECT_NE(first.explanations.size(), 1U);
    const Diagnosis second = with_bug_at(first.suggested_cursor.value());
    EXPECT_EQ(second.explanations.size(), 1U);
    EXPECT_TRUE(lists(second, bugs));
  }
  EXPECT_FALSE(
      diagnose_direction(setup, {1100, 100}, {textbook_direction(setup, {1100, 100})}).suggested_cursor);
}

TEST(DirectionDiagnosis, PointsOutMistakesThatHaveNoId) {
  CameraSetup setup{.screen = {{800, 600}, {800, 600}, {0, 0, 800, 600}}};
  EXPECT_THAT(diagnose_rounded(setup, {700, 100}, {-0.474, -0.040, 0.879}).advice, HasSubstr("reversed"));
  EXPECT_THAT(diagnose_rounded(setup, {700, 100}, {0.577, 0.385, -1}).advice,
              HasSubstr("still in view space"));
  setup.lens.fov_degrees = 1.047;
  EXPECT_THAT(diagnose_rounded(setup, {700, 100}, {0.474, 0.040, -0.879}).advice,
              HasSubstr("in radians, give 59.99"));
}

TEST(DirectionDiagnosis, TakesTwoDecimalsAndChecksTheOriginSeparately) {
  Random random(5);
  for (int i = 0; i < 100; ++i) {
    const CameraSetup setup = revealing_setup(random);
    const glm::dvec2 cursor = random.cursor(setup);
    const glm::dvec3 d = textbook_direction(setup, cursor);
    const bool origin_is_wrong = i % 2 == 0;
    const glm::dvec3 o =
        setup.pose.position + (origin_is_wrong ? glm::normalize(glm::cross(d, random.direction())) : d);
    const auto typed = parse_ray(fmt::format(
        "Origin: ({:.2f}, {:.2f}, {:.2f}), Dir: ({:.2f}, {:.2f}, {:.2f})", o.x, o.y, o.z, d.x, d.y, d.z));
    const Diagnosis diagnosis = diagnose_direction(setup, cursor, typed.value());
    ASSERT_TRUE(diagnosis.is_correct());
    ASSERT_THAT(
        direction_diagnosis_text(diagnosis),
        AllOf(HasSubstr("does not prove that the program is correct"),
              HasSubstr(origin_is_wrong ? "The origin is wrong" : "The origin is on the correct ray")));
  }
}

TEST(DirectionDiagnosis, TakesVectorsAsPeoplePasteThem) {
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
    EXPECT_EQ(parse_ray(text).value_or(TypedRay{}).direction, glm::dvec3(0.1, -0.2, 1)) << text;
  }
  for (const char* text : {"", "1,2", "0,0,0", "nan,1,2,3", "1,2,3,4", "1e999,0,0", "1/0,1,1", "1,1,1/",
                           "1.2.3,4", "(0,5; 1)", "%s%n"}) {
    EXPECT_FALSE(parse_ray(text)) << text;
  }
}

}  // namespace
}  // namespace pickray::test
