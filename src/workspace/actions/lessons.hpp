// Playing a lesson.
#pragma once

#include "explain/steps.hpp"
#include "workspace/workspace.hpp"

namespace pickray {

void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page = 0);
// Past either end of a built-in lesson, it goes on to the next one.
void turn_page(Workspace& workspace, int direction);
void leave_lesson(Workspace& workspace);

// Once a frame. A task that is done stays done: the mouse has to leave to reach the Next button.
void check_task(Workspace& workspace, const Trace& trace);
void type_answer(Workspace& workspace, const std::string& typed);
void note_answer_focused(Workspace& workspace);
void check_answer(Workspace& workspace);
void reveal_answer(Workspace& workspace);
void fit_lesson_card(Workspace& workspace, float height);

// The first step that a lesson's open question would give away.
std::optional<StepId> first_secret_step(const Workspace& workspace, const std::vector<Step>& steps);

}  // namespace pickray
