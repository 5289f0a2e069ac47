// Diagnosing reports from programs with seeded random cameras, some correct and some with a fault.
#include "diagnose/fault/output.hpp"
#include "diagnose/grading/ray_questions.hpp"
#include "explain/mistake_effects.hpp"
#include "picking/mistakes/traits.hpp"
#include "support/checks.hpp"
#include "support/programs.hpp"
#include "support/rounds.hpp"

namespace pickray::test {
namespace {

using P = const GlmProgram&;
using Cursor = glm::vec2;

struct BrokenProgram {
  const char* what;
  const char* mistake;  // empty for a fault that has no name
  FaultKind kind;
  Picking pick;
  bool orthographic = false;
};

// A fault in the cursor's place, given as a fraction of the viewport from its top left.
Picking at_fraction(const std::function<glm::vec2(P, Cursor)>& fraction) {
  return [=](P p, Cursor c) { return correct_picking(p, p.corner + fraction(p, c) * p.size); };
}

Picking with_ndc(const std::function<glm::vec2(P, glm::vec2)>& change) {
  return [=](P p, Cursor c) { return through(p, change(p, p.ndc_of(c))); };
}

Picking moved_by(const std::function<glm::mat4(P)>& transform) {
  return [=](P p, Cursor c) {
    const TwoPoints right = correct_picking(p, c);
    return TwoPoints{glm::vec3(transform(p) * glm::vec4(right.near, 1)),
                     glm::vec3(transform(p) * glm::vec4(right.far, 1))};
  };
}

Picking by_matrix(const std::function<glm::vec3(P, glm::vec4)>& point) {
  return [=](P p, Cursor c) {
    return TwoPoints{point(p, {p.ndc_of(c), p.near_z, 1}), point(p, {p.ndc_of(c), p.far_z, 1})};
  };
}

std::vector<BrokenProgram> named_faults() {
  using enum FaultKind;
  using glm::inverse;
  const auto aspect = [](P p) { return p.size.x / p.size.y; };
  std::vector<BrokenProgram> all{
      {"no flip", "y-not-flipped", scale_offset,
       with_ndc([](P, glm::vec2 n) { return glm::vec2(n.x, -n.y); })},
      {"window units", "window-units", scale_offset,
       at_fraction([](P p, Cursor c) { return (c / p.pixel_ratio - p.corner) / p.size; })},
      {"no corner", "viewport-origin-ignored", scale_offset,
       at_fraction([](P p, Cursor c) { return c / p.size; })},
      {"whole window", "window-for-viewport", scale_offset,
       at_fraction([](P p, Cursor c) { return c / p.window; })},
      {"pixel ratio twice", "density-twice", scale_offset,
       at_fraction([](P p, Cursor c) { return (c - p.corner) * p.pixel_ratio / p.size; })},
      {"corner in pixels", "viewport-origin-in-pixels", scale_offset,
       at_fraction([](P p, Cursor c) { return (c - p.corner * p.pixel_ratio) / p.size; })},
      {"no aspect", "aspect-ignored", scale_offset,
       with_ndc([=](P p, glm::vec2 n) { return glm::vec2(n.x / aspect(p), n.y); })},
      {"old aspect", "aspect-stale", scale_offset,
       with_ndc([=](P p, glm::vec2 n) { return glm::vec2(n.x * 0.8F / aspect(p), n.y); })},
      {"two at once", "y-not-flipped + window-for-viewport", scale_offset,
       at_fraction([](P p, Cursor c) { return glm::vec2(c.x / p.window.x, 1 - c.y / p.window.y); })}};
  for (BrokenProgram under_ortho : std::vector(all)) {
    under_ortho.orthographic = true;
    all.push_back(under_ortho);
  }
  all.insert(all.end(),
             {{"whole angle", "fov-not-halved", scale_offset,
               with_ndc([](P p, glm::vec2 n) { return n * std::tan(p.fov) / std::tan(p.fov / 2); })},
              {"no P", "projection-left-out", scale_offset, with_ndc([](P p, glm::vec2 n) {
                 return n * glm::vec2(p.projection[0][0], std::abs(p.projection[1][1]));
               })},
              {"angles", "angle-linear", warped, with_ndc([=](P p, glm::vec2 n) {
                 const glm::vec2 half = std::tan(p.fov / 2) * glm::vec2(aspect(p), 1);
                 return glm::tan(n * glm::atan(half)) / half;
               })},
              {"fan", "ortho-as-perspective", FaultKind::projection,
               [](P p, Cursor c) {
                 return TwoPoints{p.eye(), p.unproject(p.ndc_of(c), 0.3F)};
               },
               true},
              {"no divide", "no-divide", matrix,
               by_matrix([](P p, glm::vec4 h) { return glm::vec3(inverse(p.projection * p.view) * h); })},
              {"order", "product-order", matrix,
               by_matrix([](P p, glm::vec4 h) { return divided(inverse(p.view * p.projection) * h); })},
              {"old w", "w-kept", matrix, by_matrix([](P p, glm::vec4 h) {
                 const glm::vec4 q = inverse(p.projection) * h;
                 return glm::vec3(inverse(p.view) * glm::vec4(divided(q), q.w));
               })},
              {"project", "project-for-unproject", matrix, [](P p, Cursor c) {
                 return TwoPoints{p.eye(), divided(p.projection * p.view * glm::vec4(p.ndc_of(c), 0.5, 1))};
               }}});
  return all;
}

// None of these is a known mistake, although one gives the same rays as forward-sign.
std::vector<BrokenProgram> invented_faults() {
  using enum FaultKind;
  using glm::inverse;
  const auto parent = [](P) {
    return glm::rotate(glm::translate(glm::mat4(1), {1, -2, 0.5}), 0.4F, {0.2, 1, 0.1});
  };
  const auto swapped = [](P p, Cursor c) {
    return TwoPoints{correct_picking(p, c).far, correct_picking(p, c).near};
  };
  const auto title_bar = [](P p, Cursor c) { return correct_picking(p, c + glm::vec2(8, 31)); };
  return {{"title bar", "", scale_offset, title_bar},
          {"title bar, ortho", "", scale_offset, title_bar, true},
          {"four pixels", "", scale_offset,
           [](P p, Cursor c) { return correct_picking(p, c - glm::vec2(4, 0)); }},
          {"fixed size", "", scale_offset,
           at_fraction([](P p, Cursor c) { return (c - p.corner) / glm::vec2(800, 600); })},
          {"0 to 1", "", scale_offset, with_ndc([](P, glm::vec2 n) { return (n + 1.0F) / 2.0F; })},
          {"no 2", "", scale_offset, with_ndc([](P, glm::vec2 n) { return n / 2.0F; })},
          {"old zoom", "", scale_offset,
           with_ndc([](P p, glm::vec2 n) { return n * (0.5F + p.corner.x / 800); })},
          {"x mirrored", "", scale_offset, with_ndc([](P, glm::vec2 n) { return glm::vec2(-n.x, n.y); })},
          {"barrel", "", warped, with_ndc([](P, glm::vec2 n) { return n * (1 + 0.2F * glm::dot(n, n)); })},
          {"sine", "", warped, with_ndc([](P, glm::vec2 n) { return glm::sin(n); })},
          {"far to near", "", reversed, swapped},
          {"far to near, ortho", "forward-sign", reversed, swapped, true},
          {"parallel", "", FaultKind::projection,
           [](P p, Cursor c) {
             const glm::vec3 start = correct_picking(p, c).near;
             return TwoPoints{start, start + through(p, {0, 0}).far - p.eye()};
           }},
          {"parent", "", other_space, moved_by(parent)},
          {"parent, ortho", "", other_space, moved_by(parent), true},
          {"view space", "", other_space, moved_by([](P p) { return p.view; })},
          {"model", "", other_space, moved_by([=](P p) {
             return glm::scale(parent(p), {1, 2, 0.7});
           })},
          {"z negated", "", other_space, moved_by([](P) {
             return glm::scale(glm::mat4(1), {1, 1, -1});
           })},
          {"moved", "", other_space, moved_by([](P) {
             return glm::translate(glm::mat4(1), {0.3, 0.2, -0.1});
           })},
          {"old eye", "", wrong_eye,
           [](P p, Cursor c) {
             const glm::vec3 eye = p.eye() + glm::vec3(0.5, 1, -0.4);
             return TwoPoints{eye, correct_picking(p, c).near};
           }},
          {"P not inverted", "", matrix, by_matrix([](P p, glm::vec4 h) {
             return divided(inverse(p.view) * p.projection * (h + glm::vec4(0, 0, h.z == 0 ? 0.5 : 0, 0)));
           })},
          {"transposed", "", matrix,
           by_matrix([](P p, glm::vec4 h) { return divided(h * inverse(p.projection * p.view)); })},
          {"x for y", "", matrix, with_ndc([](P, glm::vec2 n) { return glm::vec2(n.y, n.x); })}};
}

std::vector<std::string> names_in(const Diagnosis& diagnosis) {
  std::vector<std::string> names;
  names.reserve(diagnosis.explanations.size());
  for (const MistakeSet explanation : diagnosis.explanations) names.push_back(explanation_text(explanation));
  return names;
}

TEST(ReportDiagnosis, NoCorrectProgramIsBlamed) {
  const std::array<Picking, 4> ways{correct_picking,
                                    [](P p, Cursor c) { return correct_picking(p, c + 0.5F); },
                                    [](P p, Cursor c) { return correct_picking(p, c + glm::vec2(0, 1)); },
                                    [](P p, Cursor c) {
                                      return TwoPoints{p.orthographic ? correct_picking(p, c).near : p.eye(),
                                                       p.unproject(p.ndc_of(c), 0.5)};
                                    }};
  Random random(40);
  for (int i = 0; i < 40 * rounds_or(10); ++i) {
    const std::string report =
        report_from(random_program(random, i % 4 == 0), random.among(ways), random, random.whole(1, 9));
    ASSERT_EQ(diagnose(read_report(report)).description.kind, FaultKind::none) << report;
  }
}

TEST(ReportDiagnosis, NoBrokenProgramIsCalledCorrectAndUnderOneInAHundredIsMisnamed) {
  std::vector<BrokenProgram> programs = named_faults();
  std::ranges::copy(invented_faults(), std::back_inserter(programs));
  Random random(41);
  const int rounds = rounds_or(10);
  std::map<std::string, std::vector<std::string>> misses;
  for (const BrokenProgram& program : programs) {
    for (int i = 0; i < rounds; ++i) {
      const std::string report =
          report_from(random_program(random, program.orthographic), program.pick, random);
      const Diagnosis diagnosis = diagnose(read_report(report));
      ASSERT_FALSE(diagnosis.is_correct()) << program.what << "\n" << report;
      const std::vector<std::string> names = names_in(diagnosis);
      const std::string said =
          fmt::format("{}: {} {}", program.what, id_of(diagnosis.description.kind), names);
      if (!names.empty() && std::ranges::count(names, program.mistake) == 0)
        misses["misnamed"].push_back(said);
      if (names.empty() && *program.mistake != '\0') misses["not named"].push_back(said);
      if (diagnosis.description.kind != program.kind) misses["given another kind"].push_back(said);
    }
  }
  if (PICKRAY_SANITIZED) return;  // its few rounds are too few to measure a rate of one in a hundred
  const std::size_t total = programs.size() * static_cast<std::size_t>(rounds);
  for (const char* kind : {"misnamed", "not named", "given another kind"}) {
    fmt::print("{} of {} {}\n", misses[kind].size(), total, kind);
    EXPECT_LT(100 * misses[kind].size(), total) << fmt::format("{}", fmt::join(misses[kind], "\n"));
  }
}

// A new mistake is covered by this as soon as it is defined.
TEST(ReportDiagnosis, NamesEachMistakeThatThePanelMakes) {
  for (const MistakeInfo& mistake : known_mistakes) {
    if (method_for({mistake.key}) == Method::depth_buffer || is_in_hit_test(mistake.key)) continue;
    for (const ConventionRules& rules : conventions) {
      CameraSetup setup = questions_for(3, rules.key).front().setup;
      const mistakes::Needs needs = mistakes::traits_of(mistake.key).needs;
      setup.lens.orthographic = needs == mistakes::Needs::orthographic;
      if (needs == mistakes::Needs::infinite_far_plane) setup.lens.far_depth = HUGE_VAL;
      std::vector<Answer> answers;
      for (const Question& question : spread_questions(setup)) {
        const auto ray =
            derive(setup, question.cursor, {method_for({mistake.key}), {mistake.key}}).ray.value();
        answers.push_back({question, {ray.origin.vec()}, {ray.direction.vec()}});
      }
      Report report = report_of(answers);
      report.setups.front().projection = RoundedMatrix{frustum_of(setup).clip_from_view.matrix};
      EXPECT_THAT(names_in(diagnose(report)), testing::Contains(mistake.id)) << rules.id;
    }
  }
}

}  // namespace
}  // namespace pickray::test
