// A figure in words, for a reader who cannot see it.
#pragma once

#include <span>

#include "figures/page/page_figure.hpp"

namespace pickray {

// What the page's figures show, whatever their values are.
std::string caption_of(const Page& page);

// The values and messages that the figures show now. A value that the page asks for is not given away.
std::string live_description(std::span<const DrawnFigure> figures, const FigureInput& input);
std::string live_description(const Canvas& canvas);

// Such as "the test point".
std::string name_of(const Handle& handle);

}  // namespace pickray
