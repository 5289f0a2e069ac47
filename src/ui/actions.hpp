// Changes to the workspace that a key, a menu and a panel can each ask for.
#pragma once

#include "ui/workspace.hpp"

namespace pickray {

void show_document(Workspace& workspace, Document document);

// An undoable change of the whole set-up.
void stage_scene(Workspace& workspace, Scene scene);

void toggle_pin(Workspace& workspace, const Query& query);
// Pins the ray, if it is not pinned, so that the mouse cannot take the cursor back.
void pin_cursor_at(Workspace& workspace, const Query& query, glm::dvec2 cursor);

void set_orthographic(Lens& lens, bool orthographic);
void set_infinite_far(Lens& lens, bool infinite);
void set_fixed_window(Workspace& workspace, bool fixed);

void show_panel(Workspace& workspace, Panel panel);
void toggle_filling(Workspace& workspace, Filling filling);
void toggle_presenting(Workspace& workspace);
void reframe(Workspace& workspace);

void show_space(Workspace& workspace, Space space);
void show_step(Workspace& workspace, StepId step, Space space);
void scrub_to(Workspace& workspace, double timeline);
void toggle_play(Workspace& workspace, int direction);
void step_timeline(Workspace& workspace, int direction, const CameraSetup& setup);
void advance_timeline(Workspace& workspace, double seconds, const CameraSetup& setup);

void start_lesson(Workspace& workspace, Lesson lesson, std::size_t page = 0);
// Past either end of a built-in lesson, it goes on to the next one.
void turn_page(Workspace& workspace, int direction);
void leave_lesson(Workspace& workspace);

// The document that holds the user's own work, even during a lesson.
const Document& users_document(const Workspace& workspace);

void copy_text(Workspace& workspace, const std::string& text, std::string_view what);

}  // namespace pickray
