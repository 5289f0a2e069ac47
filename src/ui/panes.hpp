// The fixed parts of the window, one file each.
#pragma once

#include "ui/frame.hpp"

namespace pickray {

void top_bar(const Frame& frame);
void menus(const Frame& frame);
void status_bar(const Frame& frame);

// False while a text field or a dialog takes the plain keys, so that no hint may offer them.
bool keys_are_free(const Frame& frame);

void steps_panel(const Frame& frame);
// The row of tabs, and the panel that is chosen.
void side_panel(const Frame& frame);
void figure_pane(const Frame& frame);
// Draws a figure in the current window, and lets its handles be dragged. Returns its title.
Typeset figure_widget(const Frame& frame, FigureId figure, const Rect& rect);
void dividers(const Frame& frame);

void lesson_card(const Frame& frame);

void help_dialog(const Frame& frame);
void file_dialogs(const Frame& frame);

}  // namespace pickray
