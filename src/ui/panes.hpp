// The fixed parts of the window, one file each.
#pragma once

#include <imgui.h>

#include "ui/frame.hpp"

namespace pickray {

void top_bar(const Frame& frame);
void menus(const Frame& frame);
bool menus_are_folded(const Frame& frame);  // into one, on a narrow screen
void status_bar(const Frame& frame);

// False while a text field or a dialog takes the plain keys, so that no hint may offer them.
bool keys_are_free(const Frame& frame);

void steps_panel(const Frame& frame);
// The row of tabs, and the panel that is chosen.
void side_panel(const Frame& frame);
void figure_pane(const Frame& frame);
// Draws a figure in the current window, and lets its handles be dragged. Returns its title.
Typeset figure_widget(const Frame& frame, FigureId figure, const Rect& rect);
// Makes the canvas an item of the current window, whose handles can be dragged. True while one is.
bool handle_widget(const Frame& frame, const Canvas& canvas, ImGuiButtonFlags buttons = 0);
// Paints formulas in the current window, and lights the term that is pointed at.
void paint_terms(const Frame& frame, const Typeset& text, glm::vec2 at);
void dividers(const Frame& frame);

void contents_page(const Frame& frame);
// A page's figures, whose 3D views go into `drawing`, and its words.
void page_stage(const Frame& frame, const Page& page, FrameDrawing& drawing);
void page_column(const Frame& frame, const LessonRun& run);
// The ten lines that make a ray, with those lit that the timeline has come to.
void code_listing(const Frame& frame, const Rect& rect);
// The field for a prediction, and its Check button. `reserved` is left free to their right.
void answer_field(const Frame& frame, const LessonRun& run, const Prediction& prediction, float reserved);

void help_dialog(const Frame& frame);
void file_dialogs(const Frame& frame);

}  // namespace pickray
