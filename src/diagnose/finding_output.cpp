#include <fmt/ranges.h>

#include "diagnose/finding.hpp"

namespace pickray {

std::string finding_text(const Finding& finding) {
  const FaultShape& shape = finding.shape;
  std::string text = shape.headline + "\n";
  if (!shape.details.empty()) text += shape.details + "\n";
  if (!shape.fix.empty()) text += fmt::format("\nFix: {}\n", shape.fix);
  if (shape.fault != Fault::none) text += fmt::format("\nShape: {}\n", id_of(shape.fault));
  const char* lead = "Mistake:";
  for (const Explanation& explanation : finding.diagnosis.explanations)
    text +=
        fmt::format("{} {}\n", std::exchange(lead, "     or:"), fmt::join(explanation.mistakes.ids(), " + "));
  text += fmt::format("\n{}\n", finding.limits);
  if (!finding.diagnosis.advice.empty()) text += finding.diagnosis.advice + "\n";
  text += fmt::format("\nRead as:\n  {}\n", fmt::join(finding.read_as, "\n  "));
  for (const std::string& remark : finding.remarks) text += remark + "\n";
  return text;
}

Json finding_json(const Finding& finding) {
  Json json = diagnosis_json(finding.diagnosis);
  json.update({{"checked", finding.checked},
               {"limits", finding.limits},
               {"fault", id_of(finding.shape.fault)},
               {"finding", finding.shape.headline},
               {"details", finding.shape.details},
               {"fix", finding.shape.fix},
               {"read_as", finding.read_as},
               {"remarks", finding.remarks}});
  return json;
}

}  // namespace pickray
