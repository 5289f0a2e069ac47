// The parts of Explore and Fix my ray that the web page shows as real text, over the canvas or beside it.
#pragma once

#include "app/app.hpp"

namespace pickray {

// Explore's steps, for a screen reader. It is empty on any other screen.
std::string steps_html(App& app);

// Tells the web page where the editor, the report's box and the finding are, and what they say.
void place_text_overlays(App& app);

}  // namespace pickray
