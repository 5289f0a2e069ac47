#include "app/trace_log.hpp"

#include <cerrno>
#include <cstring>

#include "explain/trace_output.hpp"

namespace pickray {

TraceLog::TraceLog(const Path& path) : path_(path), file_(path, std::ios::app | std::ios::binary) {
  if (!file_) throw FileError(text_of(path) + ": the log cannot be written: " + std::strerror(errno));
}

void TraceLog::write(const Trace& trace) {
  std::string line = trace_json(trace);
  if (line == last_line_) return;
  last_line_ = std::move(line);
  file_ << last_line_ + '\n' << std::flush;
  if (!file_) throw FileError(text_of(path_) + ": the log cannot be written any further");
}

}  // namespace pickray
