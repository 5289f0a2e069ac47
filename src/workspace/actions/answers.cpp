#include "workspace/actions/answers.hpp"

#include <algorithm>

#include "course/task.hpp"
#include "workspace/actions/lessons.hpp"
#include "workspace/actions/view.hpp"

namespace pickray {
namespace {

void remember_done(Workspace& workspace, const LessonRun& run) {
  if (run.page().is_card() || workspace.printing) return;
  if (workspace.kept_preferences.pages_done.insert(key_of(run.lesson, run.page())).second)
    keep_preferences(workspace);
}

}  // namespace

void check_task(Workspace& workspace, const Trace& trace, bool button_down) {
  if (!workspace.lesson || workspace.contents_open) return;
  LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  if (!page.task || run.task_done || run.staged || run.arrival.moving()) return;
  if (!page.is_card()) {
    const bool by_pointing = page.figures.front().kind == PageFigure::Kind::camera;
    if (by_pointing ? !(button_down && workspace.follows_mouse)
                    : button_down || workspace.playback.direction != 0)
      return;
    run.tried = workspace.scene() != page.scene;
  }
  run.task_done = is_done(*page.task, facts_of(workspace.scene(), trace, page.scene));
  if (run.task_done && !run.revealed) remember_done(workspace, run);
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
  run.marking = mark(*page.prediction, run.scene(), run.typed);
  run.revealed = run.marking->result == Marking::Result::right;
  run.answer_focused = run.is_typing_answer = false;
  if (run.revealed) remember_done(workspace, run);
}

void accuse(Workspace& workspace, Mistake mistake) {
  if (!workspace.lesson || workspace.lesson->revealed) return;
  LessonRun& run = *workspace.lesson;
  run.accused = mistake;
  if (!run.scene().view.recipe.mistakes.has(mistake)) return;
  remember_done(workspace, run);
  reveal_answer(workspace);
}

void reveal_answer(Workspace& workspace) {
  if (!workspace.lesson) return;
  LessonRun& run = *workspace.lesson;
  const Page& page = run.page();
  run.revealed = true;
  if (page.mystery && run.staged) toggle_exploring(workspace);
  if (page.mystery) show_extra(workspace, Extra::error_arrows, true);
  if (page.task && !page.is_card()) arrive_at(workspace, page.task->solution);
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
