// Marking a typed answer.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

// Empty if the scene does not give all that is asked for.
std::vector<double> answer_to(const Prediction& prediction, const Scene& scene);

struct Marking {
  enum class Result { unreadable, right, wrong } result = Result::unreadable;
  std::vector<Mistake> mistakes{};  // each of which would give this wrong answer
  std::optional<Notebook> guess{};  // the scene's values, with a wrong answer in place of the right one
};
Marking mark(const Prediction& prediction, const Scene& scene, std::string_view typed);

// What to say to an answer. `count` is how many numbers were asked for.
std::string verdict_on(const Marking& marking, const Prediction& prediction, std::size_t count);

// The scene with its pinned cursor at other places that give round numbers.
std::vector<Scene> with_other_cursors(const Scene& scene);

}  // namespace pickray
