#include "workspace/actions/lessons.hpp"

#include <algorithm>
#include <utility>

#include "course/lesson_file.hpp"
#include "workspace/actions/scenes.hpp"

namespace pickray {
namespace {

void open_page(Workspace& workspace, LessonRun& run, std::size_t index) {
  run = {std::move(run.lesson), std::move(run.users), index};
  show_document(workspace, Document(run.page().scene));
}

}  // namespace

void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page) {
  leave_lesson(workspace);
  open_page(workspace, workspace.lesson.emplace(LessonRun{std::move(lesson), workspace.document}), page);
}

void turn_page(Workspace& workspace, int direction) {
  const std::vector<Lesson>& course = built_in_lessons();
  if (!workspace.lesson) {
    if (direction > 0) start_lesson(workspace, course.front());
    return;
  }
  LessonRun& run = *workspace.lesson;
  // A remote has only these two buttons, so going on reveals an answer before it turns the page.
  if (direction > 0 && run.page().prediction && !std::exchange(run.revealed, true)) return;
  const std::size_t next = direction > 0 ? run.page_index + 1 : run.page_index - 1;
  if (next < run.lesson.pages.size()) return open_page(workspace, run, next);

  const auto here = std::ranges::find(course, run.lesson.name, &Lesson::name);
  if (direction > 0 && (here == course.end() || here + 1 == course.end())) {
    leave_lesson(workspace);
    workspace.status = "That was the last page. Your own scene is back.";
  } else if (direction > 0) {
    start_lesson(workspace, here[1]);
  } else if (here != course.end() && here != course.begin()) {
    start_lesson(workspace, here[-1], here[-1].pages.size() - 1);
  }
}

void leave_lesson(Workspace& workspace) {
  if (!workspace.lesson) return;
  show_document(workspace, std::move(workspace.lesson->users));
  workspace.lesson.reset();
}

void check_task(Workspace& workspace, const Trace& trace) {
  if (!workspace.lesson || workspace.lesson->task_done) return;
  const Page& page = workspace.lesson->page();
  workspace.lesson->task_done =
      page.task && is_done(*page.task, facts_of(workspace.scene(), trace, page.scene));
}

void type_answer(Workspace& workspace, const std::string& typed) {
  if (workspace.lesson) workspace.lesson->typed = typed;
}

void note_answer_focused(Workspace& workspace) {
  if (workspace.lesson) workspace.lesson->answer_focused = true;
}

void check_answer(Workspace& workspace) {
  if (!workspace.lesson) return;
  LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  if (!page.prediction) return;
  // About the page's own set-up, whatever has been changed since.
  run.marking = mark(*page.prediction, resting_query(page.scene), run.typed);
  run.revealed = run.marking->result == Marking::Result::right;
  run.answer_focused = false;
}

void reveal_answer(Workspace& workspace) {
  if (workspace.lesson) workspace.lesson->revealed = true;
}

void fit_lesson_card(Workspace& workspace, float height) {
  workspace.lesson_height = height;
}

std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps) {
  if (!workspace.lesson || workspace.lesson->revealed) return std::nullopt;
  const std::optional<Prediction>& prediction = workspace.lesson->page().prediction;
  if (!prediction) return std::nullopt;
  const auto asked = [&](const StepLine& line) {
    return std::ranges::any_of(prediction->values, [&](std::string_view name) {
      return name.substr(0, name.find('.')) == line.name;
    });
  };
  const auto step =
      std::ranges::find_if(steps, [&](const Step& one) { return std::ranges::any_of(one.lines, asked); });
  // The steps up to NDC are one piece of working, and each would give away the next.
  return step == steps.end() || step->id <= StepId::ndc ? StepId::framebuffer : step->id;
}

}  // namespace pickray
