#include "platform/isolate.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <string_view>

#include "platform/posix/memory.hpp"

namespace pickray {
namespace {

// The child writes bytes of 0 to 100 for its progress, then one of these and the text that goes with it.
constexpr char result_follows = 'r';
constexpr char error_follows = 'x';
constexpr int out_of_memory_status = 3;
constexpr const char* too_much_memory = "it asks for far more memory than a file of its size can need";

void write_all(int pipe, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(pipe, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) _exit(1);
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
  }
}

void set_soft_limit(int resource, std::uint64_t value) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = static_cast<rlim_t>(std::min<std::uint64_t>(value, limit.rlim_max));
  setrlimit(resource, &limit);
}

// Not every system has a limit on memory that works, so the child also looks at its own, on a timer.
void watch_memory(std::uint64_t most) {
  static std::atomic<std::uint64_t> limit;
  limit = most;
  struct sigaction look {};
  look.sa_flags = SA_RESTART;
  look.sa_handler = [](int /*signal*/) {
    if (peak_memory() > limit) _exit(out_of_memory_status);
  };
  sigaction(SIGPROF, &look, nullptr);
  constexpr itimerval every{{0, 20'000}, {0, 20'000}};
  setitimer(ITIMER_PROF, &every, nullptr);
}

[[noreturn]] void be_the_child(const std::function<std::string(const Keeper&)>& work, int pipe) {
  dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);  // a dying library's last words are not for the user
  set_soft_limit(RLIMIT_CORE, 0);
  const std::uint64_t inherited = address_space_in_use();
  const std::uint64_t inherited_peak = peak_memory();
  std::uint64_t input = 0;
  const auto allow_for = [&](std::size_t bytes) {
    input += bytes;
    const std::uint64_t allowed = std::max(std::uint64_t{1500} << 20U, 40 * input);
    if (inherited > 0) set_soft_limit(RLIMIT_AS, inherited + allowed);
    watch_memory(inherited_peak + allowed);
    set_soft_limit(RLIMIT_CPU, 8 + (input >> 20U));
  };
  allow_for(0);
  char sent = 0;
  const auto report = [&](float fraction) {
    const auto percent = static_cast<char>(std::clamp(fraction, 0.0F, 1.0F) * 100);
    if (percent > sent) write_all(pipe, {&(sent = percent), 1});
  };

  char kind = error_follows;
  std::string text;
  try {
    text = work({report, allow_for});
    kind = result_follows;
  } catch (const std::bad_alloc&) {
    text = too_much_memory;
  } catch (const std::exception& error) {
    text = error.what();
  }
  write_all(pipe, {&kind, 1});
  write_all(pipe, text);
  _exit(0);
}

// Everything after the progress bytes. Stops early if cancelled.
std::string listen(int pipe, Progress& progress) {
  std::string message;
  std::array<char, 1U << 16U> block{};
  while (!progress.cancel) {
    pollfd waiting{pipe, POLLIN, 0};
    if (poll(&waiting, 1, 30) <= 0) continue;
    const ssize_t count = read(pipe, block.data(), block.size());
    if (count == 0 || (count < 0 && errno != EINTR)) break;
    std::string_view bytes(block.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    for (; message.empty() && !bytes.empty() && bytes.front() <= 100; bytes.remove_prefix(1)) {
      progress.fraction = 0.008F * static_cast<float>(bytes.front());
    }
    message.append(bytes);
  }
  return message;
}

}  // namespace

std::string run_isolated(const std::function<std::string(const Keeper&)>& work, Progress& progress) {
  progress.report("Reading", 0);
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw WorkFailed("too many files are open to read it");
  const pid_t child = fork();
  if (child == 0) {
    close(ends[0]);
    be_the_child(work, ends[1]);
  }
  close(ends[1]);
  std::string message = child > 0 ? listen(ends[0], progress) : "";
  close(ends[0]);
  if (child < 0) throw WorkFailed("no process could be started to read it");

  if (progress.cancel) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (progress.cancel) throw Cancelled();
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) {
    throw WorkFailed("reading it did not come to an end");
  }
  if (WIFEXITED(status) && WEXITSTATUS(status) == out_of_memory_status) throw WorkFailed(too_much_memory);
  if (status != 0 || message.empty()) throw WorkFailed("its reader crashed on it");
  if (message.front() == error_follows) throw WorkFailed(message.substr(1));
  return std::move(message.erase(0, 1));
}

}  // namespace pickray
