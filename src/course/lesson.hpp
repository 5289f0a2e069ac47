// A lesson: pages that each set up a scene and then ask for something.
#pragma once

#include <map>
#include <variant>

#include "scene/scene.hpp"
#include "scene/trace.hpp"

namespace pickray {

// What a task can ask about, by name: see facts_of().
using Fact = std::variant<bool, double, std::string>;
using Facts = std::map<std::string, Fact, std::less<>>;

struct Condition {
  std::string fact;
  std::optional<Fact> is;
  Interval within{-HUGE_VAL, HUGE_VAL};
};

struct Task {
  std::string text;
  std::vector<Condition> done_when;
  Scene solution;  // the page's scene, with the task done
};

struct Prediction {
  std::string question;
  std::vector<std::string> values;  // names in the trace's notebook
  double tolerance = 0.01;
  std::string explanation;
};

struct Page {
  std::string title;
  std::string text;
  Scene scene;
  std::optional<Task> task;
  std::optional<Prediction> prediction;
};

struct Lesson {
  std::string name;  // as --lesson takes it
  std::string title;
  std::vector<Page> pages;
};

// `start` is the scene as the page set it up.
Facts facts_of(const Scene& scene, const Trace& trace, const Scene& start);
bool is_done(const Task& task, const Facts& facts);

// Empty if the derivation does not get that far.
std::vector<double> answer_to(const Prediction& prediction, const Derivation& derivation);

struct Marking {
  enum class Result { unreadable, right, wrong } result = Result::unreadable;
  std::vector<Mistake> mistakes;  // each of which would give this wrong answer
};
Marking mark(const Prediction& prediction, const Query& query, std::string_view typed);

}  // namespace pickray
