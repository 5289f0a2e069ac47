// The keys of a lesson file that say what a page shows.
#pragma once

#include "course/lesson.hpp"
#include "files/json.hpp"

namespace pickray {

// The page's scene must have been read.
void read_page_display(Fields& fields, Page& page);

}  // namespace pickray
