// A lesson: pages that each set up a scene, show a figure of it, and then ask for something.
#pragma once

#include <map>
#include <variant>

#include "scene/scene.hpp"
#include "scene/trace.hpp"

namespace pickray {

// What a task can ask about, by name: see facts_of().
using Fact = std::variant<bool, double, std::string>;
using Facts = std::map<std::string, Fact, std::less<>>;
using Names = std::vector<std::string>;

struct Condition {
  std::string fact;
  std::optional<Fact> is;
  Interval within{-HUGE_VAL, HUGE_VAL};
};

struct Task {
  std::string text;
  std::vector<Condition> done_when;
  Scene solution;  // the page's scene, with the task done
  std::string hint{};
  std::string afterwards{};
};

// A mistake, in a page's own words.
struct NamedMistake {
  Mistake key;
  std::string text;
};

struct Prediction {
  std::string question;
  Names values;  // see values_of()
  double tolerance = 0.01;
  std::string explanation;
  std::string hint;
  std::vector<NamedMistake> traps;  // what the question is about, each with its own hint
  std::vector<Scene> again;         // the same question with other numbers
};

// One of these mistakes is made in secret.
struct Mystery {
  std::string question;
  std::vector<NamedMistake> among;
  int seed = 1;
};

// The parts of a figure that a page keeps, by their ids: see FigureParts.
struct Selection {
  std::optional<Names> labels{};   // all, if none are named
  std::optional<Names> handles{};  // likewise
  Names without{};
  Names without_labels{};  // only their labels are left out; see course/released_names.hpp
};

struct PageFigure {
  enum class Kind { flat, camera, observer, code, explore } kind = Kind::flat;
  FigureId id = FigureId::usual;  // of a flat one
  Selection selection{};
  std::optional<std::string> title{};
  std::optional<glm::dvec2> inset{};  // the corner for the camera's picture, from (0, 0) at the top left
};

struct Page {
  std::string id;  // unique in its lesson. Progress is saved under it, so the title can be reworded
  std::string title;
  std::string text;
  Scene scene;
  std::optional<Task> task{};
  std::optional<Prediction> prediction{};
  std::optional<Mystery> mystery{};

  std::vector<PageFigure> figures{};  // one or two
  bool has_markup = true;             // in its text, $…$ is a formula and {name} is a value
  Names formulas{};
  Names introduces{};
  bool timeline = false;
  bool play_backward = false;

  // Its figure is all of Explore, with the panels and the fly camera.
  bool shows_explore() const { return figures.front().kind == PageFigure::Kind::explore; }
};

struct Lesson {
  std::string name;  // as --lesson takes it
  std::string title;
  std::vector<Page> pages;
};

// In lower case, with a hyphen for each run of spaces and punctuation: "The near plane" gives
// "the-near-plane".
std::string page_id_from(std::string_view text);

// `round` counts the times that the page has been asked again.
Scene scene_of(const Page& page, std::size_t round);

}  // namespace pickray
