#pragma once

#include <stdexcept>

namespace pickray {

// A file that cannot be read or written. The message is for the user: file, field and cause.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace pickray
