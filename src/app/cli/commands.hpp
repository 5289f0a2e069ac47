// The commands of the command line. Each throws if it fails.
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
void run_notes(const Options& options);

// `name` is a built-in lesson's name or number, or a file. Error messages start with `asker`, the flag or
// command.
Lesson lesson_named(const std::string& name, std::string_view asker);
// The lesson that the command names, or else the whole course.
std::vector<Lesson> lessons_for(const Options& options, std::string_view command);

// The scene that a command works on, with the command's flags applied.
Scene scene_for(const Options& options);
// The alias that --convention names, such as unity. Null for opengl, direct3d and vulkan.
const ConventionAlias* alias_in(const Options& options);
// Converts a cursor in that convention to one that is measured from the top left.
glm::dvec2 cursor_from_top(const Options& options, glm::dvec2 cursor, const Screen& screen);
// The text in the file that --report names.
std::string report_text(const Options& options);

void print_warnings(const std::vector<std::string>& warnings);

}  // namespace pickray
