// The file that --log appends a line to whenever the pick changes.
#pragma once

#include <functional>

#include "files/disk.hpp"
#include "scene/trace.hpp"

namespace pickray {

// Opening the file and writing to it throw FileError.
class TraceLog {
 public:
  explicit TraceLog(const Path& path);
  explicit TraceLog(std::function<void(const std::string& line)> print) : print_(std::move(print)) {}
  void write(const Trace& trace);

 private:
  std::function<void(const std::string& line)> print_;
  std::string last_line_;
};

}  // namespace pickray
