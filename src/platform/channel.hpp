// Lines of text to and from someone's program. Nothing here waits for it, but wait().
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace pickray {

// Destroying it ends the program, and all that the program has started.
class Channel {
 public:
  Channel() = default;
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  virtual ~Channel() = default;

  virtual void send(const std::string& text) = 0;

  struct Output {
    std::string output, errors;         // since the last call, and at most 64 kB of each
    std::optional<std::string> ending;  // such as "exited with status 1", once all its output has been given
    bool never_started = false;         // then `ending` says why
  };
  virtual Output read_output() = 0;
  // Returns early if the program has printed something or ended.
  virtual void wait(double seconds) = 0;
};

// With no shell. A command that cannot be started gives a channel whose ending says why.
std::unique_ptr<Channel> start_program(const std::vector<std::string>& command);

}  // namespace pickray
