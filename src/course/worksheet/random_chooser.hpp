#pragma once

#include <cstdint>
#include <random>

namespace pickray {

// Makes the same random choices on every platform. The C++ standard specifies this engine's output, but not
// the output of its distributions.
class RandomChooser {
 public:
  explicit RandomChooser(std::uint64_t seed) : engine_(seed) {}

  template <typename T>
  T among(std::initializer_list<T> choices) {
    return choices.begin()[engine_() % choices.size()];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace pickray
