#pragma once

#include <optional>
#include <utility>

namespace pickray {

// A value that is too slow to make every frame, kept for as long as its key stays equal.
template <typename Key, typename Kept>
class Remembered {
 public:
  const Kept& get(const Key& key, auto make) {
    if (!kept_ || kept_->first != key) kept_.emplace(key, make());
    return kept_->second;
  }
  void forget() { kept_.reset(); }

 private:
  std::optional<std::pair<Key, Kept>> kept_;
};

}  // namespace pickray
