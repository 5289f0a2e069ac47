// Prints the grades as text, as JSON and as JUnit XML.
#include <fmt/ranges.h>

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

#include "diagnose/fault/output.hpp"
#include "diagnose/grading/grader.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

std::string first_wrong_answer(const Diagnosis& diagnosis) {
  const auto wrong = std::ranges::find(diagnosis.clicks, false, &ClickResult::is_correct);
  if (wrong == diagnosis.clicks.end()) return "";
  const auto ray_text = [](const Line& ray) {
    return fmt::format("origin {} and direction {}", format_vector(ray.origin), format_vector(ray.direction));
  };
  return fmt::format(
      "\nFor example, take the cursor {:g}, {:g} with this camera:\n{}\nYour ray has {}.\nThe correct ray "
      "has {}.\n",
      wrong->cursor.x, wrong->cursor.y, describe(diagnosis.setup), ray_text(wrong->reported),
      ray_text(wrong->correct));
}

// What went wrong at a level, and how to fix it.
std::string failure_text(const LevelResult& result) {
  if (!result.diagnosis) return result.error + "\n";
  const Diagnosis& diagnosis = *result.diagnosis;
  const std::string advice = diagnosis.advice.empty() ? "" : diagnosis.advice + "\n";
  return description_text(diagnosis.description) + advice + first_wrong_answer(diagnosis);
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
                    {"fault", id_of(result.fault())},
                    {"explanations", result.diagnosis ? explanations_json(*result.diagnosis) : Json::array()},
                    {"message", result.passed() ? "" : failure_text(result)}});
  }
  return {{"levels", list}};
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
    failure.append_attribute("type") = std::string(id_of(result.fault())).c_str();
    failure.append_attribute("message") = text.substr(0, text.find('\n')).c_str();
    failure.text() = text.c_str();
  }
  std::ostringstream xml;
  document.save(xml, "  ");
  return xml.str();
}

}  // namespace pickray
