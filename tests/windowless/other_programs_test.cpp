// Diagnosing seeded random programs of other kinds: those with one matrix, with none, in 2D, and with
// objects. The programs use GLM's matrices and the course's hit tests, and none of the diagnosis's own maths.
#include "../../assets/lessons/code/objects.hpp"
#include "diagnose/fault/output.hpp"
#include "support/checks.hpp"
#include "support/programs.hpp"
#include "support/rounds.hpp"

namespace pickray::test {
namespace {

std::string first_explanation_of(const std::string& report) {
  const Diagnosis diagnosis = diagnose(read_report(report));
  return diagnosis.explanations.empty() ? std::string(id_of(diagnosis.description.kind))
                                        : explanation_text(diagnosis.explanations.front());
}

std::string numbers_text(const auto& vector) {
  return fmt::format("{:.7g}", fmt::join(&vector[0], &vector[0] + vector.length(), " "));
}

std::string matrix_text(const auto& m) {
  return fmt::format("{} {} {} {}", numbers_text(m[0]), numbers_text(m[1]), numbers_text(m[2]),
                     numbers_text(m[3]));
}

glm::dvec2 spread_cursor(int click, glm::dvec2 size, Random& random) {
  const glm::dvec2 cell(click % 3, (click + click / 3) % 3);
  return glm::round(size * (cell + 0.5 + glm::dvec2(random.point(0.4))) / 3.0);
}

TEST(OtherPrograms, OneMatrixIsEnoughUnderEveryConvention) {
  const Picking flipped = [](const GlmProgram& p, glm::vec2 cursor) {
    return through(p, p.ndc_of(cursor) * glm::vec2(1, -1));
  };
  Random random(50);
  for (int i = 0; i < 10 * rounds_or(10); ++i) {
    const GlmProgram program = random_program(random, i % 4 == 0);
    const std::string correct = report_from(program, correct_picking, random, 6, true);
    ASSERT_EQ(first_explanation_of(correct), "none") << correct;
    const std::string broken = report_from(program, flipped, random, 6, true);
    ASSERT_EQ(first_explanation_of(broken), "y-not-flipped") << broken;
  }
}

// Its x axis is nearly level for y too, and with y as up it would look like a Vulkan camera.
TEST(OtherPrograms, ALeftHandedCameraWithZUpIsNotTakenForVulkan) {
  for (const double side : {-7, 7}) {
    const glm::dmat4 matrix = glm::orthoLH_ZO(-4.0, 4.0, -3.0, 3.0, 0.1, 100.0) *
                              glm::lookAtLH(glm::dvec3(0.02, side, 0.2), glm::dvec3(0), glm::dvec3(0, 0, 1));
    const glm::dvec3 origin(glm::inverse(matrix) * glm::dvec4(0.5, 0.5, 0, 1));
    const glm::dvec3 direction(glm::inverse(matrix) * glm::dvec4(0, 0, 1, 0));
    EXPECT_EQ(first_explanation_of(
                  fmt::format("window 800 600\nview_projection {}\ncursor 600 150\norigin {}\ndirection {}",
                              matrix_text(matrix), numbers_text(origin), numbers_text(direction))),
              "none");
  }
}

TEST(OtherPrograms, OneWithNoMatricesIsNotToldAboutMatrices) {
  Random random(51);
  for (int i = 0; i < 4 * rounds_or(3); ++i) {
    const glm::dvec3 eye = glm::dvec3(random.real(3, 9), random.real(3, 7), random.real(-9, 9));
    const glm::dvec3 target = random.point(1);
    const glm::dvec3 given_up = i % 2 == 0 ? glm::dvec3(0, 1, 0) : glm::normalize(glm::dvec3(0.3, 1, 0.1));
    const double fov = random.whole(35, 80);
    const glm::dvec3 forward = glm::normalize(target - eye);
    const glm::dvec3 right = glm::normalize(glm::cross(forward, given_up));
    const glm::dvec3 short_right = glm::cross(forward, given_up);
    for (const auto& [name, axes] : std::vector<std::pair<std::string, glm::dmat2x3>>{
             {"none", {right, glm::cross(right, forward)}},
             {"up-not-rebuilt", {right, given_up}},
             {"right-not-normalised", {short_right, glm::cross(short_right, forward)}},
             {"matrix", {right + 0.3 * forward, given_up + 0.4 * right}}}) {
      std::string report = fmt::format("window 1000 600\neye {}\ntarget {}\nup {}\nfov_y {}\n",
                                       numbers_text(eye), numbers_text(target), numbers_text(given_up), fov);
      for (int click = 0; click < 7; ++click) {
        const glm::dvec2 cursor = spread_cursor(click, {1000, 600}, random);
        const glm::dvec2 on_plane =
            glm::dvec2(cursor.x - 500, 300 - cursor.y) / 300.0 * std::tan(glm::radians(fov) / 2);
        report += fmt::format("cursor {}\norigin {}\ndirection {}\n", numbers_text(cursor), numbers_text(eye),
                              numbers_text(forward + axes * on_plane));
      }
      ASSERT_EQ(first_explanation_of(report), name) << report;
      const std::string text =
          replace_all(diagnosis_text(diagnose(read_report(report))), "Kind of fault: matrix", "");
      EXPECT_THAT(text, testing::Not(testing::AnyOf(HasSubstr("atri"), HasSubstr("transpos"))));
    }
  }
}

TEST(OtherPrograms, A2dProgramMayHaveYUpOrDown) {
  Random random(52);
  for (int i = 0; i < 10 * rounds_or(10); ++i) {
    const glm::dvec2 size = random.among(std::array<glm::dvec2, 3>{{{800, 600}, {1280, 720}, {390, 844}}});
    const bool y_down = i % 2 == 0;
    const double zoom = random.among(std::array{0.5, 1.0, 1.5, 40.0});
    const glm::dvec2 pan = random.chance(0.2) ? glm::dvec2(0) : glm::dvec2(random.point(400));
    const glm::dmat4 projection =
        y_down ? glm::ortho(0.0, size.x, size.y, 0.0) : glm::ortho(0.0, size.x, 0.0, size.y);
    const glm::dmat4 view = glm::translate(glm::scale(glm::dmat4(1), {zoom, zoom, 1}), {-pan, 0});
    const std::array<std::string, 3> cameras{
        fmt::format("view {}\nprojection {}", matrix_text(view), matrix_text(projection)),
        "view_projection " + matrix_text(projection * view), "projection " + matrix_text(projection * view)};
    const char* z = random.chance(0.5) ? " 0" : "";
    for (const bool is_flipped : {false, true}) {
      std::string report = fmt::format("window {}\n{}\n", numbers_text(size), random.among(cameras));
      for (int click = 0; click < 6; ++click) {
        const glm::dvec2 cursor = spread_cursor(click, size, random);
        const glm::dvec2 point =
            pan + glm::dvec2(cursor.x, y_down != is_flipped ? cursor.y : size.y - cursor.y) / zoom;
        report += fmt::format("cursor {}\npoint {}{}\n", numbers_text(cursor), numbers_text(point), z);
      }
      ASSERT_EQ(first_explanation_of(report), is_flipped ? "y-not-flipped" : "none") << report;
    }
  }
}

struct TestObject {
  glm::dmat4 model;
  int kind;  // a sphere, a box or a triangle

