#include "support/shell.hpp"

#include <sys/wait.h>

#include <cstdlib>

namespace pickray::test {

int run_in_shell(const std::string& command, const Path& /*folder*/) {
  const int status = std::system(command.c_str());
  return WEXITSTATUS(status);
}

Path folder_with_pickray() {
  return Path(PICKRAY_BINARY).parent_path();
}

}  // namespace pickray::test
