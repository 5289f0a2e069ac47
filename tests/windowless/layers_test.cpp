#include <fmt/ranges.h>

#include <regex>

#include "support/checks.hpp"

namespace pickray::test {
namespace {

const std::vector<std::string> layers{"picking", "platform", "geometry", "files",  "import",
                                      "scene",   "explain",  "diagnose", "course", "workspace",
                                      "render",  "figures",  "ui",       "app"};

// The files under a folder of src/ in which the pattern is found, each with what was found.
std::vector<std::string> found_in(const std::string& folder, const std::string& pattern) {
  const std::regex expression(pattern);
  std::vector<std::string> found;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source_file("src/" + folder))) {
    const std::string text = entry.is_regular_file() ? contents_of(entry.path()) : "";
    if (std::smatch match; std::regex_search(text, match, expression)) {
      found.push_back(text_of(entry.path().lexically_relative(source_file("src"))) + ": " + match.str());
    }
  }
  return found;
}

using testing::IsEmpty;

TEST(Layers, EachFolderIncludesOnlyThoseAboveIt) {
  for (const auto& entry : std::filesystem::directory_iterator(source_file("src"))) {
    if (!entry.is_directory()) continue;
    const auto layer = std::ranges::find(layers, text_of(entry.path().filename()));
    ASSERT_NE(layer, layers.end()) << entry.path();
    const std::string allowed = fmt::format("{}", fmt::join(layers.begin(), layer + 1, "|"));
    EXPECT_THAT(found_in(*layer, "#include \"(?!(" + allowed + ")/).*"), IsEmpty());
  }
}

TEST(Layers, PickingNeedsOnlyGlmAndRenderingOnlyTheScene) {
  EXPECT_THAT(found_in("picking", "#include <(?!glm/)\\w+[/.].*"), IsEmpty());
  EXPECT_THAT(found_in("render", "#include \"(explain|diagnose|course|workspace)/.*"), IsEmpty());
}

TEST(Layers, EachGraphicsLibraryStaysInItsRooms) {
  for (const std::string& layer : layers) {
    std::vector<std::string> banned;
    if (layer != "app") banned.emplace_back("<GLFW");
    if (layer != "app" && layer != "ui") banned.emplace_back("<imgui");
    if (layer != "app" && layer != "render") banned.emplace_back("<glad");
    if (layer == "figures") banned.emplace_back("\"render/(?!(drawing|shot|overlay)\\.hpp)");  // plain values
    for (const std::string& start : banned) EXPECT_THAT(found_in(layer, "#include " + start), IsEmpty());
  }
}

TEST(Layers, PanelsAndFiguresCannotWriteToTheWorkspace) {
  for (const char* layer : {"figures", "ui"}) {
    EXPECT_THAT(found_in(layer, "(^|[^t] |[(<])Workspace *[&*]|const_cast<[^c]"), IsEmpty());
  }
}

TEST(Layers, OnlyThePlatformFoldersKnowTheSystem) {
  for (const std::string& layer : layers) {
    EXPECT_THAT(found_in(layer, "#(if|elif).*(_WIN32|__linux__|__APPLE__|__EMSCRIPTEN__)"), IsEmpty());
    if (layer == "platform") continue;
    EXPECT_THAT(found_in(layer, "#include <(sys/|unistd|windows|pthread)|std::async|std::thread\\("),
                testing::Each(testing::StartsWith("app/desktop/")));
  }
}

}  // namespace
}  // namespace pickray::test
