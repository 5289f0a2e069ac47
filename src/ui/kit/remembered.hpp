// A cache for one value.
#pragma once

#include <optional>
#include <utility>

namespace pickray {

// Holds a value that is too slow to compute every frame, until its key changes.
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
