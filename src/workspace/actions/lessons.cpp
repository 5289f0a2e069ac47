#include "workspace/actions/lessons.hpp"

#include <algorithm>
#include <utility>

#include "course/lesson_file.hpp"
#include "scene/figure_info.hpp"
#include "workspace/actions/answers.hpp"
#include "workspace/actions/scenes.hpp"

namespace pickray {
namespace {

void open_page(Workspace& workspace, LessonRun& run, std::size_t index, std::size_t round = 0) {
  run = {std::move(run.lesson), std::move(run.users), index, round};
  arrive_at(workspace, run.scene());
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
  if (auto left = std::exchange(run.left_page, std::nullopt)) show_document(workspace, std::move(*left));
}

}  // namespace

void show_contents(Workspace& workspace) {
  workspace.screen = OpenScreen::contents;
}

void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page) {
  const bool on_a_page = workspace.open_page() != nullptr && !workspace.shows_explore();
  Document users = workspace.users_document();
  LessonRun& run = workspace.lesson.emplace(LessonRun{std::move(lesson), std::move(users)});
  open_page(workspace, run, page);
  if (!on_a_page) advance_arrival(workspace, HUGE_VAL);
}

void resume_course(Workspace& workspace) {
  if (workspace.lesson) return return_to_page(workspace, *workspace.lesson);
  for (const Lesson& lesson : built_in_lessons()) {
    for (std::size_t i = 0; i < lesson.pages.size(); ++i) {
      if (!workspace.kept_preferences.pages_done.contains(progress_key(lesson, lesson.pages[i])))
        return start_lesson(workspace, lesson, i);
    }
  }
  start_lesson(workspace, built_in_lessons().front());
}

void turn_page(Workspace& workspace, int direction) {
  if (!workspace.lesson || workspace.screen == OpenScreen::contents) return;
  LessonRun& run = *workspace.lesson;
  const std::size_t next = direction > 0 ? run.page_index + 1 : run.page_index - 1;
  if (next < run.lesson.pages.size()) return open_page(workspace, run, next);

  const std::vector<Lesson>& course = built_in_lessons();
  const auto here = std::ranges::find(course, run.lesson.name, &Lesson::name);
  if (direction > 0 && (here == course.end() || here + 1 == course.end())) {
    leave_lesson(workspace);
    if (here != course.end()) show_contents(workspace);
    workspace.status = "That was the last page. Your own scene is back in Explore.";
  } else if (direction > 0) {
    start_lesson(workspace, here[1]);
  } else if (here != course.end() && here != course.begin()) {
    start_lesson(workspace, here[-1], here[-1].pages.size() - 1);
  }
}

void go_on(Workspace& workspace) {
  if (workspace.screen == OpenScreen::contents) return resume_course(workspace);
  if (!workspace.lesson) return start_lesson(workspace, built_in_lessons().front());
  const LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  const bool has_answer = page.prediction || page.mystery || page.task;
  const bool answered = page.prediction ? run.revealed : run.finished();
  has_answer && !answered ? reveal_answer(workspace) : turn_page(workspace, +1);
}

void leave_lesson(Workspace& workspace) {
  if (!workspace.fixing()) workspace.screen = OpenScreen::explore;
  if (!workspace.lesson) return;
  show_document(workspace, std::move(workspace.lesson->users));
  workspace.lesson.reset();
}

void ask_again(Workspace& workspace) {
  if (workspace.lesson)
    open_page(workspace, *workspace.lesson, workspace.lesson->page_index, workspace.lesson->round + 1);
}

void toggle_exploring(Workspace& workspace) {
  if (!workspace.lesson || workspace.screen == OpenScreen::contents) return;
  LessonRun& run = *workspace.lesson;
  advance_arrival(workspace, HUGE_VAL);
  run.answer_focused = false;
  if (workspace.screen == OpenScreen::explore) return return_to_page(workspace, run);
  run.left_page = workspace.document;
  workspace.screen = OpenScreen::explore;
  show_document(workspace, Document(scene_for_exploring(workspace, run)));
}

void arrive_at(Workspace& workspace, Scene scene) {
  if (!workspace.lesson) return;
  LessonRun& run = *workspace.lesson;
  const Scene& before = workspace.scene();
  const bool same_view = before.pose == scene.pose && before.lens == scene.lens &&
                         run.page().figures.front().kind == PageFigure::Kind::observer;
  run.arrival = {run.page().shows_explore() ? 1.0 : 0.0, (same_view ? before : scene).view.timeline(),
                 scene.view.timeline()};
  run.left_page.reset();
  workspace.screen = OpenScreen::lesson_page;
  show_document(workspace, Document(std::move(scene)));
}

void advance_arrival(Workspace& workspace, double seconds) {
  if (!workspace.lesson || !workspace.lesson->arrival.moving()) return;
  Arrival& arrival = workspace.lesson->arrival;
  const double spaces = std::abs(arrival.timeline_to - arrival.timeline_from);
  arrival.progress = std::min(1.0, arrival.progress + seconds / (0.6 + 0.5 * spaces));
  if (spaces > 0)
    workspace.view().set_timeline(glm::mix(arrival.timeline_from, arrival.timeline_to, arrival.eased()));
}

}  // namespace pickray
