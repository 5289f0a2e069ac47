// Loads files without freezing the web page, which has only one thread. A second copy of the program reads
// the file first, in a web worker. The main thread then reads it too, but reuses the worker's meshes. If a
// file crashes a reader, only the worker is lost.
#pragma once

#include <emscripten/val.h>

#include "workspace/loading.hpp"

namespace pickray {

// These run on the main thread. start_reading() is a Loading::Starter.
void start_reading(const Path& path, bool as_object, Progress& progress, std::function<void()> read);
void report_progress(float fraction, const std::string& stage);
void finish_reading(const emscripten::val& results, const std::string& error);
void stop_reading_if_cancelled();

// This runs in the worker.
void read_ahead(const std::string& path, bool as_object);

}  // namespace pickray
