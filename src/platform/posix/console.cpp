// The console on Linux and macOS, where it needs no setting up.
#include "platform/console.hpp"

#include <cstdio>

namespace pickray {

std::vector<std::string> start_console(int argc, const char* const* argv) {
  return {argv, argv + argc};
}

void show_fatal_error(const std::string& message) {
  std::fputs(message.c_str(), stderr);
}

}  // namespace pickray
