// The things that the command line can ask for. Each throws if it fails.
#pragma once

#include "app/cli/options.hpp"
#include "course/lesson.hpp"

namespace pickray {

void run_app(const Options& options);
void run_trace(const Options& options);
void run_diagnose(const Options& options);
// Returns true if every level is passed.
bool run_check(const Options& options);
void run_starter(const Options& options);
void run_snippet(const Options& options);
void run_worksheet(const Options& options);
void run_slides(const Options& options);

// A built-in one's name or number, or a file. A UsageError starts with `asker`.
Lesson lesson_named(const std::string& name, std::string_view asker);

// The scene that a command is for, with its flags laid over it.
Scene scene_for(const Options& options);
// What --convention names, if that is not one of our three.
const ConventionAlias* alias_in(const Options& options);
// A cursor of that convention, as one from the top left.
glm::dvec2 cursor_from_top(const Options& options, glm::dvec2 cursor, const Screen& screen);
// The text in the file that --report names.
std::string report_text(const Options& options);

void print_warnings(const std::vector<std::string>& warnings);

}  // namespace pickray
