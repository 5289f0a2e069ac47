// Doing what a page asks.
#pragma once

#include "explain/steps.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

// Once a frame. A task that is done stays done: the mouse has to leave to reach the Next button.
// In Learn, passing through the right place does not count: one lets go of a handle there, or clicks the
// picture.
void check_task(Workspace& workspace, const Trace& trace, bool button_down = false);
void type_answer(Workspace& workspace, const std::string& typed);
void note_answer_focused(Workspace& workspace);
void check_answer(Workspace& workspace);
void accuse(Workspace& workspace, Mistake mistake);
// The page then does not count as done.
// Does the page's task for the student.
void show_solution(Workspace& workspace);
void reveal_answer(Workspace& workspace);

// The first step that a lesson's open question would give away.
std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps);

}  // namespace pickray
