// Commands for Linux's shell, which the tests use under Wine too.
#pragma once

#include "files/disk.hpp"

namespace pickray::test {

// Returns its exit status. It may keep files whose names start with a dot in the folder.
int run_in_shell(const std::string& command, const Path& folder);

// The folder from which the shell can run `pickray`.
Path folder_with_pickray();

}  // namespace pickray::test
