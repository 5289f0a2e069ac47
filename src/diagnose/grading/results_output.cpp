// Prints the grades as text, as JSON, for Gradescope, and as JUnit XML.
#include <fmt/ranges.h>

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

#include "diagnose/fault/output.hpp"
#include "diagnose/grading/grader.hpp"
#include "files/text.hpp"

namespace pickray {
namespace {

// What went wrong at a level, and how to fix it.
std::string failure_text(const LevelResult& result) {
  if (!result.error.empty()) return result.error + "\n";
  std::string text = description_text(result.description);
  if (!result.explanations.empty()) text += "\n" + explanations_text(result.explanations);
  return result.example.empty()
             ? text
             : fmt::format("{}\n{}To repeat that question, give your program this line:\n{}", text,
                           result.example, result.example_line);
}

}  // namespace

std::string results_text(const std::vector<LevelResult>& results) {
  std::string text;
  for (const LevelResult& result : results)
    text +=
        fmt::format("{}  {:<13} {}\n", result.passed() ? "pass" : "FAIL", result.level.id, result.level.adds);
  const auto failed = std::ranges::find(results, false, &LevelResult::passed);
  if (failed != results.end())
    text +=
        fmt::format("\nThe first level that failed is \"{}\".\n{}", failed->level.id, failure_text(*failed));
  const auto passed = std::ranges::count_if(results, &LevelResult::passed);
  return fmt::format("{}\n{} of {} levels passed.\n", text, passed, results.size());
}

Json results_json(const std::vector<LevelResult>& results) {
  Json list = Json::array();
  for (const LevelResult& result : results) {
    list.push_back({{"level", result.level.id},
                    {"passed", result.passed()},
                    {"fault", id_of(result.description.kind)},
                    {"explanations", explanations_json(result.explanations)},
                    {"message", result.passed() ? "" : failure_text(result)}});
  }
  return {{"levels", list}};
}

Json results_gradescope(const std::vector<LevelResult>& results) {
  Json tests = Json::array();
  for (const LevelResult& result : results) {
    tests.push_back({{"name", result.level.id},
                     {"score", result.passed() ? 1 : 0},
                     {"max_score", 1},
                     {"output", fmt::format("This level adds {}.\n{}", result.level.adds,
                                            result.passed() ? "Passed." : failure_text(result))}});
  }
  return {{"tests", tests}, {"test_output_format", "text"}};
}

std::string results_junit(const std::vector<LevelResult>& results) {
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuites").append_child("testsuite");
  suite.append_attribute("name") = "pickray";
  suite.append_attribute("tests") = static_cast<int>(results.size());
  suite.append_attribute("failures") =
      static_cast<int>(std::ranges::count(results, false, &LevelResult::passed));
  suite.append_attribute("errors") = 0;
  for (const LevelResult& result : results) {
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("classname") = "pickray";
    test.append_attribute("name") = std::string(result.level.id).c_str();
    if (result.passed()) continue;
    // U+FFFE and U+FFFF are valid in UTF-8, but XML does not allow them.
    const std::string text =
        replace_all(replace_all(failure_text(result), "\xEF\xBF\xBE", "?"), "\xEF\xBF\xBF", "?");
    pugi::xml_node failure = test.append_child("failure");
    failure.append_attribute("type") = std::string(id_of(result.description.kind)).c_str();
    failure.append_attribute("message") = text.substr(0, text.find('\n')).c_str();
    failure.text() = text.c_str();
  }
  std::ostringstream xml;
  document.save(xml, "  ");
  return xml.str();
}

}  // namespace pickray
