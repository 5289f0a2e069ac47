#include "app/trace_log.hpp"

#include <cerrno>
#include <cstring>
#include <fstream>

#include "explain/trace_output.hpp"

namespace pickray {

TraceLog::TraceLog(const Path& path) {
  const auto file = std::make_shared<std::ofstream>(path, std::ios::app | std::ios::binary);
  if (!*file) throw FileError(text_of(path) + ": the log cannot be written: " + std::strerror(errno));
  print_ = [file, path](const std::string& line) {
    if (!(*file << line + '\n' << std::flush))
      throw FileError(text_of(path) + ": the log cannot be written any further");
  };
}

void TraceLog::write(const Trace& trace) {
  std::string line = trace_json(trace);
  if (line == last_line_) return;
  last_line_ = std::move(line);
  print_(last_line_);
}

}  // namespace pickray
