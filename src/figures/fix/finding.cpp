#include "figures/fix/finding.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "diagnose/fault/hits/wrong_picks.hpp"
#include "diagnose/fault/output.hpp"
#include "diagnose/report/snippets.hpp"
#include "explain/mistake_effects.hpp"

namespace pickray {
namespace {

std::vector<FindingParagraph> diagnosis_paragraphs(const Diagnosis& diagnosis) {
  using enum FindingParagraph::Kind;
  const FaultDescription& description = diagnosis.description;
  Color Theme::*headline_color = diagnosis.clicks.empty() ? &Theme::text : &Theme::wrong;
  if (description.kind == FaultKind::none) headline_color = &Theme::good;
  if (description.kind == FaultKind::inconsistent) headline_color = &Theme::accent;
  Names names;
  for (const MistakeSet explanation : diagnosis.explanations) names.push_back(explanation_text(explanation));
  const std::string named =
      names.empty() ? "" : fmt::format("In the list of mistakes, this is {}. ", fmt::join(names, ", or "));
  // A checklist is long, so it is smaller, and comes after the fix.
  const std::size_t list = std::min(description.details.find(engine_checklist), description.details.size());
  return {{headline, description.headline, headline_color},
          {body, std::string(trimmed(description.details.substr(0, list))), &Theme::text},
          {body, fix_line(description.fix), &Theme::good},
          {aside, diagnosis.advice, &Theme::accent},
          {aside, description.details.substr(list), &Theme::text},
          {aside, named + diagnosis.what_was_checked, &Theme::dim}};
}

std::vector<FindingParagraph> snippet_paragraphs(const Snippet& snippet) {
  using enum FindingParagraph::Kind;
  return {
      {headline, "Is your own program's picking off?", &Theme::text},
      {body,
       "Put the snippet below into your program. Click in about six places, including some near the corners, "
       "and paste the log into the box. You will see where each ray really goes, why, and how to fix it.",
       &Theme::text},
      {sample, std::string(snippet.text()), &Theme::dim}};
}

std::vector<FindingParagraph> error_paragraphs(const std::string& error) {
  using enum FindingParagraph::Kind;
  std::vector<FindingParagraph> paragraphs{{headline, "This cannot be read as a report yet.", &Theme::wrong},
                                           {body, error + ".", &Theme::text}};
  paragraphs.push_back(
      {aside,
       "A report has the lines below. The numbers may be printed in any style, and other lines are skipped.",
       &Theme::dim});
  paragraphs.push_back({sample,
                        "window 1280 720\nview <16 numbers>\nprojection <16 numbers>\ncursor 390 162\norigin "
                        "4 3 7\ndirection -0.688 0.061 -0.723",
                        &Theme::dim});
  return paragraphs;
}

}  // namespace

Finding finding_of(const FixState& fix) {
  if (fix.shows_snippet()) return {snippet_paragraphs(snippets.at(fix.snippet))};
  if (!fix.diagnosis) return {error_paragraphs(fix.error)};
  Finding finding{diagnosis_paragraphs(*fix.diagnosis), fix.diagnosis->remarks};
  std::erase_if(finding.paragraphs, [](const FindingParagraph& paragraph) { return paragraph.text.empty(); });
  return finding;
}

}  // namespace pickray
