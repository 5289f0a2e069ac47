#include <fmt/ranges.h>

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

#include "diagnose/examination.hpp"
#include "explain/numbers.hpp"

namespace pickray {
namespace {

std::string example_of(const Finding& finding) {
  const auto wrong = std::ranges::find(finding.clicks, false, &ClickPicture::is_right);
  if (wrong == finding.clicks.end()) return "";
  return fmt::format(
      "\nFor the cursor {:g}, {:g} with\n{}\nit gave {} along {},\nand right is {} along {}.\n",
      wrong->cursor.x, wrong->cursor.y, describe(finding.diagnosis.setup),
      format_vector(wrong->theirs.origin), format_vector(wrong->theirs.direction),
      format_vector(wrong->right.origin), format_vector(wrong->right.direction));
}

}  // namespace

std::string LevelResult::explanation() const {
  if (!finding) return trouble + "\n";
  std::string text;
  const FaultShape& shape = finding->shape;
  for (const std::string& line : {shape.headline, shape.details, shape.fix.empty() ? "" : "Fix: " + shape.fix,
                                  finding->diagnosis.advice}) {
    if (!line.empty()) text += line + "\n";
  }
  return text + example_of(*finding);
}

std::string results_text(const std::vector<LevelResult>& results) {
  std::string text;
  for (const LevelResult& result : results)
    text +=
        fmt::format("{}  {:<13} {}\n", result.passed() ? "pass" : "FAIL", result.level.id, result.level.adds);
  const auto failed = std::ranges::find(results, false, &LevelResult::passed);
  if (failed != results.end())
    text += fmt::format("\nAt the level \"{}\":\n{}", failed->level.id, failed->explanation());
  const auto passed = std::ranges::count_if(results, &LevelResult::passed);
  return fmt::format("{}\n{} of {} levels passed.\n", text, passed, results.size());
}

Json results_json(const std::vector<LevelResult>& results) {
  Json list = Json::array();
  for (const LevelResult& result : results) {
    list.push_back(
        {{"level", result.level.id},
         {"passed", result.passed()},
         {"fault", id_of(result.fault())},
         {"explanations",
          result.finding ? diagnosis_json(result.finding->diagnosis)["explanations"] : Json::array()},
         {"message", result.passed() ? "" : result.explanation()}});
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
    // These two are valid UTF-8, but XML does not allow them.
    const std::string text =
        replace_all(replace_all(result.explanation(), "\xEF\xBF\xBE", "?"), "\xEF\xBF\xBF", "?");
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
