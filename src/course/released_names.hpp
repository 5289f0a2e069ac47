// Lesson files written before labels had ids could name a label by its value or by its first words.
// This turns those names into ids.
#pragma once

#include "course/lesson.hpp"

namespace pickray {

// The ids of the labels that `name` selected in the figure with the id `figure`. `scene` is the page's.
std::vector<std::string_view> labels_once_named(std::string_view name, std::string_view figure,
                                                const Scene& scene);

// True for a label that was drawn only if `labels` had its exact id, so that no other name could select it.
bool was_drawn_only_on_request(std::string_view label, std::string_view figure);

// The id of a line that had another name, or else the name itself.
std::string_view line_once_named(std::string_view name, std::string_view figure);

}  // namespace pickray
