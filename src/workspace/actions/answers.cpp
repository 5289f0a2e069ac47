#include "workspace/actions/answers.hpp"

#include <algorithm>
#include <utility>

#include "course/task.hpp"
#include "workspace/actions/lessons.hpp"
#include "workspace/actions/view.hpp"

namespace pickray {
namespace {

// Whether this frame counts as an attempt at the task, so that passing over the solution by chance does not.
// In Explore any control might solve the task, so every frame counts.
bool is_attempt(const Workspace& workspace, const Page& page, bool button_down) {
  if (page.shows_explore()) return true;
  if (page.figures.front().kind == PageFigure::Kind::camera) return button_down && workspace.follows_mouse;
  return !button_down && workspace.playback.direction == 0;
}

}  // namespace

void remember_done(Workspace& workspace, const LessonRun& run) {
  if (workspace.printing) return;
  if (workspace.saved_preferences.pages_done.insert(progress_key(run.lesson, run.page())).second)
    write_preferences(workspace);
}

void check_task(Workspace& workspace, const Trace& trace, bool button_down) {
  if (workspace.open_page() == nullptr) return;
  LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  const bool attempts = std::exchange(run.clicks_by_key, false) || is_attempt(workspace, page, button_down);
  if (!page.task || run.task_done || run.transition.moving() || !attempts) return;
  run.tried = !page.shows_explore() && workspace.scene() != page.scene;
  run.task_done = is_done(*page.task, facts_of(workspace.scene(), trace, page.scene));
  if (run.task_done && !run.revealed) remember_done(workspace, run);
}

void click_at_cursor(Workspace& workspace) {
  if (workspace.lesson) workspace.lesson->clicks_by_key = true;
}

void type_answer(Workspace& workspace, const std::string& typed) {
  if (!workspace.lesson) return;
  workspace.lesson->typed = typed;
  workspace.lesson->is_typing_answer = !typed.empty();
}

void note_answer_focused(Workspace& workspace) {
  if (workspace.lesson) workspace.lesson->answer_focused = true;
}

void check_answer(Workspace& workspace) {
  if (!workspace.lesson) return;
  LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  if (!page.prediction || run.revealed) return;
  run.graded = grade_answer(*page.prediction, run.scene(), run.typed);
  run.revealed = run.graded->result == GradedAnswer::Result::right;
  run.answer_focused = run.is_typing_answer = false;
  if (run.revealed) remember_done(workspace, run);
}

void show_solution(Workspace& workspace) {
  if (!workspace.lesson || !workspace.lesson->page().task) return;
  LessonRun& run = *workspace.lesson;
  if (!run.page().prediction) run.revealed = true;
  transition_to(workspace, run.page().task->solution);
}

void guess_mistake(Workspace& workspace, Mistake mistake) {
  if (!workspace.lesson || workspace.lesson->revealed) return;
  LessonRun& run = *workspace.lesson;
  run.guessed_mistake = mistake;
  if (!run.scene().view.recipe.mistakes.has(mistake)) return;
  remember_done(workspace, run);
  reveal_answer(workspace);
}

void reveal_answer(Workspace& workspace) {
  if (!workspace.lesson) return;
  LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  run.revealed = true;
  if (page.mystery && run.suspended_page) toggle_exploring(workspace);
  if (page.mystery) show_extra(workspace, Extra::error_arrows, true);
  if (!page.prediction) show_solution(workspace);
}

std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps) {
  if (!workspace.lesson || workspace.lesson->revealed || workspace.lesson->shows_example) return std::nullopt;
  const std::optional<Prediction>& prediction = workspace.lesson->page().prediction;
  if (!prediction) return std::nullopt;
  const auto asked = [&](const StepLine& line) {
    return std::ranges::any_of(prediction->values, [&](std::string_view name) {
      return name.substr(0, name.find('.')) == line.name;
    });
  };
  const auto step =
      std::ranges::find_if(steps, [&](const Step& one) { return std::ranges::any_of(one.lines, asked); });
  // The steps up to NDC are hidden together, because each would give away the next.
  return step == steps.end() || step->id <= StepId::ndc ? StepId::framebuffer : step->id;
}

}  // namespace pickray
