// The program's arguments, and where its messages go.
#pragma once

#include <string>
#include <vector>

namespace pickray {

// Attaches to the console that the program was started from, if any. Returns the arguments in UTF-8.
std::vector<std::string> start_console(int argc, const char* const* argv);

// Shows a fatal error on standard error, or in a message box if the program has no console (as after a double
// click on Windows).
void show_fatal_error(const std::string& message);

}  // namespace pickray
