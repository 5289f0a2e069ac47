// run_isolated() for Linux and macOS: the work runs in a forked child, and sends its result through a pipe.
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

// The child first writes progress bytes, from 0 to 100. Then it writes one of these tags, followed by the
// result or the error message.
constexpr char result_follows = 'r';
constexpr char error_follows = 'x';
constexpr int out_of_memory_status = 3;
constexpr const char* too_much_memory =
    "reading it takes far more memory than a file of its size should need";

// The child's limits. They grow with the input, and are far above what a valid file needs.
constexpr std::uint64_t min_memory_limit = std::uint64_t{1500} << 20U;  // 1500 MB
constexpr std::uint64_t memory_per_input_byte = 40;
constexpr std::uint64_t base_cpu_seconds = 8;  // plus one second for each megabyte of input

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

// The memory limit does not work on every system, so the child also checks its own memory use on a timer.
void watch_memory(std::uint64_t max_bytes) {
  static std::atomic<std::uint64_t> limit;
  limit = max_bytes;
  struct sigaction action {};
  action.sa_flags = SA_RESTART;
  action.sa_handler = [](int /*signal*/) {
    if (peak_memory() > limit) _exit(out_of_memory_status);
  };
  sigaction(SIGPROF, &action, nullptr);
  constexpr itimerval every_20_ms{{0, 20'000}, {0, 20'000}};
  setitimer(ITIMER_PROF, &every_20_ms, nullptr);
}

[[noreturn]] void run_child(const std::function<std::string(const WorkContext&)>& work, int pipe) {
  dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);  // hide what a crashing library prints
  set_soft_limit(RLIMIT_CORE, 0);
  const std::uint64_t inherited = address_space_in_use();
  const std::uint64_t inherited_peak = peak_memory();
  std::uint64_t input = 0;
  const auto raise_limits_for = [&](std::size_t bytes) {
    input += bytes;
    const std::uint64_t allowed = std::max(min_memory_limit, memory_per_input_byte * input);
    if (inherited > 0) set_soft_limit(RLIMIT_AS, inherited + allowed);
    watch_memory(inherited_peak + allowed);
    set_soft_limit(RLIMIT_CPU, base_cpu_seconds + (input >> 20U));
  };
  raise_limits_for(0);
  char sent = 0;
  const auto report = [&](float fraction) {
    const auto percent = static_cast<char>(std::clamp(fraction, 0.0F, 1.0F) * 100);
    if (percent <= sent) return;
    sent = percent;
    write_all(pipe, {&sent, 1});
  };

  char kind = error_follows;
  std::string text;
  try {
    text = work({report, raise_limits_for});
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

// Updates `progress` from the child's progress bytes, and returns everything after them. Stops early if
// cancelled.
std::string read_from_child(int pipe, Progress& progress) {
  std::string message;
  std::array<char, 1U << 16U> block{};
  while (!progress.cancel) {
    pollfd waiting{pipe, POLLIN, 0};
    constexpr int cancel_check_ms = 30;  // short enough that cancelling feels immediate
    if (poll(&waiting, 1, cancel_check_ms) <= 0) continue;
    const ssize_t count = read(pipe, block.data(), block.size());
    if (count == 0 || (count < 0 && errno != EINTR)) break;
    std::string_view bytes(block.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    for (; message.empty() && !bytes.empty() && bytes.front() <= 100; bytes.remove_prefix(1)) {
      progress.fraction = reading_share_of_progress / 100 * static_cast<float>(bytes.front());
    }
    message.append(bytes);
  }
  return message;
}

}  // namespace

std::string run_isolated(const std::function<std::string(const WorkContext&)>& work, Progress& progress) {
  progress.report("Reading", 0);
  std::array<int, 2> pipe_ends{};
  if (pipe(pipe_ends.data()) != 0) throw WorkFailed("too many files are open to read it");
  const pid_t child = fork();
  if (child == 0) {
    close(pipe_ends[0]);
    run_child(work, pipe_ends[1]);
  }
  close(pipe_ends[1]);
  std::string message = child > 0 ? read_from_child(pipe_ends[0], progress) : "";
  close(pipe_ends[0]);
  if (child < 0) throw WorkFailed("no process could be started to read it");

  if (progress.cancel) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (progress.cancel) throw Cancelled();
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) {
    throw WorkFailed("reading it took too long, and was stopped");
  }
  if (WIFEXITED(status) && WEXITSTATUS(status) == out_of_memory_status) throw WorkFailed(too_much_memory);
  if (status != 0 || message.empty()) throw WorkFailed("the reader crashed on this file");
  if (message.front() == error_follows) throw WorkFailed(message.substr(1));
  return std::move(message.erase(0, 1));
}

}  // namespace pickray
