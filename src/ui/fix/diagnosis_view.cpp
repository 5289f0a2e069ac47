// The main part of Fix my ray: two figures and the diagnosis, or instructions while there is no report.
#include <fmt/ranges.h>

#include "diagnose/fault/output.hpp"
#include "explain/mistake_effects.hpp"
#include "figures/fix/report_figures.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

// The text may quote the user's report, so it is wrapped as plain text and is never typeset as maths.
void large_paragraph(std::string_view text, Color color, float em) {
  if (text.empty()) return;
  const float width = ImGui::GetContentRegionAvail().x;
  const bool is_phone = width < px(400);
  if (is_phone) em = std::max(0.78F * em, px(14));
  std::vector<std::string> lines;
  while (!text.empty()) {
    std::string_view words = take_line(text);
    lines.emplace_back(take_word(words));
    for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
      const std::string longer = fmt::format("{} {}", lines.back(), word);
      if (typeset_text(longer, color, Face::text, em).width <= width) {
        lines.back() = longer;
      } else {
        lines.emplace_back(word);
      }
    }
  }
  const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
  constexpr float line_spacing = 1.35F;
  constexpr float paragraph_gap = 0.15F;
  float height = 0;
  for (const std::string& line : lines) {
    paint(typeset_text(line, color, Face::text, em).within(width), corner + glm::vec2(0, height + em));
    height += line_spacing * em;
  }
  ImGui::Dummy({width, height + paragraph_gap * em});
}

// Returns true while the figure is being dragged.
bool report_figure(const char* id, const Rect& rect, const std::function<void(Canvas&)>& draw) {
  if (rect.empty()) return false;
  begin_pane(id, rect, Pane::clear);
  fill_rect(rect, theme().panel, px(6));
  Canvas canvas({rect.min, rect.max - glm::vec2(0, px(26))});
  draw(canvas);
  paint(canvas, {});
  paint(canvas.title.within(rect.size().x - px(24)), {rect.min.x + px(12), rect.max.y - px(11)});
  ImGui::InvisibleButton("picture", im(glm::max(rect.size(), 1.0F)));
  const bool is_dragged = ImGui::IsItemActive();
  ImGui::End();
  return is_dragged;
}

void diagnosis_buttons(const Frame& frame, const Diagnosis& diagnosis) {
  if (ImGui::Button("Open this camera in Explore")) frame.act(explore_reported_camera);
  hint("Shows pickray's scene through your camera and window, with the correct numbers for each step.");
  ImGui::SameLine();
  if (ImGui::Button("Copy the diagnosis")) frame.act(copy_text, diagnosis_text(diagnosis), "the diagnosis");
}

void diagnosis_words(const Frame& frame, const Diagnosis& diagnosis) {
  const FaultDescription& description = diagnosis.description;
  const Color headline_color = description.fault == Fault::none ? theme().good
                               : diagnosis.clicks.empty()       ? theme().text
                                                                : theme().wrong;
  large_paragraph(description.headline, headline_color, px(23));
  large_paragraph(description.details, theme().text, px(17));
  large_paragraph(fix_line(description.fix), theme().good, px(17));
  std::vector<std::string> names;
  for (const MistakeSet explanation : diagnosis.explanations) names.push_back(explanation_text(explanation));
  if (!diagnosis.advice.empty()) paragraph(diagnosis.advice, theme().accent);
  paragraph(names.empty() ? diagnosis.what_was_checked
                          : fmt::format("In the list of mistakes, this is {}. {}", fmt::join(names, ", or "),
                                        diagnosis.what_was_checked),
            theme().dim);
  diagnosis_buttons(frame, diagnosis);
  for (const std::string& remark : diagnosis.remarks) paragraph(remark, theme().dim);
}

void instructions(const FixState& fix) {
  ImGui::Dummy({1, px(60)});
  if (!fix.error.empty()) {
    large_paragraph("This cannot be read as a report yet.", theme().wrong, px(23));
    large_paragraph(fix.error + ".", theme().text, px(17));
  } else {
    large_paragraph("Is your own program's picking off?", theme().text, px(23));
    large_paragraph(
        "Make it print its matrices and its ray. Click in about six places, including some near the corners, "
        "and paste the output into the box. You will see where each ray really goes, why, and how to fix it.",
        theme().text, px(17));
  }
  ImGui::Dummy({1, px(10)});
  paragraph(
      "A report has the lines below. The numbers may be printed in any style, and other lines are skipped.",
      theme().dim);
  label(
      "window 1280 720\nview <16 numbers>\nprojection <16 numbers>\ncursor 390 162\norigin 4 3 7\ndirection "
      "-0.688 0.061 -0.723",
      theme().dim, fonts().mono);
}

}  // namespace

void diagnosis_view(const Frame& frame) {
  const Layout& layout = frame.layout;
  const FixState& fix = frame.workspace.fix;
  if (const auto& diagnosis = fix.diagnosis) {
    report_figure("##reported window", layout.figures[0],
                  [&](Canvas& canvas) { draw_reported_window(canvas, *diagnosis); });
    const bool is_dragged = report_figure("##reported camera", layout.figures[1], [&](Canvas& canvas) {
      draw_reported_camera(canvas, *diagnosis, fix.orbit);
    });
    const double degrees_per_pixel = 0.4 / px(1);
    if (is_dragged)
      frame.act(orbit_reported_camera, degrees_per_pixel * glm::dvec2(vec(ImGui::GetIO().MouseDelta)));
  }
  // With no diagnosis there are no figures, so the instructions take their space too.
  Rect text_rect = layout.finding;
  if (!fix.diagnosis) text_rect.min.y = layout.is_upright() ? layout.report.max.y : layout.content.min.y;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                      {px(fix.diagnosis || layout.is_upright() ? 20 : 60), px(2)});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, im(theme().backdrop));
  begin_pane("##diagnosis", text_rect, Pane::scrolling);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  fix.diagnosis ? diagnosis_words(frame, *fix.diagnosis) : instructions(fix);
  ImGui::End();
}

}  // namespace pickray
