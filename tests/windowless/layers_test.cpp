#include "support/checks.hpp"

namespace pickray::test {
namespace {

TEST(Layers, IncludesOnlyPointUpward) {
  const std::vector<std::string> layers{"picking",  "geometry", "files", "import", "scene",
                                        "teaching", "render",   "ui",    "app"};
  for (std::size_t i = 0; i < layers.size(); ++i) {
    std::vector<std::string> banned;
    for (std::size_t later = i + 1; later < layers.size(); ++later)
      banned.push_back("\"" + layers[later] + "/");
    if (i < 6) banned.insert(banned.end(), {"<glad", "<GLFW", "<imgui"});
    if (i == 0) banned.insert(banned.end(), {"<fmt", "<nlohmann"});
    for (const auto& entry : std::filesystem::recursive_directory_iterator(source_file("src/" + layers[i]))) {
      const std::string text = entry.is_regular_file() ? contents_of(entry.path()) : "";
      for (const std::string& start : banned)
        EXPECT_EQ(text.find("#include " + start), std::string::npos) << entry.path() << " includes " << start;
    }
  }
}

}  // namespace
}  // namespace pickray::test
