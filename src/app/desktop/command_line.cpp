#include "app/desktop/command_line.hpp"

#include <fmt/format.h>

#include <cstdio>

#include "app/cli/commands.hpp"
#include "platform/console.hpp"

namespace pickray {

int run_command_line(int argc, char** argv) {
  // Scripts and autograders rely on these exit statuses.
  constexpr int status_error = 1;
  constexpr int status_bad_arguments = 2;
  constexpr int status_check_failed = 3;
  try {
    const auto options = parse_options(start_console(argc, argv));
    if (!options) return 0;
    bool passed = true;
    switch (options->command) {
      case Options::Command::app:
        run_app(*options);
        break;
      case Options::Command::trace:
        run_trace(*options);
        break;
      case Options::Command::diagnose:
        run_diagnose(*options);
        break;
      case Options::Command::check:
        passed = run_check(*options);
        break;
      case Options::Command::starter:
        run_starter(*options);
        break;
      case Options::Command::snippet:
        run_snippet(*options);
        break;
      case Options::Command::worksheet:
        run_worksheet(*options);
        break;
      case Options::Command::slides:
        run_slides(*options);
        break;
      case Options::Command::notes:
        run_notes(*options);
        break;
    }
    if (std::fflush(stdout) != 0) throw FileError("the output could not be written");
    return passed ? 0 : status_check_failed;
  } catch (const UsageError& error) {
    show_fatal_error(
        fmt::format("pickray: {}\nRun pickray --help, or pickray COMMAND --help.\n", error.what()));
    return status_bad_arguments;
  } catch (const std::exception& error) {
    show_fatal_error(fmt::format("pickray: {}\n", error.what()));
    return status_error;
  }
}

}  // namespace pickray