  static constexpr course::Triangle triangle{{-1, -1, 0}, {1, -1, 0}, {0, 1.2, 0.3}};
  std::string text(std::size_t index, bool has_old_bounds) const {
    constexpr std::array shapes{"sphere 0 0 0 1", "box -1 -1 -1 1 1 1", "triangle -1 -1 0 1 -1 0 0 1.2 0.3"};
    return fmt::format("object thing {}\nmodel {}\n{}\nbounds 0 0 0 {}\n", index, matrix_text(model),
                       shapes.at(static_cast<std::size_t>(kind)), has_old_bounds ? 0.7 : 1.74);
  }
};

// The distance that a program with this mistake finds, or `miss`.
double distance_found(const TestObject& object, const course::Ray& ray, std::string_view mistake) {
  glm::dmat4 model = object.model;
  if (mistake == "model-ignored") model = glm::dmat4(1);
  if (mistake == "model-not-inverted") model = glm::inverse(model);
  if (mistake == "radius-not-scaled" && object.kind == 0)
    model = glm::translate(glm::dmat4(1), glm::dvec3(model[3]));
  course::Ray local = course::to_object_space(ray, model);
  if (mistake == "direction-as-point")
    local.direction = glm::dvec3(glm::inverse(model) * glm::dvec4(ray.direction, 1));
  if (mistake == "local-distance") local.direction = glm::normalize(local.direction);
  if (mistake == "bounds-for-shape") return hit_sphere(local, glm::dvec3(0), 1.74);
  if (mistake == "bounds-stale" && hit_sphere(local, glm::dvec3(0), 0.7) == course::miss) return course::miss;
  const auto& [a, b, c] = TestObject::triangle;
  if (mistake == "back-face-culled" && object.kind == 2 &&
      glm::dot(glm::cross(b - a, c - a), local.direction) > 0)
    return course::miss;

  // Starting further back finds hits behind the origin, and starting just past a hit finds the next one.
  const auto hit_from = [&](double start) {
    const course::Ray moved{point_on(local, start), local.direction};
    if (object.kind == 2) return start + hit_triangle(moved, TestObject::triangle);
    return start + (object.kind == 0 ? hit_sphere(moved, glm::dvec3(0), 1)
                                     : hit_box(moved, glm::dvec3(-1), glm::dvec3(1)));
  };
  const double s = hit_from(mistake == "behind-accepted" ? -100 : 0);
  if (mistake == "far-root" && object.kind != 2 && s != course::miss) return hit_from(s + 1e-9);
  if (mistake == "ray-too-short" && s > 9) return course::miss;
  return s;
}

std::pair<std::string, double> picked_by(const std::vector<TestObject>& objects, const course::Ray& ray,
                                         std::string_view mistake) {
  std::pair<std::string, double> best{"none", course::miss};
  for (std::size_t i = 0; i < objects.size() && !(mistake == "first-not-nearest" && best.first != "none");
       ++i) {
    if (const double s = distance_found(objects[i], ray, mistake); s < best.second)
      best = {fmt::format("thing {}", i), s};
  }
  return best;
}

// It has eight clicks. If the program has a mistake, four of them show it clearly. It is empty if the scene
// hides it.
std::string report_with_objects(std::string_view mistake, Random& random) {
  GlmProgram p = random_program(random, false);
  p.cursor_from_bottom = false;
  std::string report =
      report_from(p, correct_picking, random, 0) + (mistake == "ray-too-short" ? "max_distance 9\n" : "");
  std::vector<TestObject> objects;
  for (int i = 0; i < 6; ++i) {
    const glm::dvec3 place =
        i < 5 ? random.point(2.5) : 1.6 * glm::dvec3(p.eye());  // the last one is behind the camera
    const glm::dvec3 scale = i % 3 == 0 ? glm::dvec3(random.real(1.3, 1.8)) : 1.0 + random.point(0.6);
    objects.push_back({glm::scale(glm::rotate(glm::translate(glm::dmat4(1), place), random.real(0.5, 3),
                                              random.direction()),
                                  scale),
                       i % 3});
    report += objects.back().text(objects.size() - 1, mistake == "bounds-stale");
  }
  const bool has_points = mistake == "far-root" || random.chance(0.6);
  int clicks = 0;
  for (int tries = 0; tries < 3000 && clicks < 8; ++tries) {
    const glm::vec2 cursor = glm::round(p.corner + p.size * (0.5F + glm::vec2(random.point(0.45))));
    const auto ray_at = [&](glm::vec2 at) {
      return course::Ray{glm::dvec3(p.eye()),
                         glm::normalize(glm::dvec3(correct_picking(p, at).far - p.eye()))};
    };
    const auto shows_mistake = [&](glm::vec2 offset) {
      const auto [right, wrong] = std::pair(picked_by(objects, ray_at(cursor + offset), ""),
                                            picked_by(objects, ray_at(cursor + offset), mistake));
      return right.first != wrong.first || (mistake == "far-root" && wrong.second > right.second + 0.5);
    };
    const std::array<glm::vec2, 5> around{{{0, 0}, {5, 5}, {-5, 5}, {5, -5}, {-5, -5}}};
    const course::Ray ray = ray_at(cursor);
    const std::string meant = picked_by(objects, ray, "").first;
    if (clicks % 2 == 0 ? !mistake.empty() && !std::ranges::all_of(around, shows_mistake) : meant == "none")
      continue;
    const auto [hit, s] = picked_by(objects, ray, mistake);
    report += fmt::format("cursor {}\norigin {}\ndirection {}\nmeant {}\nhit {}\n", numbers_text(cursor),
                          numbers_text(ray.origin), numbers_text(ray.direction), meant, hit);
    if (has_points && hit != "none") report += fmt::format("point {}\n", numbers_text(point_on(ray, s)));
    ++clicks;
  }
  return clicks == 8 ? report : "";
}

TEST(OtherPrograms, NoCorrectHitTestIsBlamed) {
  Random random(53);
  for (int i = 0; i < 10 * rounds_or(10); ++i) {
    const std::string report = report_with_objects("", random);
    ASSERT_EQ(first_explanation_of(report), "none") << report;
  }
}

TEST(OtherPrograms, EachMistakeInTheHitTestIsAmongAFewExplanations) {
  Random random(54);
  int reports = 0;
  int named_first = 0;
  int long_lists = 0;
  for (const MistakeInfo& mistake : known_mistakes) {
    for (int done = 0; is_in_hit_test(mistake.key) && done < rounds_or(3);) {
      const std::string report = report_with_objects(mistake.id, random);
      if (report.empty()) continue;
      ++done;
      const Diagnosis diagnosis = diagnose(read_report(report));
      ASSERT_EQ(diagnosis.description.kind, FaultKind::hit) << mistake.id << "\n" << report;
      ASSERT_THAT(diagnosis.explanations, testing::Contains(MistakeSet{mistake.key})) << mistake.id << "\n"
                                                                                      << report;
      ++reports;
      long_lists += diagnosis.explanations.size() > 3 ? 1 : 0;
      named_first += diagnosis.explanations.front().has(mistake.key) ? 1 : 0;
    }
  }
  fmt::print("{} of {} named first, and {} with more than three explanations\n", named_first, reports,
             long_lists);
  EXPECT_LT(100 * long_lists, reports);
}

}  // namespace
}  // namespace pickray::test
