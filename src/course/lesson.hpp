// A lesson: pages that each set up a scene, show a figure of it, and then ask for something.
#pragma once

#include <map>
#include <variant>

#include "course/book/prose.hpp"
#include "scene/scene.hpp"
#include "scene/trace.hpp"

namespace pickray {

// A named value that a task's conditions can test: see facts_of().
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

// A mistake, with the text that the page uses for it.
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
  std::vector<NamedMistake> traps;  // the mistakes that the question tests for, each with its own hint
  std::vector<Scene> again;         // the same question with other numbers
};

// The app makes one of these mistakes, and the student must work out which.
struct Mystery {
  std::string question;
  std::vector<NamedMistake> among;
  int seed = 1;
};

// The parts of a figure that a page keeps, by their ids: see FigureParts.
struct Selection {
  std::optional<Names> labels{};   // if this is not set, all are kept
  std::optional<Names> handles{};  // likewise
  Names without{};
  Names without_labels{};  // only their labels are left out; see course/released_names.hpp
};

struct PageFigure {
  enum class Kind {
    flat,
    camera,
    observer,
    code,  // the ten lines that build a ray
    explore,
    listing,  // the blocks of code in the page's prose
    none,     // the page's prose fills the window
  } kind = Kind::flat;
  FigureId id = FigureId::usual;  // used if `kind` is flat
  Selection selection{};
  std::optional<std::string> title{};
  std::optional<glm::dvec2> inset{};  // the corner for a small camera view; (0, 0) is the top left
};

struct Page {
  std::string id;  // unique in its lesson. Progress is saved under it, so the title can be reworded
  std::string title;
  Prose prose;
  Scene scene;
  std::size_t number = 0;  // as in NAME:NUMBER. It stays the same when pages are added before this one
  std::optional<Task> task{};
  std::optional<Prediction> prediction{};
  std::optional<Mystery> mystery{};

  std::vector<PageFigure> figures{};  // one or two
  bool has_markup = true;             // in its text, $…$ is a formula and {name} is a value
  Names formulas{};                   // besides those in its prose
  Names introduces{};
  bool timeline = false;
  bool play_backward = false;
  bool offers_starters = false;
  bool on_short_path = false;

  bool asks_something() const { return task || prediction || mystery; }
  // The formulas on its slide: those of its prose, and then its own.
  Names slide_formulas() const;
  // True if the slide leaves out some of the prose.
  bool has_more_text() const;
  // True if the page's figure is the whole Explore screen, with its panels and the fly camera.
  bool shows_explore() const { return figures.front().kind == PageFigure::Kind::explore; }
};

struct Lesson {
  std::string name;  // as --lesson takes it
  std::string title;
  std::vector<Page> pages;
  Prose opening{};  // its first paragraph is the lesson's question
};

// The index of the page that has this number or id.
std::optional<std::size_t> find_page(const Lesson& lesson, std::string_view number_or_id);

// In lower case, with a hyphen for each run of spaces and punctuation: "The near plane" gives
// "the-near-plane".
std::string page_id_from(std::string_view text);

// `round` is how many times the page's question has been asked again.
Scene scene_of(const Page& page, std::size_t round);

}  // namespace pickray
