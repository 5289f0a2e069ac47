// Grades the assignment's second part, and names the mistake that gives the same wrong answers.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "diagnose/fault/hits/hit_search.hpp"
#include "diagnose/grading/hit_questions.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

struct HitAnswer {
  HitQuestion question;
  double index, distance;
  std::optional<ObjectHit> correct = HitProgram().pick(question.objects, question.ray);

  bool is_miss() const { return index == -1; }
  bool has_object_of(const std::optional<ObjectHit>& hit) const {
    return hit ? index == static_cast<double>(hit->object) : is_miss();
  }
  bool has_distance(double wanted) const {
    constexpr double tolerance = 1e-3;  // as a fraction; enough for floats, and for three decimals
    return std::abs(distance - wanted) <= tolerance * std::max(1.0, std::abs(wanted));
  }
  bool is_correct() const { return has_object_of(correct) && (!correct || has_distance(correct->distance)); }

  bool is_given_by(const HitProgram& program) const {
    const auto hit = program.pick(question.objects, question.ray);
    if (!has_object_of(hit)) return false;
    return !hit || has_distance(hit->distance) ||
           has_distance(glm::distance(hit->point_from_object_space, question.ray.origin));
  }
};

std::vector<MistakeSet> mistakes_that_explain(const std::vector<HitAnswer>& answers) {
  // The correct distances of the objects that the program found, and of those that it missed.
  std::vector<double> found;
  std::vector<double> missed;
  for (const HitAnswer& answer : answers) {
    if (answer.correct) (answer.is_miss() ? missed : found).push_back(answer.correct->distance);
  }
  const auto reproduces = [&](const HitProgram& program) {
    return std::ranges::all_of(answers, [&](const HitAnswer& answer) { return answer.is_given_by(program); });
  };
  std::vector<MistakeSet> sets;
  for (const HitProgram& program : hit_programs_that_fit({.reproduces_picks = reproduces,
                                   .max_distance = ray_length_between(found, missed),
                                   .max_distance_is_guess = true,
                                   .may_try_pairs = true}))
    sets.push_back(program.mistakes);
  return sets;
}

FaultDescription description_of_mistakes(MistakeSet set) {
  std::vector<std::string_view> causes;
  std::vector<std::string_view> fixes;
  for (const Mistake mistake : set.members()) {
    causes.push_back(info_of(mistake).cause);
    fixes.push_back(info_of(mistake).fix);
  }
  return {FaultKind::hit, fmt::format("{}", fmt::join(causes, " ")), "",
          fmt::format("{}", fmt::join(fixes, " "))};
}

FaultDescription description_of_wrong(const std::vector<HitAnswer>& wrong) {
  const auto all = [&](auto holds) { return std::ranges::all_of(wrong, holds); };
  if (all([](const HitAnswer& answer) { return answer.is_miss(); }))
    return {FaultKind::hit, "Your program misses objects that the ray hits."};
  if (all([](const HitAnswer& answer) { return !answer.correct; }))
    return {FaultKind::hit, "Your program hits objects that the ray misses."};
  if (!all([](const HitAnswer& answer) { return answer.has_object_of(answer.correct); }))
    return {FaultKind::hit, "Your program picks the wrong objects."};
  constexpr double one_decimal_error = 0.05;
  if (all([](const HitAnswer& answer) {
        return std::abs(answer.distance - answer.correct.value_or(ObjectHit()).distance) <= one_decimal_error;
      }))
    return {FaultKind::hit, "Your distances are close, but not close enough.", "",
            "Print six digits after the decimal point, and do not add a margin to the distance."};
  return {FaultKind::hit, "Your program finds the correct objects, but at the wrong distances.", "",
          "Return the distance in world units, from the ray's origin."};
}

std::string answer_in_words(double index, double distance) {
  return fmt::format("object {:g}, at distance {}", index, format_number(distance, 4));
}

std::string wrong_hit_example(const HitAnswer& answer) {
  const std::string no_hit = "that the ray hits nothing";
  const auto& correct = answer.correct;
  const std::string_view edge_case = answer.question.edge_case;
  return fmt::format(
      "For example, {}{}:\n{}Your answer is {}.\nThe correct answer is {}.\n",
      edge_case.empty() ? "this question was asked" : "in this question ", edge_case,
      question_text(answer.question),
      answer.is_miss() ? no_hit : answer_in_words(answer.index, answer.distance),
      correct ? answer_in_words(static_cast<double>(correct->object), correct->distance) : no_hit);
}

class HitAssignment final : public Assignment {
 public:
  explicit HitAssignment(std::uint64_t seed) : seed_(seed) {}

  std::span<const Level> levels() const override { return hit_levels; }
  std::size_t numbers_in_answer() const override { return 2; }

  std::vector<std::string> questions(std::size_t level) const override {
    std::vector<std::string> lines;
    for (const HitQuestion& question : hit_questions_for(level, seed_))
      lines.push_back(question_line(question));
    return lines;
  }

  LevelResult grade(std::size_t level, const std::vector<PrintedNumbers>& printed) const override {
    std::vector<HitAnswer> answers;
    std::ranges::transform(hit_questions_for(level, seed_), printed, std::back_inserter(answers),
                           [](const HitQuestion& question, const PrintedNumbers& numbers) {
                             return HitAnswer{question, numbers.at(0).value, numbers.at(1).value};
                           });
    std::vector<HitAnswer> wrong;
    std::ranges::remove_copy_if(answers, std::back_inserter(wrong), &HitAnswer::is_correct);
    LevelResult result{hit_levels.at(level), {FaultKind::none}};
    if (wrong.empty()) return result;

    if (std::ranges::all_of(answers, &HitAnswer::is_miss)) {
      result.description = {FaultKind::hit, "Your program never hits anything."};
    } else {
      result.explanations = mistakes_that_explain(answers);
      result.description = result.explanations.empty() ? description_of_wrong(wrong)
                                                       : description_of_mistakes(result.explanations.front());
    }
    result.description.details = fmt::format("{} of the {} answers {} wrong.", wrong.size(), answers.size(),
                                             wrong.size() == 1 ? "is" : "are");
    const HitAnswer& simplest = *std::ranges::min_element(
        wrong, {}, [](const HitAnswer& answer) { return answer.question.objects.size(); });
    result.example = wrong_hit_example(simplest);
    result.example_line = question_line(simplest.question);
    return result;
  }

 private:
  std::uint64_t seed_;
};

}  // namespace

std::unique_ptr<Assignment> hit_assignment(std::optional<std::uint64_t> seed) {
  return std::make_unique<HitAssignment>(seed.value_or(0));
}

}  // namespace pickray
