// Runs the desktop program.
#pragma once

namespace pickray {

// Runs the command that the arguments name, and reports any error. Returns the exit status.
int run_command_line(int argc, char** argv);

}  // namespace pickray
