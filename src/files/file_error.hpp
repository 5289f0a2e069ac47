// The exception for a file that cannot be read or written.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "files/text.hpp"

namespace pickray {

// Problems that did not stop a file from being read.
using Warnings = std::vector<std::string>;

// The message is shown to the user, so it names the file, the field and the cause.
class FileError : public std::runtime_error {
 public:
  explicit FileError(const std::string& message) : std::runtime_error(printable(message)) {}
};

}  // namespace pickray
