#include "files/assets.hpp"

#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <string>

namespace pickray {

std::string_view asset(std::string_view name) {
  const auto all = all_assets();
  const auto found = std::ranges::find(all, name, &Asset::name);
  if (found == all.end()) throw std::out_of_range("no built-in file named " + std::string(name));
  return found->bytes;
}

std::vector<Asset> assets_under(std::string_view folder) {
  std::vector<Asset> result;
  std::ranges::copy_if(all_assets(), std::back_inserter(result),
                       [&](const Asset& candidate) { return candidate.name.starts_with(folder); });
  std::ranges::sort(result, {}, &Asset::name);
  return result;
}

}  // namespace pickray
