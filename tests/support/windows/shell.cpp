#include "support/shell.hpp"

#include <process.h>

#include <thread>

#include "support/checks.hpp"

namespace pickray::test {

// Wine can start a Linux program, but not wait for one.
int run_in_shell(const std::string& command, const Path& folder) {
  const Path status = folder / ".status";
  std::filesystem::remove(status);
  write_file_atomically(folder / ".script",
                        fmt::format("({0})\necho $? >{1}~ && mv {1}~ {1}\n", command, test::quoted(status)));
  _spawnl(_P_NOWAIT, "/bin/sh", "/bin/sh", without_drive(folder / ".script").c_str(), nullptr);
  while (!std::filesystem::exists(status)) std::this_thread::sleep_for(std::chrono::milliseconds(5));
  return std::stoi(contents_of(status));
}

Path folder_with_pickray() {
  return source_file("tests/support/windows");
}

}  // namespace pickray::test
