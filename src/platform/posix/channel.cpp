#include "platform/channel.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstring>
#include <utility>

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS has it in no header

namespace pickray {
namespace {

// Each program has a process group of its own, so that its children can be ended with it. That keeps
// a terminal's Ctrl+C from it, which must therefore be passed on. A signal handler reads this list, so it has
// a fixed size, with 0 in each free place.
std::array<std::atomic<pid_t>, 16> running_groups{};

// Returns false if `from` is not in the list.
bool replace_group(pid_t from, pid_t to) {
  for (std::atomic<pid_t>& place : running_groups) {
    if (pid_t expected = from; place.compare_exchange_strong(expected, to)) return true;
  }
  return false;
}

void end_groups_with_us() {
  std::signal(SIGPIPE, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    std::signal(number, [](int received) {
      for (const std::atomic<pid_t>& place : running_groups) {
        if (const pid_t group = place; group > 0) kill(-group, SIGKILL);
      }
      std::signal(received, SIG_DFL);
      std::raise(received);
    });
  }
}

class ChildProgram final : public Channel {
 public:
  explicit ChildProgram(std::vector<std::string> command) {
    end_groups_with_us();
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    std::array<int, 3> theirs{-1, -1, -1};
    for (std::size_t stream = 0; stream < 3; ++stream) {
      std::array<int, 2> ends{-1, -1};
      if (pipe(ends.data()) != 0) break;
      for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
      ours_.at(stream) = ends.at(stream == 0 ? 1 : 0);
      theirs.at(stream) = ends.at(stream == 0 ? 0 : 1);
      fcntl(ours_.at(stream), F_SETFL, O_NONBLOCK);
      posix_spawn_file_actions_adddup2(&actions, theirs.at(stream), static_cast<int>(stream));
    }
    const int error = theirs[2] < 0 ? EMFILE : spawn(command, actions);
    posix_spawn_file_actions_destroy(&actions);
    for (const int end : theirs) close(end);
    if (error != 0) ending_ = std::string("could not be started: ") + std::strerror(error);
    if (error == 0 && !replace_group(0, child_)) kill(-child_, SIGKILL);  // it could otherwise outlive us
  }

  ~ChildProgram() override {
    for (const int end : ours_) close(end);
    if (child_ <= 0) return;
    kill(-child_, SIGKILL);
    kill(child_, SIGKILL);
    replace_group(child_, 0);  // first, since its number may go to another process once it is reaped
    waitpid(child_, nullptr, 0);
  }

  // A program that has not read a pipeful of questions will not miss another.
  void send(const std::string& text) override {
    [[maybe_unused]] const auto sent = write(ours_[0], text.data(), text.size());
  }

  Output read_output() override {
    // It is left unreaped, so that its group's number cannot be given to another.
    siginfo_t end{};
    if (!ending_ && waitid(P_PID, static_cast<id_t>(child_), &end, WEXITED | WNOHANG | WNOWAIT) == 0 &&
        end.si_pid != 0) {
      ending_ = end.si_code == CLD_EXITED ? "exited with status " + std::to_string(end.si_status)
                                          : std::string("was ended by a signal: ") + strsignal(end.si_status);
    }
    Output result{take(ours_[1]), take(ours_[2]), {}};
    if (result.output.empty()) result.ending = ending_;
    result.never_started = child_ == 0;
    return result;
  }

  void wait(double seconds) override {
    std::array<pollfd, 2> streams{{{ours_[1], POLLIN, 0}, {ours_[2], POLLIN, 0}}};
    poll(streams.data(), streams.size(), static_cast<int>(1000 * seconds));
  }

 private:
  int spawn(std::vector<std::string>& command, const posix_spawn_file_actions_t& actions) {
    std::vector<char*> arguments(command.size() + 1);
    for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();
    posix_spawnattr_t settings;
    posix_spawnattr_init(&settings);
    sigset_t as_usual;
    sigemptyset(&as_usual);
    sigaddset(&as_usual, SIGPIPE);
    posix_spawnattr_setsigdefault(&settings, &as_usual);
    posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    const int error =
        command.empty() ? ENOENT
                        : posix_spawnp(&child_, arguments[0], &actions, &settings, arguments.data(), environ);
    posix_spawnattr_destroy(&settings);
    if (error != 0) child_ = 0;
    return error;
  }

  // A stream that has ended is closed, or wait() would never wait again.
  static std::string take(int& stream) {
    std::string bytes(std::size_t{1} << 16U, '\0');
    const ssize_t count = stream < 0 ? -1 : read(stream, bytes.data(), bytes.size());
    if (count == 0) close(std::exchange(stream, -1));
    bytes.resize(count > 0 ? static_cast<std::size_t>(count) : 0);
    return bytes;
  }

  pid_t child_ = 0;
  std::array<int, 3> ours_{-1, -1, -1};  // its input, output and errors
  std::optional<std::string> ending_;
};

}  // namespace

std::unique_ptr<Channel> start_program(const std::vector<std::string>& command) {
  return std::make_unique<ChildProgram>(command);
}

}  // namespace pickray
