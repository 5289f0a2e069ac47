// The exception for a file that cannot be read or written.
#pragma once

#include <stdexcept>

#include "files/text.hpp"

namespace pickray {

// The message is shown to the user, so it names the file, the field and the cause.
class FileError : public std::runtime_error {
 public:
  explicit FileError(const std::string& message) : std::runtime_error(printable(message)) {}
};

}  // namespace pickray
