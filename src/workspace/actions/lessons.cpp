#include "workspace/actions/lessons.hpp"

#include <algorithm>
#include <utility>

#include "course/built_in.hpp"
#include "explain/mistake_effects.hpp"
#include "scene/figure_info.hpp"
#include "scene/scene_file.hpp"
#include "workspace/actions/answers.hpp"
#include "workspace/actions/messages.hpp"
#include "workspace/actions/scenes.hpp"

namespace pickray {
namespace {

void open_page(Workspace& workspace, LessonRun& run, std::size_t index, std::size_t round = 0) {
  run = {std::move(run.lesson), std::move(run.saved_document), index, round};
  if (!run.page().on_short_path) workspace.follows_short_path = false;
  transition_to(workspace, run.scene());
}

// The page's scene, with the step and the figure that the page is about.
Scene scene_for_exploring(const Workspace& workspace, const LessonRun& run) {
  Scene scene = workspace.scene();
  if (run.page().shows_explore()) return scene;
  if (run.page().mystery && !run.revealed) scene.view.recipe.mistakes = {};  // Explore would name them
  scene.view.figure = run.page().figures.front().id;
  scene.view.panel = Panel::diagrams;
  for (const Choice<StepId>& step : step_ids) {
    if (std::ranges::count(figures_of(step.key, resting_query(scene)), scene.view.figure) == 0) continue;
    scene.view.step = step.key;
    break;
  }
  return scene;
}

void return_to_page(Workspace& workspace, LessonRun& run) {
  workspace.screen = OpenScreen::lesson_page;
  run.shows_example = false;
  if (auto left = std::exchange(run.suspended_page, std::nullopt)) show_document(workspace, std::move(*left));
}

void explore_from_page(Workspace& workspace, LessonRun& run, Scene scene) {
  run.answer_focused = false;
  run.suspended_page = workspace.document;
  workspace.screen = OpenScreen::explore;
  show_document(workspace, Document(std::move(scene)));
}

struct Place {
  const Lesson* lesson;
  std::size_t page;
};

// The pages in reading order: those of the whole course for a lesson of the course, and otherwise its own.
std::vector<Place> places_around(const Lesson& lesson) {
  std::vector<Place> places;
  for (const Lesson& one : number_of(lesson) ? std::span(built_in_lessons()) : std::span(&lesson, 1)) {
    for (std::size_t i = 0; i < one.pages.size(); ++i) places.push_back({&one, i});
  }
  return places;
}

// The first page of the course that is not done, or the first of all if every one is.
Place first_unfinished_place(const Workspace& workspace, bool on_short_path) {
  std::vector<Place> places = places_around(built_in_lessons().front());
  if (on_short_path)
    std::erase_if(places, [](Place place) { return !place.lesson->pages[place.page].on_short_path; });
  const auto unfinished = std::ranges::find_if(places, [&](Place place) {
    return !workspace.saved_preferences.pages_done.contains(
        progress_key(*place.lesson, place.lesson->pages[place.page]));
  });
  return unfinished != places.end() ? *unfinished : places.front();
}

std::optional<Place> neighbouring_place(const Workspace& workspace, const LessonRun& run, int direction) {
  std::vector<Place> places = places_around(run.lesson);
  if (direction < 0) std::ranges::reverse(places);
  bool is_past_open_page = false;
  for (const Place place : places) {
    const bool is_skipped = workspace.follows_short_path && !place.lesson->pages[place.page].on_short_path;
    if (is_past_open_page && !is_skipped) return place;
    if (place.lesson->name == run.lesson.name && place.page == run.page_index) is_past_open_page = true;
  }
  return std::nullopt;
}

void show_mistake(Workspace& workspace, LessonRun& run, Mistake mistake) {
  advance_transition(workspace, HUGE_VAL);
  Scene scene = exposing(built_in_scene("start"), mistake);
  scene.view.panel = Panel::mistakes;
  explore_from_page(workspace, run, std::move(scene));
  run.shows_example = true;
  workspace.status =
      fmt::format("This program has the mistake: {}. Choose Learn to go back.", info_of(mistake).title);
}

// `place` is NAME or NAME:PAGE. Returns false if there is no such page.
bool open_linked_page(Workspace& workspace, std::string_view place) {
  const std::size_t colon = place.find(':');
  const Lesson* lesson = find_lesson(place.substr(0, colon));
  if (lesson == nullptr) return false;
  const auto page = colon == std::string_view::npos ? 0 : find_page(*lesson, place.substr(colon + 1));
  if (page) start_lesson(workspace, *lesson, *page);
  return page.has_value();
}

}  // namespace

void show_contents(Workspace& workspace) {
  workspace.screen = OpenScreen::contents;
}

void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page) {
  const bool on_a_page = workspace.open_page() != nullptr && !workspace.shows_explore();
  Document own_work = workspace.user_document();
  LessonRun& run = workspace.lesson.emplace(LessonRun{std::move(lesson), std::move(own_work)});
  open_page(workspace, run, page);
  if (!on_a_page) advance_transition(workspace, HUGE_VAL);
}

void resume_course(Workspace& workspace) {
  if (workspace.lesson) return return_to_page(workspace, *workspace.lesson);
  const Place place = first_unfinished_place(workspace, false);
  start_lesson(workspace, *place.lesson, place.page);
}

