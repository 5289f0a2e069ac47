// The console on Windows. The program is linked as a GUI application, so that a double click opens no
// console. Windows then gives it no console at a command prompt either, so it must attach to the prompt's.
#include "platform/console.hpp"

#include "platform/windows/wide_text.hpp"
// This must be included after windows.h.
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

bool is_connected(FILE* stream) {
  return _fileno(stream) >= 0 && GetFileType(handle_of(stream)) != FILE_TYPE_UNKNOWN;
}

bool stderr_is_visible = true;

}  // namespace

std::vector<std::string> start_console(int /*argc*/, const char* const* /*argv*/) {
  const bool attached = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
  stderr_is_visible = attached || is_connected(stderr);
  for (FILE* stream : {stdin, stdout, stderr}) {
    const bool is_input = stream == stdin;
    // A stream that is redirected to a file or a pipe is left as it is.
    if (!is_connected(stream)) {
      const char* console = is_input ? "CONIN$" : "CONOUT$";
      std::freopen(attached ? console : "NUL", is_input ? "r" : "w+", stream);
    }
    if (_isatty(_fileno(stream)) == 0) _setmode(_fileno(stream), _O_BINARY);
  }

  int count = 0;
  wchar_t** wide_arguments = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments(static_cast<std::size_t>(count));
  std::transform(wide_arguments, wide_arguments + count, arguments.begin(), narrow_text);
  LocalFree(wide_arguments);
  return arguments;
}

void show_fatal_error(const std::string& message) {
  const std::wstring wide = wide_text(message);
  if (!stderr_is_visible) {
    MessageBoxW(nullptr, wide.c_str(), L"pickray", MB_ICONERROR);
    return;
  }

  DWORD written = 0;
  if (WriteConsoleW(handle_of(stderr), wide.data(), static_cast<DWORD>(wide.size()), &written, nullptr) == 0)
    std::fputs(message.c_str(), stderr);
}

}  // namespace pickray
