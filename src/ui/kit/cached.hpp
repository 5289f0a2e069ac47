// A cache for one value.
#pragma once

#include <optional>
#include <utility>

namespace pickray {

// Holds a value that is too slow to compute every frame, until its key changes.
template <typename Key, typename Result>
class Cached {
 public:
  const Result& get(const Key& key, auto make) {
    if (!entry_ || entry_->first != key) entry_.emplace(key, make());
    return entry_->second;
  }
  void forget() { entry_.reset(); }

 private:
  std::optional<std::pair<Key, Result>> entry_;
};

}  // namespace pickray
