#include "picking/notebook.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace pickray {

Notebook::Notebook(std::vector<Replacement> replacements) : replacements_(std::move(replacements)) {
  constexpr std::size_t longest_derivation = 64;  // in values; reserving them avoids reallocation
  entries_.reserve(longest_derivation);
}

void Notebook::set(std::string_view name, const Value& value) {
  const auto entry = std::ranges::find(entries_, name, &Entry::name);
  if (entry != entries_.end()) {
    entry->value = value;
  } else {
    entries_.push_back({name, value, {}});
  }
}

const Entry* Notebook::find(std::string_view name) const {
  const auto entry = std::ranges::find(entries_, name, &Entry::name);
  return entry == entries_.end() ? nullptr : &*entry;
}

const Value& Notebook::operator[](std::string_view name) const {
  if (const Entry* entry = find(name)) return entry->value;
  throw std::out_of_range("no value named " + std::string(name));
}

const Value& Notebook::record(std::string_view name, const Value& value) {
  Entry entry{name, value, {}};
  for (const Replacement& replacement : replacements_) {
    if (replacement.name != name) continue;
    entry.value = replacement.compute(*this, entry.value);
    entry.slips.push_back(replacement);
  }
  return entries_.emplace_back(std::move(entry)).value;
}

}  // namespace pickray
