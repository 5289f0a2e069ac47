// A page has one thread, so a file is first read in a worker, by a second copy of the program. The page then
// reads it too, but takes each mesh ready made. So it never freezes, and a file that crashes a reader costs
// nothing.
#pragma once

#include <emscripten/val.h>

#include "workspace/loading.hpp"

namespace pickray {

// In the page. This is a Loading::Starter.
void start_reading(const Path& path, bool as_object, Progress& progress, std::function<void()> read);
void report_progress(float fraction, bool building);
void finish_reading(const emscripten::val& results, const std::string& error);
void stop_reading_if_cancelled();

// In the worker.
void read_ahead(const std::string& path, bool as_object);

}  // namespace pickray
