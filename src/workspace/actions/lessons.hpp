// Moving through the course.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_contents(Workspace& workspace);
void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page = 0);
// At the page that was open, or else at the first that is not done.
void resume_course(Workspace& workspace);
// Past either end of a built-in lesson, it goes on to the next one.
void turn_page(Workspace& workspace, int direction);
// A remote has only two buttons, so going on reveals an answer before it turns the page.
void go_on(Workspace& workspace);
void leave_lesson(Workspace& workspace);

// The same page, with new numbers or another hidden mistake.
void ask_again(Workspace& workspace);
// Opens the page's scene in Explore, or comes back to the page as it was left.
void toggle_exploring(Workspace& workspace);

// Shows a scene on the open page, and starts the move to it.
void arrive_at(Workspace& workspace, Scene scene);
void advance_arrival(Workspace& workspace, double seconds);

}  // namespace pickray
