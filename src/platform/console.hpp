// The program's arguments, and where its messages go.
#pragma once

#include <string>
#include <vector>

namespace pickray {

// Joins the console that the program was started from, if any. Returns the arguments, in UTF-8.
std::vector<std::string> start_console(int argc, const char* const* argv);

// On standard error; or, where a double click gives a program none, in a box.
void show_last_words(const std::string& message);

}  // namespace pickray
