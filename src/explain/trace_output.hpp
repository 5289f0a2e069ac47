// A trace as JSON, as text and as LaTeX.
#pragma once

#include <string>

#include "scene/trace.hpp"

namespace pickray {

// Describes the sizes of the window, the framebuffer and the viewport in one phrase.
std::string describe(const Screen& screen);

// One line, with no line end.
std::string trace_json(const Trace& trace);

std::string trace_text(const Trace& trace);

// An align* environment; it needs amsmath.
std::string trace_latex(const Trace& trace);

}  // namespace pickray
