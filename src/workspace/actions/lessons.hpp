// Actions that move through the course: starting lessons, turning pages and leaving.
#pragma once

#include "workspace/workspace.hpp"

namespace pickray {

void show_contents(Workspace& workspace);
void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page = 0);
// Returns to the page that was open, or else opens the first page that is not done.
void resume_course(Workspace& workspace);
// Opens the first page of the short path that is not done.
void start_short_path(Workspace& workspace);
// At either end of a built-in lesson, this continues into the neighbouring lesson.
void turn_page(Workspace& workspace, int direction);
// Reveals the answer if it is hidden, and otherwise turns the page. A presenter's remote has one button for
// both.
void reveal_or_turn_page(Workspace& workspace);
void leave_lesson(Workspace& workspace);

// Shows the same page again, with new numbers or another hidden mistake.
void ask_again(Workspace& workspace);
// Opens the page's scene in Explore, or comes back to the page as it was left.
void toggle_exploring(Workspace& workspace);
// Switches between the slide and the page's full text.
void toggle_full_text(Workspace& workspace);
// `direction` is +1 for down.
void scroll_text(Workspace& workspace, int direction);
// Follows a link in a lesson's text: "#lesson=NAME:PAGE", "#PAGE" or "#mistake=ID". Any other address is
// copied.
void follow_link(Workspace& workspace, const std::string& target);

// Shows a scene on the open page, and starts the animation that leads to it.
void transition_to(Workspace& workspace, Scene scene);
void advance_transition(Workspace& workspace, double seconds);

}  // namespace pickray
