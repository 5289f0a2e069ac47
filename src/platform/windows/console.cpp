// The program is marked as a windowed one, so that a double click opens no console. Windows then gives it
// none at a prompt either, and it must join the prompt's own.
#include "platform/console.hpp"

#include "platform/windows/wide_text.hpp"
// After windows.h.
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

#include <algorithm>
#include <cstdio>

namespace pickray {
namespace {

HANDLE handle_of(FILE* stream) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));  // NOLINT(performance-no-int-to-ptr)
}

bool leads_somewhere(FILE* stream) {
  return _fileno(stream) >= 0 && GetFileType(handle_of(stream)) != FILE_TYPE_UNKNOWN;
}

bool errors_are_seen = true;

}  // namespace

std::vector<std::string> start_console(int /*argc*/, const char* const* /*argv*/) {
  const bool joined = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
  errors_are_seen = joined || leads_somewhere(stderr);
  for (FILE* stream : {stdin, stdout, stderr}) {
    const bool is_input = stream == stdin;
    // One that goes to a file or a pipe is left there.
    if (!leads_somewhere(stream))
      std::freopen(!joined ? "NUL" : is_input ? "CONIN$" : "CONOUT$", is_input ? "r" : "w+", stream);
    if (_isatty(_fileno(stream)) == 0) _setmode(_fileno(stream), _O_BINARY);
  }

  int count = 0;
  wchar_t** given = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments(static_cast<std::size_t>(count));
  std::transform(given, given + count, arguments.begin(), narrow_text);
  LocalFree(given);
  return arguments;
}

void show_last_words(const std::string& message) {
  const std::wstring wide = wide_text(message);
  if (!errors_are_seen) return void(MessageBoxW(nullptr, wide.c_str(), L"pickray", MB_ICONERROR));

  DWORD written = 0;
  if (WriteConsoleW(handle_of(stderr), wide.data(), static_cast<DWORD>(wide.size()), &written, nullptr) == 0)
    std::fputs(message.c_str(), stderr);
}

}  // namespace pickray
