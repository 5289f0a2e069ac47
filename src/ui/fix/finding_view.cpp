#include <fmt/ranges.h>

#include "figures/fix/report_figures.hpp"
#include "ui/fix/fix_screen.hpp"
#include "ui/kit/paint.hpp"
#include "ui/kit/widgets.hpp"

namespace pickray {
namespace {

// The words may hold the user's own, so they are wrapped as plain text and never read as maths.
void large_paragraph(std::string_view text, Color color, float em) {
  if (text.empty()) return;
  const float width = ImGui::GetContentRegionAvail().x;
  if (width < px(400)) em = std::max(0.78F * em, px(14));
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
  float height = 0;
  for (const std::string& line : lines) {
    paint(typeset_text(line, color, Face::text, em).within(width), corner + glm::vec2(0, height + em));
    height += 1.35F * em;
  }
  ImGui::Dummy({width, height + 0.15F * em});
}

void picture(const Frame& frame, const char* id, const Rect& rect, const std::function<void(Canvas&)>& draw) {
  if (rect.empty()) return;
  begin_pane(id, rect, Pane::clear);
  fill_rect(rect, theme().panel, px(6));
  Canvas canvas({rect.min, rect.max - glm::vec2(0, px(26))});
  draw(canvas);
  paint(canvas, {});
  paint(canvas.title.within(rect.size().x - px(24)), {rect.min.x + px(12), rect.max.y - px(11)});
  ImGui::InvisibleButton("picture", im(glm::max(rect.size(), 1.0F)));
  if (&rect == &frame.layout.figures[1] && ImGui::IsItemActive())
    frame.act(orbit_their_camera, 0.4 / px(1) * glm::dvec2(vec(ImGui::GetIO().MouseDelta)));
  ImGui::End();
}

void finding_buttons(const Frame& frame, const Finding& finding) {
  if (ImGui::Button("Open this camera in Explore")) frame.act(explore_their_camera);
  hint("Shows your camera and window in the observer, on pickray's scene, with each step's right numbers.");
  ImGui::SameLine();
  if (ImGui::Button("Copy the finding")) frame.act(copy_text, finding_text(finding), "the finding");
}

void finding_words(const Frame& frame, const Finding& finding) {
  const FaultShape& shape = finding.shape;
  const Color ink = shape.fault == Fault::none ? theme().good
                    : finding.clicks.empty()   ? theme().text
                                               : theme().wrong;
  large_paragraph(shape.headline, ink, px(23));
  large_paragraph(shape.details, theme().text, px(17));
  large_paragraph(shape.fix.empty() ? "" : "Fix: " + shape.fix, theme().good, px(17));
  std::vector<std::string> names;
  for (const Explanation& one : finding.diagnosis.explanations)
    names.push_back(fmt::format("{}", fmt::join(one.mistakes.ids(), " + ")));
  if (!finding.diagnosis.advice.empty()) paragraph(finding.diagnosis.advice, theme().accent);
  paragraph(names.empty() ? finding.limits
                          : fmt::format("In the list of mistakes, this is {}. {}", fmt::join(names, ", or "),
                                        finding.limits),
            theme().dim);
  finding_buttons(frame, finding);
  for (const std::string& remark : finding.remarks) paragraph(remark, theme().dim);
}

void invitation(const FixState& fix) {
  ImGui::Dummy({1, px(60)});
  if (!fix.error.empty()) {
    large_paragraph("This cannot be read as a report yet.", theme().wrong, px(23));
    large_paragraph(fix.error + ".", theme().text, px(17));
  } else {
    large_paragraph("Is your own program's picking off?", theme().text, px(23));
    large_paragraph(
        "Have it print its matrices and its ray, and click in six or so places, out to the corners. Paste "
        "that into the box, and see where each ray really goes, why, and the fix.",
        theme().text, px(17));
  }
  ImGui::Dummy({1, px(10)});
  paragraph("A report has these lines, with the numbers in any style. Other lines are skipped.", theme().dim);
  label(
      "window 1280 720\nview <16 numbers>\nprojection <16 numbers>\ncursor 390 162\norigin 4 3 7\ndirection "
      "-0.688 0.061 -0.723",
      theme().dim, fonts().mono);
}

}  // namespace

void finding_view(const Frame& frame) {
  const Layout& layout = frame.layout;
  const FixState& fix = frame.workspace.fix;
  if (const auto& finding = fix.finding) {
    picture(frame, "##their window", layout.figures[0],
            [&](Canvas& canvas) { draw_their_window(canvas, *finding); });
    picture(frame, "##their camera", layout.figures[1],
            [&](Canvas& canvas) { draw_their_camera(canvas, *finding, fix.orbit); });
  }
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(fix.finding || layout.is_upright() ? 20 : 60), px(2)});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, im(theme().backdrop));
  begin_pane("##finding",
             fix.finding ? layout.finding
                         : Rect{{layout.finding.min.x,
                                 layout.is_upright() ? layout.report.max.y : layout.content.min.y},
                                layout.finding.max},
             Pane::scrolling);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  fix.finding ? finding_words(frame, *fix.finding) : invitation(fix);
  ImGui::End();
}

}  // namespace pickray
