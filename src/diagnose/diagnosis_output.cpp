#include <fmt/ranges.h>

#include <array>

#include "diagnose/diagnose.hpp"
#include "explain/numbers.hpp"
#include "explain/trace_output.hpp"
#include "scene/camera_json.hpp"

namespace pickray {

std::string describe(const CameraSetup& setup) {
  const auto& [convention, screen, pose, lens] = setup;
  const auto triple = [](glm::dvec3 p) { return fmt::format("({:g}, {:g}, {:g})", p.x, p.y, p.z); };
  return fmt::format(
      "{}; {};\neye {}, target {}, up {}; {}{}.", setup.rules().title, describe(screen),
      triple(pose.position), triple(pose.target), triple(usable_up(pose)),
      lens.orthographic
          ? fmt::format("orthographic, {:g} high", lens.ortho_height)
          : fmt::format("{:g}° {}", lens.fov_degrees, lens.fov_is_horizontal ? "horizontal" : "vertical"),
      lens.shift == glm::dvec2(0) ? ""
                                  : fmt::format(", shifted by ({:g}, {:g})", lens.shift.x, lens.shift.y));
}

std::string headline_of(const Diagnosis& diagnosis) {
  if (!diagnosis.error_degrees)
    return "The cursor is outside the viewport, so there is no right ray to compare with.";
  if (diagnosis.verdict == Verdict::correct) return "The direction is right, for this one cursor.";
  const std::string off =
      fmt::format("The direction is off by {}°.", format_number(*diagnosis.error_degrees, 2));
  if (diagnosis.verdict == Verdict::unexplained)
    return off + " No set of up to three known mistakes reproduces it.";
  if (diagnosis.explanations.size() == 1) return off + " This reproduces it:";
  return fmt::format("{} Each of these {} reproduces it:", off, diagnosis.explanations.size());
}

std::string limits_of(const Diagnosis& diagnosis) {
  if (diagnosis.verdict != Verdict::correct) return diagnosis.origin_remark;
  const bool has_origin = !diagnosis.origin_remark.empty();
  return fmt::format(
      "{}{}That does not make the program right. Not checked: {}the hit point, and other cursors. "
      "A report of a few clicks checks them all.",
      diagnosis.origin_remark, has_origin ? " " : "", has_origin ? "" : "the origin, ");
}

std::string diagnosis_text(const Diagnosis& diagnosis) {
  std::string text = headline_of(diagnosis) + "\n";
  for (const Explanation& explanation : diagnosis.explanations) {
    text += fmt::format("\n  {}\n", fmt::join(explanation.mistakes.ids(), " + "));
    for (const Mistake mistake : explanation.mistakes.members()) {
      text += fmt::format("    {}\n    Fix: {}\n", info_of(mistake).cause, info_of(mistake).fix);
    }
  }
  if (diagnosis.right_direction && diagnosis.verdict != Verdict::correct) {
    text += fmt::format("\nThe right direction is {}.\n", format_vector(*diagnosis.right_direction, 4));
  }
  for (const std::string& line : {diagnosis.advice, limits_of(diagnosis)}) {
    if (!line.empty()) text += line + "\n";
  }
  return fmt::format("{}\nThis is for {}\n", text, describe(diagnosis.setup));
}

Json diagnosis_json(const Diagnosis& diagnosis) {
  constexpr std::array verdicts{"correct", "explained", "unexplained"};
  Json explanations = Json::array();
  Json fixes = Json::object();
  for (const Explanation& explanation : diagnosis.explanations) {
    explanations.push_back(explanation.mistakes.ids());
    for (const Mistake mistake : explanation.mistakes.members()) {
      fixes[std::string(info_of(mistake).id)] = info_of(mistake).fix;
    }
  }
  Json checked = Json::array();
  if (diagnosis.error_degrees) checked.push_back("direction");
  if (!diagnosis.origin_remark.empty()) checked.push_back("origin");
  return {{"verdict", verdicts.at(static_cast<std::size_t>(diagnosis.verdict))},
          {"error_degrees", diagnosis.error_degrees ? Json(*diagnosis.error_degrees) : Json()},
          {"explanations", explanations},
          {"fixes", fixes},
          {"right_direction", diagnosis.right_direction ? json_of(*diagnosis.right_direction) : Json()},
          {"suggested_cursor", diagnosis.better_cursor ? json_of(*diagnosis.better_cursor) : Json()},
          {"advice", diagnosis.advice},
          {"convention", diagnosis.setup.rules().id},
          {"window", json_of(diagnosis.setup.screen)},
          {"camera", json_of(diagnosis.setup.pose, diagnosis.setup.lens)},
          {"checked", checked},
          {"limits", limits_of(diagnosis)}};
}

}  // namespace pickray
