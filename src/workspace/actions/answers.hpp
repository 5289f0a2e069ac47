// Actions that answer a lesson page's task, prediction or mystery.
#pragma once

#include "explain/steps.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

// Counts as a click in the page's camera figure, where the cursor is now.
void click_at_cursor(Workspace& workspace);
// Ticks the open page in the contents, and saves that.
void remember_done(Workspace& workspace, const LessonRun& run);

// Call once a frame. A task stays done, because the mouse must move away to reach the Next button. Passing
// over the right place is not enough: the student must release a handle there, or click the camera view.
void check_task(Workspace& workspace, const Trace& trace, bool button_down = false);
void type_answer(Workspace& workspace, const std::string& typed);
void note_answer_focused(Workspace& workspace);
void check_answer(Workspace& workspace);
void guess_mistake(Workspace& workspace, Mistake mistake);
// Does the page's task for the student. The page then does not count as done.
void show_solution(Workspace& workspace);
void reveal_answer(Workspace& workspace);

// The first step that must be hidden, because it would give away the answer to the open question.
std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps);

}  // namespace pickray
