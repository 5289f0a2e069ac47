#include "platform/channel.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "platform/windows/command_line.hpp"
#include "platform/windows/wide_text.hpp"

namespace pickray {
namespace {

struct Closer {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Owned = std::unique_ptr<void, Closer>;

std::string last_error_text() {
  std::array<wchar_t, 512> text{};
  FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr, GetLastError(), 0,
                 text.data(), text.size(), nullptr);
  const std::string message = narrow_text(text.data());
  return message.substr(0, message.find_last_not_of(". \r\n") + 1);
}

std::string ending_with(DWORD status) {
  constexpr DWORD first_crash = 0xC0000000;
  std::array<char, 40> text{};
  std::snprintf(text.data(), text.size(),
                status >= first_crash ? "crashed with status 0x%lX" : "exited with status %lu", status);
  return text.data();
}

class ChildProgram final : public Channel {
 public:
  explicit ChildProgram(const std::vector<std::string>& command) {
    // Closing the job ends all that is in it, even if we are ended first. A crash shows no dialog.
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    SetInformationJobObject(job_.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
    const CommandLine line = command_line_of(command);
    line.refusal.empty() ? start(line.text) : fail(line.refusal);
  }

  // A program that has not read a pipeful of questions will not miss another.
  void send(const std::string& text) override {
    DWORD sent = 0;
    WriteFile(ours_[0].get(), text.data(), static_cast<DWORD>(text.size()), &sent, nullptr);
  }

  Output read_output() override {
    if (DWORD status = 0; !ending_ && has_ended() && GetExitCodeProcess(child_.get(), &status) != 0)
      ending_ = ending_with(status);
    Output result{take(ours_[1]), take(ours_[2]), {}};
    if (result.output.empty()) result.ending = ending_;
    result.never_started = !child_;
    return result;
  }

  // A pipe of this kind cannot be waited for.
  void wait(double seconds) override {
    const ULONGLONG end = GetTickCount64() + static_cast<ULONGLONG>(1000 * seconds);
    while (waiting_in(ours_[1]) + waiting_in(ours_[2]) == 0 && GetTickCount64() < end) Sleep(1);
  }

 private:
  static constexpr DWORD pipeful = 1U << 16U;

  void start(std::wstring line) {
    std::array<Owned, 3> theirs;
    for (std::size_t stream = 0; stream < 3; ++stream) {
      HANDLE from = nullptr;
      HANDLE into = nullptr;
      if (CreatePipe(&from, &into, nullptr, pipeful) == 0) return fail();
      ours_.at(stream).reset(stream == 0 ? into : from);
      theirs.at(stream).reset(stream == 0 ? from : into);
      SetHandleInformation(theirs.at(stream).get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    }
    DWORD mode = PIPE_NOWAIT;
    SetNamedPipeHandleState(ours_[0].get(), &mode, nullptr, nullptr);

    STARTUPINFOW settings{};
    settings.cb = sizeof settings;
    settings.dwFlags = STARTF_USESTDHANDLES;
    settings.hStdInput = theirs[0].get();
    settings.hStdOutput = theirs[1].get();
    settings.hStdError = theirs[2].get();
    PROCESS_INFORMATION started{};
    if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, CREATE_SUSPENDED | CREATE_NO_WINDOW,
                       nullptr, nullptr, &settings, &started) == 0)
      return fail();
    child_.reset(started.hProcess);
    AssignProcessToJobObject(job_.get(), child_.get());
    ResumeThread(Owned(started.hThread).get());
  }
  void fail(const std::string& cause = last_error_text()) { ending_ = "could not be started: " + cause; }
  bool has_ended() const { return WaitForSingleObject(child_.get(), 0) == WAIT_OBJECT_0; }

  static DWORD waiting_in(const Owned& stream) {
    DWORD count = 0;
    return PeekNamedPipe(stream.get(), nullptr, 0, nullptr, &count, nullptr) != 0 ? std::min(count, pipeful)
                                                                                  : 0;
  }
  static std::string take(const Owned& stream) {
    DWORD count = waiting_in(stream);
    std::string bytes(count, '\0');
    if (count > 0 && ReadFile(stream.get(), bytes.data(), count, &count, nullptr) == 0) count = 0;
    bytes.resize(count);
    return bytes;
  }

  Owned job_{CreateJobObjectW(nullptr, nullptr)};
  Owned child_;
  std::array<Owned, 3> ours_;  // its input, output and errors
  std::optional<std::string> ending_;
};

}  // namespace

std::unique_ptr<Channel> start_program(const std::vector<std::string>& command) {
  return std::make_unique<ChildProgram>(command);
}

}  // namespace pickray
