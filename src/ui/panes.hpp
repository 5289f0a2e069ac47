// The fixed parts of the window, one file each.
#pragma once

#include <imgui.h>

#include "ui/frame.hpp"

namespace pickray {

void top_bar(const Frame& frame);
void menus(const Frame& frame);
bool menus_are_folded(const Frame& frame);  // true on a narrow screen, where one menu holds them all
void status_bar(const Frame& frame);

// False while a text field or a dialog has the keyboard. Hints must not suggest shortcuts then.
bool keys_are_free(const Frame& frame);

// The name of the product, what it shows, and the way into the course.
void introduction(const Frame& frame);
void method_buttons(const Frame& frame);
void steps_panel(const Frame& frame);
// The row of tabs, and the panel that is chosen.
void side_panel(const Frame& frame);
void figure_pane(const Frame& frame);
// On its way to a tab or a menu, the mouse usually leaves the ray beside the object that a figure is about.
// This puts the cursor on that object.
void aim_at_subject_of(const Frame& frame, FigureId figure);
// Adds the canvas to the current window, and lets its handles be dragged. Returns true during a drag.
bool handle_widget(const Frame& frame, const Canvas& canvas, ImGuiButtonFlags buttons = 0);
// Lets Tab reach a handle, and the arrow keys move it. Returns true if Enter was pressed on it.
bool handle_stop(const Frame& frame, const Handle& handle);
// Call after handle_widget(). A click moves the first handle to that place, for someone who cannot drag.
void put_handle_on_click(const Frame& frame, const Canvas& canvas);
// Paints formulas in the current window, and highlights the term under the mouse.
void paint_terms(const Frame& frame, const Typeset& text, glm::vec2 at);
void dividers(const Frame& frame);

void contents_page(const Frame& frame);
// A lesson page's figures, whose 3D views are added to `drawing`, and its column of text.
void page_figures(const Frame& frame, const Page& page, FrameDrawing& drawing);
void page_column(const Frame& frame, const LessonRun& run);
// Scrolls the current window by the presses of the Up and Down arrows since the last frame.
void follow_scroll_keys(const Frame& frame);
// `margin` is the space on each side of their contents.
void lesson_title_bar(const Frame& frame, const LessonRun& run, const Rect& bar, float margin);
void page_bar(const Frame& frame, const LessonRun& run, const Rect& bar, float margin);
// The blocks of code in a page's prose, in the place of its figure.
void page_listing(const Frame& frame, const Page& page);
// The field for a prediction, and its Check button. `reserved` is left free to their right.
void answer_field(const Frame& frame, const LessonRun& run, const Prediction& prediction, float reserved);

void help_dialog(const Frame& frame);
void file_dialogs(const Frame& frame);

}  // namespace pickray
