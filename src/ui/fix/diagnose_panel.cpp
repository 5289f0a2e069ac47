#include "ui/fix/diagnose_panel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "diagnose/not_a_number.hpp"
#include "explain/numbers.hpp"
#include "files/text.hpp"
#include "files/typed_numbers.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

void diagnose_form(const Frame& frame) {
  DiagnoseForm form = frame.workspace.diagnose;
  paragraph(replace_all(describe(frame.setup()), "\n", " "), theme().dim);
  if (ImGui::Button("Enter your camera and window")) {
    frame.act(set_fixed_window, true, frame.layout.real_screen);
    frame.act(show_panel, Panel::camera);
    frame.act(show_status, "Double-click a number to type it. Then go back to Diagnose.");
  }
  field_label("Cursor", 72);
  bool edited = ImGui::InputTextWithHint(
      "##cursor", fmt::format("{:.1f}, {:.1f}", frame.query().cursor.x, frame.query().cursor.y).c_str(),
      &form.cursor);
  field_label("Direction", 72);
  edited |= ImGui::InputTextWithHint("##direction", "vec3(0.1, -0.2, -1)", &form.direction);
  if (edited) frame.act(fill_in_diagnosis, form);
}

void explanation_row(const Frame& frame, const Explanation& explanation, glm::dvec2 cursor) {
  const std::string names = fmt::format("{}", fmt::join(explanation.mistakes.ids(), " + "));
  ImGui::PushID(names.c_str());
  if (ImGui::SmallButton("Show")) frame.act(reproduce, explanation, frame.query(), cursor);
  ImGui::PopID();
  ImGui::SameLine();
  paragraph(names, theme().wrong, fonts().bold);
  for (const Mistake mistake : explanation.mistakes.members())
    paragraph(fmt::format("Fix: {}", info_of(mistake).fix));
}

void diagnose_result(const Frame& frame) {
  const DiagnoseForm& form = frame.workspace.diagnose;
  const auto cursor =
      form.cursor.empty() ? std::optional(frame.query().cursor) : parse_vector<2>(form.cursor);
  const auto direction = parse_ray(form.direction);
  if (form.direction.empty()) {
    return paragraph(
        "Paste the world-space direction that your program got. It may have any length. "
        "pickray makes every known mistake, and tells you which give the same.",
        theme().dim);
  }
  if (!cursor) return paragraph("The cursor needs two numbers, such as 612, 188.", theme().wrong);
  if (!direction) return paragraph(why_no_direction(form.direction), theme().wrong);

  const Diagnosis& diagnosis = frame.memory.diagnosis.get(
      {frame.setup(), *cursor, *direction}, [&] { return diagnose(frame.setup(), *cursor, *direction); });
  paragraph(headline_of(diagnosis), diagnosis.verdict == Verdict::correct ? theme().good : theme().text,
            fonts().bold);
  for (const Explanation& explanation : diagnosis.explanations) explanation_row(frame, explanation, *cursor);
  if (!diagnosis.advice.empty()) paragraph(diagnosis.advice, theme().accent);
  paragraph(limits_of(diagnosis), theme().dim);
  if (diagnosis.right_direction)
    paragraph("The right direction is " + format_vector(*diagnosis.right_direction), theme().dim);
}

}  // namespace

void diagnose_panel(const Frame& frame) {
  columns({{1, [&] { diagnose_form(frame); }}, {1.4F, [&] { diagnose_result(frame); }}});
}

}  // namespace pickray