void start_short_path(Workspace& workspace) {
  const Place place = first_unfinished_place(workspace, true);
  start_lesson(workspace, *place.lesson, place.page);
  workspace.follows_short_path = true;
}

void turn_page(Workspace& workspace, int direction) {
  if (!workspace.lesson || workspace.screen == OpenScreen::contents) return;
  LessonRun& run = *workspace.lesson;
  if (direction > 0 && !run.page().asks_something()) remember_done(workspace, run);
  if (const auto next = neighbouring_place(workspace, run, direction)) {
    if (next->lesson->name == run.lesson.name) return open_page(workspace, run, next->page);
    return start_lesson(workspace, *next->lesson, next->page);
  }
  if (direction < 0) return;
  const bool is_built_in = find_lesson(run.lesson.name) != nullptr;
  const bool was_short_path = workspace.follows_short_path;
  leave_lesson(workspace);
  if (is_built_in) show_contents(workspace);
  workspace.status = was_short_path ? "That was the end of the short path."
                                    : "That was the last page. Your own scene is back in Explore.";
}

void reveal_or_turn_page(Workspace& workspace) {
  if (workspace.screen == OpenScreen::contents) return resume_course(workspace);
  if (!workspace.lesson) return start_lesson(workspace, built_in_lessons().front());
  const LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  const bool answered = page.prediction ? run.revealed : run.finished();
  if (!answered) {
    reveal_answer(workspace);
  } else {
    turn_page(workspace, +1);
  }
}

void leave_lesson(Workspace& workspace) {
  if (!workspace.fixing()) workspace.screen = OpenScreen::explore;
  if (!workspace.lesson) return;
  show_document(workspace, std::move(workspace.lesson->saved_document));
  workspace.lesson.reset();
  workspace.follows_short_path = false;
}

void ask_again(Workspace& workspace) {
  if (workspace.lesson)
    open_page(workspace, *workspace.lesson, workspace.lesson->page_index, workspace.lesson->round + 1);
}

void toggle_exploring(Workspace& workspace) {
  if (!workspace.lesson || workspace.screen == OpenScreen::contents) return;
  LessonRun& run = *workspace.lesson;
  advance_transition(workspace, HUGE_VAL);
  run.answer_focused = false;
  if (workspace.screen == OpenScreen::explore) return return_to_page(workspace, run);
  explore_from_page(workspace, run, scene_for_exploring(workspace, run));
}

void toggle_full_text(Workspace& workspace) {
  workspace.wants_full_text = !workspace.wants_full_text;
  if (workspace.lesson) workspace.lesson->answer_focused = false;
}

void scroll_text(Workspace& workspace, int direction) {
  workspace.scroll_steps += direction;
}

void follow_link(Workspace& workspace, const std::string& target) {
  if (workspace.open_page() == nullptr) return;
  if (!target.starts_with('#')) return copy_text(workspace, target, "the link's address");
  LessonRun& run = *workspace.lesson;
  const std::string name = target.substr(std::max(target.find('=') + 1, std::size_t(1)));
  if (target.starts_with("#lesson=")) {
    if (open_linked_page(workspace, name)) return;
  } else if (target.starts_with("#mistake=")) {
    if (const MistakeInfo* mistake = find_by_id(known_mistakes, name))
      return show_mistake(workspace, run, mistake->key);
  } else if (const auto page = find_page(run.lesson, name)) {
    return open_page(workspace, run, *page);
  }
  workspace.status = printable(fmt::format("The link {:.60} leads to no page or mistake.", target));
}

void transition_to(Workspace& workspace, Scene scene) {
  if (!workspace.lesson) return;
  LessonRun& run = *workspace.lesson;
  const Scene& before = workspace.scene();
  const bool same_view = before.pose == scene.pose && before.lens == scene.lens &&
                         run.page().figures.front().kind == PageFigure::Kind::observer;
  const Scene& start = same_view ? before : scene;
  run.transition = {.progress = run.page().shows_explore() ? 1.0 : 0.0,  // Explore is not animated
                    .timeline_from = start.view.timeline(),
                    .timeline_to = scene.view.timeline()};
  run.suspended_page.reset();
  run.shows_example = false;
  workspace.screen = OpenScreen::lesson_page;
  show_document(workspace, Document(std::move(scene)));
}

void advance_transition(Workspace& workspace, double seconds) {
  if (!workspace.lesson || !workspace.lesson->transition.moving()) return;
  PageTransition& transition = workspace.lesson->transition;
  if (workspace.preferences.reduces_motion) seconds = HUGE_VAL;
  const double spaces = std::abs(transition.timeline_to - transition.timeline_from);
  // The animation takes longer for each space that it passes through, so that the eye can follow it.
  constexpr double least_seconds = 0.6;
  constexpr double seconds_per_space = 0.5;
  transition.progress =
      std::min(1.0, transition.progress + seconds / (least_seconds + seconds_per_space * spaces));
  if (spaces > 0)
    workspace.view().set_timeline(
        glm::mix(transition.timeline_from, transition.timeline_to, transition.eased()));
}

}  // namespace pickray
