// The file that --log appends a line to whenever the pick changes.
#pragma once

#include <fstream>

#include "files/disk.hpp"
#include "scene/trace.hpp"

namespace pickray {

// Both throw FileError.
class TraceLog {
 public:
  explicit TraceLog(const Path& path);
  void write(const Trace& trace);

 private:
  Path path_;
  std::ofstream file_;
  std::string last_line_;
};

}  // namespace pickray
