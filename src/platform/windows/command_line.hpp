// Finds a program as the command prompt would, and quotes its arguments so that they reach it unchanged.
#pragma once

#include <string>
#include <vector>

namespace pickray {

struct CommandLine {
  std::wstring text;      // for CreateProcessW
  std::string refusal{};  // the reason, if no command line could be made
};

CommandLine command_line_of(const std::vector<std::string>& command);

}  // namespace pickray
