// One page of a lesson as a section of HTML.
#pragma once

#include <map>

#include "app/book/chapters.hpp"
#include "app/book/live_page.hpp"

namespace pickray {

// The parts of a section that change with its values, by name. Each is the HTML inside the element that has
// this name as its data-part attribute.
std::map<std::string, std::string> live_parts_of(const LivePage& live, const Chapters& chapters,
                                                 const Lesson& lesson);

// In the notes this draws the figures, and reveals the page's answer.
std::string section_html(LivePage& live, const BookPage& place, const Chapters& chapters);

// How high the page's figures are, as a fraction of their width on a wide screen.
float figure_height_ratio(const Page& page);

}  // namespace pickray
