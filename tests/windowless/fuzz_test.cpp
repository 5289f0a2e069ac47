// Each of our parsers reads its input or refuses it with a FileError. Anything else ends the test.
#include "support/checks.hpp"
#include "support/parsers.hpp"
#include "support/random.hpp"
#include "support/rounds.hpp"

namespace pickray::test {
namespace {

bool is_read(const std::string& parser, const std::string& bytes) {
  try {
    parsers.at(parser)(bytes);
    return true;
  } catch (const FileError&) {
    return false;
  }
}

// Puts an awkward number in place of one of the file's, or changes a byte, or cuts a piece out.
std::string spoiled(std::string bytes, Random& random) {
  const auto anywhere = [&] {
    return static_cast<std::size_t>(random.whole(0, static_cast<int>(bytes.size()) - 1));
  };
  const std::size_t start = bytes.find_first_of("0123456789", anywhere());
  if (start != std::string::npos && random.chance(0.75)) {
    const std::size_t end = std::min(bytes.find_first_not_of("0123456789.", start), bytes.size());
    return bytes.replace(start, end - start,
                         random.among(std::array{"0", "1", "2", "7", "-1", "0.5", "1e-25", "1e14", "1e29",
                                                 "1e300", "4294967295", "65536", "nan"}));
  }
  if (random.chance(0.5)) return bytes.erase(anywhere(), static_cast<std::size_t>(random.whole(1, 30)));
  bytes[anywhere()] = static_cast<char>(random.whole(0, 255));
  return bytes;
}

TEST(Fuzzing, SpoiledFilesAreReadOrRefused) {
  std::vector<std::pair<std::string, std::string>> samples{
      {"report", contents_of(source_file("assets/example-report.txt"))},
      {"scene", contents_of(source_file("tests/data/scene-v1.json"))},
      {"lesson", contents_of(source_file("tests/data/lesson-v2.json"))},
      {"off", "OFF\n4 1 0\n0 0 0\n2 0 0\n1 1 0\n1 3 0\n4 0 1 2 3 255 0 0\n"}};
  const std::string painted_triangle =
      "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl paint\nf 1/1 2/1 3/1\n";
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source_file("tests/data/cases"))) {
    const std::string name = text_of(entry.path().filename());
    if (!name.starts_with("m.") || entry.file_size() > 10'000) continue;
    // The OBJ parser is given its own bytes as its material library.
    name == "m.mtl" ? samples.emplace_back("obj", painted_triangle + contents_of(entry.path()))
                    : samples.emplace_back(name.substr(2), contents_of(entry.path()));
  }
  for (const char* file : {"reports", "pasted", "programs", "hits"}) {
    const Json reports =
        Json::parse(contents_of(source_file(fmt::format("tests/data/cases/{}.json", file))))["cases"];
    for (std::size_t i = 2; i < reports.size(); i += 7) samples.emplace_back("report", reports[i]["report"]);
  }

  Random random(50);
  std::array<int, 2> outcomes{};
  for (const auto& [parser, bytes] : samples) {
    // A spoiled report makes the diagnosis try every set of mistakes, which is slow.
    for (int i = 0; i < (parser == "report" ? rounds_or(5) : 20 * rounds_or(1)); ++i)
      ++outcomes.at(is_read(parser, spoiled(spoiled(bytes, random), random)) ? 1 : 0);
  }
  EXPECT_THAT(outcomes, testing::Each(testing::Gt(100)));
}

}  // namespace
}  // namespace pickray::test
