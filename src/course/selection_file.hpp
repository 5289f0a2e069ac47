// Reads the "labels", "handles" and "without" lists of a figure in a lesson file.
#pragma once

#include "course/lesson.hpp"
#include "files/json.hpp"
#include "scene/figure_info.hpp"

namespace pickray {

// `figure` is the figure's name in the file, and `parts` lists everything that is drawn in it. A name that
// selects none of those parts gives a warning, and is ignored.
Selection read_selection(Fields& fields, std::string_view figure, const std::vector<FigureParts>& parts,
                         const Scene& scene);

}  // namespace pickray
