// The things that the command line can ask for. Each throws if it fails.
#pragma once

#include "app/cli/options.hpp"
#include "course/lesson.hpp"

namespace pickray {

void run_app(const Options& options);
void run_trace(const Options& options);
void run_diagnose(const Options& options);
void run_worksheet(const Options& options);
void run_slides(const Options& options);

// A built-in one's name or number, or a file. A UsageError starts with `asker`.
Lesson lesson_named(const std::string& name, std::string_view asker);

void print_warnings(const std::vector<std::string>& warnings);

}  // namespace pickray
