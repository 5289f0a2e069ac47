#include "diagnose/fault/output.hpp"

#include <fmt/ranges.h>

#include <utility>

#include "explain/mistake_effects.hpp"
#include "explain/numbers.hpp"
#include "explain/trace_output.hpp"
#include "scene/camera_json.hpp"

namespace pickray {
namespace {

std::string line_unless_empty(const std::string& text) {
  return text.empty() ? "" : text + "\n";
}

std::string direction_headline(const Diagnosis& diagnosis) {
  if (!diagnosis.error_degrees)
    return "The cursor is outside the viewport, so there is no correct ray to compare with.";
  if (diagnosis.is_correct()) return "The direction is correct for this cursor.";
  const std::string error =
      fmt::format("The direction is off by {}°.", format_number(*diagnosis.error_degrees, 2));
  const std::size_t count = diagnosis.explanations.size();
  if (count == 0) return error + " pickray found no known mistakes that reproduce it.";
  if (count == 1) return error + " This explanation reproduces it:";
  return fmt::format("{} Each of these {} explanations reproduces it:", error, count);
}

const char* verdict_of(const Diagnosis& diagnosis) {
  if (diagnosis.is_correct()) return "correct";
  return diagnosis.explanations.empty() ? "unexplained" : "explained";
}

Json fixes_json(const Diagnosis& diagnosis) {
  Json fixes = Json::object();
  for (const MistakeSet explanation : diagnosis.explanations) {
    for (const Mistake mistake : explanation.members())
      fixes[std::string(info_of(mistake).id)] = info_of(mistake).fix;
  }
  return fixes;
}

Json checked_json(const Checked& checked) {
  Json list = Json::array();
  if (checked.direction) list.push_back("direction");
  if (checked.origin) list.push_back("origin");
  if (checked.point) list.push_back("point");
  if (checked.hit) list.push_back("hit");
  return list;
}

}  // namespace

std::string describe(const CameraSetup& setup) {
  const Lens& lens = setup.lens;
  const char* axis = lens.fov_is_horizontal ? "horizontal" : "vertical";
  std::string projection = lens.orthographic ? fmt::format("orthographic, {:g} high", lens.ortho_height)
                                             : fmt::format("{:g}° {} field of view", lens.fov_degrees, axis);
  if (lens.shift != glm::dvec2(0))
    projection += fmt::format(", shifted by ({:g}, {:g})", lens.shift.x, lens.shift.y);
  const auto vector_text = [](glm::dvec3 v) { return fmt::format("({:g}, {:g}, {:g})", v.x, v.y, v.z); };
  return fmt::format("{}; {};\neye {}, target {}, up {}; {}.", setup.rules().title, describe(setup.screen),
                     vector_text(setup.pose.position), vector_text(setup.pose.target),
                     vector_text(usable_up(setup.pose)), projection);
}

std::string description_text(const FaultDescription& description) {
  std::string text = description.headline + "\n" + line_unless_empty(description.details);
  if (!description.fix.empty()) text += fmt::format("\n{}\n", fix_line(description.fix));
  return text;
}

std::string explanation_text(MistakeSet explanation) {
  return fmt::format("{}", fmt::join(explanation.ids(), " + "));
}

std::string explanations_text(const std::vector<MistakeSet>& explanations) {
  std::string text;
  for (const MistakeSet explanation : explanations)
    text += fmt::format("{} {}\n", text.empty() ? "Mistake:" : "     or:", explanation_text(explanation));
  return text;
}

std::string diagnosis_text(const Diagnosis& diagnosis) {
  std::string text = description_text(diagnosis.description);
  if (!diagnosis.is_correct())
    text += fmt::format("\nKind of fault: {}\n", id_of(diagnosis.description.kind));
  text += explanations_text(diagnosis.explanations);
  text += fmt::format("\n{}\n{}", diagnosis.what_was_checked, line_unless_empty(diagnosis.advice));
  text += fmt::format("\nYour report was read as:\n  {}\n", fmt::join(diagnosis.read_as, "\n  "));
  for (const std::string& remark : diagnosis.remarks) text += remark + "\n";
  return text;
}

std::string direction_diagnosis_text(const Diagnosis& diagnosis) {
  std::string text = direction_headline(diagnosis) + "\n";
  for (const MistakeSet explanation : diagnosis.explanations) {
    text += fmt::format("\n  {}\n", explanation_text(explanation));
    for (const Mistake mistake : explanation.members())
      text += fmt::format("    {}\n    {}\n", info_of(mistake).cause, fix_line(info_of(mistake).fix));
  }
  if (diagnosis.correct_direction && !diagnosis.is_correct())
    text += fmt::format("\nThe correct direction is {}.\n", format_vector(*diagnosis.correct_direction, 4));
  text += line_unless_empty(diagnosis.advice) + line_unless_empty(diagnosis.what_was_checked);
  return fmt::format("{}\nThis diagnosis assumes {}\n", text, describe(diagnosis.setup));
}

Json explanations_json(const std::vector<MistakeSet>& explanations) {
  Json list = Json::array();
  for (const MistakeSet explanation : explanations) list.push_back(explanation.ids());
  return list;
}

// Scripts rely on these keys, so some of them differ from the names of the fields.
Json direction_diagnosis_json(const Diagnosis& diagnosis) {
  return {{"verdict", verdict_of(diagnosis)},
          {"error_degrees", diagnosis.error_degrees ? Json(*diagnosis.error_degrees) : Json()},
          {"explanations", explanations_json(diagnosis.explanations)},
          {"fixes", fixes_json(diagnosis)},
          {"right_direction", diagnosis.correct_direction ? json_of(*diagnosis.correct_direction) : Json()},
          {"suggested_cursor", diagnosis.suggested_cursor ? json_of(*diagnosis.suggested_cursor) : Json()},
          {"advice", diagnosis.advice},
          {"convention", diagnosis.setup.rules().id},
          {"window", json_of(diagnosis.setup.screen)},
          {"camera", json_of(diagnosis.setup.pose, diagnosis.setup.lens)},
          {"checked", checked_json(diagnosis.checked)},
          {"limits", diagnosis.what_was_checked}};
}

Json diagnosis_json(const Diagnosis& diagnosis) {
  Json json = direction_diagnosis_json(diagnosis);
  json.update({{"fault", id_of(diagnosis.description.kind)},
               {"finding", diagnosis.description.headline},
               {"details", diagnosis.description.details},
               {"fix", diagnosis.description.fix},
               {"read_as", diagnosis.read_as},
               {"remarks", diagnosis.remarks}});
  return json;
}

}  // namespace pickray
