// libFuzzer's way in. PICKRAY_FUZZ names the parser; without it, the names are listed.
#include <cstdlib>

#include "support/parsers.hpp"

// NOLINTBEGIN(readability-identifier-naming): libFuzzer chooses these names
extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
  if (std::getenv("PICKRAY_FUZZ") != nullptr) return 0;
  for (const auto& [name, parse] : pickray::test::parsers) fmt::print("{}\n", name);
  std::exit(0);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const char* const name = std::getenv("PICKRAY_FUZZ");
  static const auto parse = pickray::test::parsers.at(name != nullptr ? name : "");
  try {
    parse({data, size});
  } catch (const pickray::FileError&) {
    return 0;  // a refusal is a right answer
  }
  return 0;
}
// NOLINTEND(readability-identifier-naming)
