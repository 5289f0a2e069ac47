// Checks the answer that a student typed for a prediction.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

// The correct answer. It is empty if the scene does not have all the values that the question asks for.
std::vector<double> answer_to(const Prediction& prediction, const Scene& scene);

struct GradedAnswer {
  enum class Result { unreadable, right, wrong } result = Result::unreadable;
  std::vector<Mistake> mistakes{};  // each of these would give the student's wrong answer
  std::optional<Notebook> guess{};  // the scene's values, with a wrong answer in place of the right one
};
GradedAnswer grade_answer(const Prediction& prediction, const Scene& scene, std::string_view typed);

// The feedback on an answer. `count` is how many numbers the question asks for.
std::string feedback_on(const GradedAnswer& graded, const Prediction& prediction, std::size_t count);

// Copies of the scene, with the cursor pinned at other positions that give round numbers.
std::vector<Scene> with_other_cursors(const Scene& scene);

}  // namespace pickray
