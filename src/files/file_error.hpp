#pragma once

#include <stdexcept>

#include "files/text.hpp"

namespace pickray {

// A file that cannot be read or written. The message is for the user: file, field and cause.
class FileError : public std::runtime_error {
 public:
  explicit FileError(const std::string& message) : std::runtime_error(printable(message)) {}
};

}  // namespace pickray
